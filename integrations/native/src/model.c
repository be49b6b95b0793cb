/* h = sqrt(1 / (1 + K)) s + sqrt(K / (1 + K)) exp(j (phi0 - 2 pi path / lambda)), where s is the rings' scattered part.
 */
#include "exact.h"

#include <stdlib.h>

#include "failure.h"
#include "kernel.h"
#include "model.h"

/* The amplitudes of the scattered and the direct part. */
typedef struct {
    double scattered;
    double direct;
} mixture;

struct v2vfade_model {
    v2vfade_rings* rings;      /* NULL if there is no fading */
    v2vfade_rings* singles[2]; /* at each end under multiple scattering, and otherwise NULL */
    double amplitudes[3];      /* of each of those rings, of double scattering and of triple */
    uint64_t seed_key;
    double wavelengths_per_metre;
    double drift_per_ns;
    mixture clear;
    mixture behind_vehicle;
};

static mixture mix(double k) {
    const mixture parts = {sqrt(1 / (1 + k)), sqrt(k / (1 + k))};
    return parts;
}

v2vfade_model* v2vfade_model_open(const v2vfade_parameters* parameters, double carrier_hz, int64_t seed) {
    v2vfade_model* model = (v2vfade_model*)calloc(1, sizeof *model);
    const v2vfade_scattering kind = parameters->scattering;
    if (model && kind != V2VFADE_NO_FADING) {
        model->rings = kind == V2VFADE_DOUBLE_RING
                           ? v2vfade_double_ring_open(parameters->sinusoids)
                           : v2vfade_cascade_open(parameters->sinusoids, kind != V2VFADE_SIMULATOR_A);
    }
    int made = model && (kind == V2VFADE_NO_FADING || model->rings);
    for (int end = 0; made && end < 2 && kind == V2VFADE_MULTIPLE_SCATTERING; end++) {
        model->singles[end] = v2vfade_single_ring_open(parameters->sinusoids[end]);
        made = model->singles[end] != NULL;
    }
    if (!made) {
        v2vfade_model_close(model);
        v2vfade_fail("there is no memory for a channel");
        return NULL;
    }
    model->amplitudes[0] = sqrt(parameters->terms[0] / 2);
    model->amplitudes[1] = sqrt(parameters->terms[1]);
    model->amplitudes[2] = sqrt(parameters->terms[2]);
    model->seed_key = derive((uint64_t)seed, 0);
    model->wavelengths_per_metre = 1 / (299792458 / carrier_hz);
    model->drift_per_ns = parameters->scatterer_m_s * model->wavelengths_per_metre * 1e-9;
    model->clear = mix(parameters->k);
    model->behind_vehicle = mix(parameters->k < 1 ? parameters->k : 1);
    return model;
}

/* Some rings on an independent part of a link, as in the plugin's LinkHash. */
static void scatter_part(const v2vfade_rings* rings, v2vfade_state state, int part, double wavelengths,
                         double gain[2]) {
    state.link = derive(state.link, (uint64_t)(-2 - part));
    state.wavelengths[0] = wavelengths;
    rings->scatter(rings, &state, gain);
}

/* Adds the other terms to the gain of double scattering. The plugin's MultipleScatteringProvider is the reference. */
static void add_single_and_triple(const v2vfade_model* model, const v2vfade_state* state, double gain[2]) {
    const double* wavelengths = state->wavelengths;
    const double* amplitudes = model->amplitudes;
    double one[2] = {0, 0};
    double other[2] = {0, 0};
    if (amplitudes[2] > 0) {
        scatter_part(model->singles[0], *state, 0, (wavelengths[0] + wavelengths[1]) / 2, one);
        scatter_part(model->rings, *state, 1, wavelengths[0], other);
    }
    const double triple[2] = {other[0] * one[0] - other[1] * one[1], other[0] * one[1] + other[1] * one[0]};
    scatter_part(model->singles[0], *state, 2, wavelengths[0], one);
    scatter_part(model->singles[1], *state, 3, wavelengths[1], other);
    for (int i = 0; i < 2; i++) {
        gain[i] =
            amplitudes[2] * triple[i] + amplitudes[1] * gain[i] + amplitudes[0] * one[i] + amplitudes[0] * other[i];
    }
}

int v2vfade_model_gain(const v2vfade_model* model, const v2vfade_query* query, int behind_vehicle, double gain[2]) {
    if (!model->rings) {
        gain[0] = 1;
        gain[1] = 0;
        return 0;
    }
    const int in_order = query->transmitter.id <= query->receiver.id;
    const v2vfade_endpoint* first = in_order ? &query->transmitter : &query->receiver;
    const v2vfade_endpoint* second = in_order ? &query->receiver : &query->transmitter;
    const int direct = model->clear.direct > 0 && !query->blocked;
    const double path = direct ? query->path_m * model->wavelengths_per_metre : 0;
    const v2vfade_state state = {
        derive(derive(model->seed_key, (uint64_t)first->id), (uint64_t)second->id),
        {first->travelled_m * model->wavelengths_per_metre, second->travelled_m * model->wavelengths_per_metre},
        model->drift_per_ns * (double)query->time_ns};
    /* The plugin's Limits gives the reasons. */
    if (!(fabs(state.wavelengths[0]) + fabs(state.wavelengths[1]) + fabs(path) < 1e15)) {
        return v2vfade_fail(
            "distances must be finite and under 1e15 wavelengths, not %g m and %g m travelled, on a path of %g m",
            query->transmitter.travelled_m, query->receiver.travelled_m, query->path_m);
    }
    if (!(fabs(state.drifted) < 5e12)) {
        return v2vfade_fail(
            "moving scatterers must have covered under 5e12 wavelengths, so a time of %g s is too large; count time "
            "from the start of the run",
            1e-9 * (double)query->time_ns);
    }
    /* The direct path first: it overlaps in the processor with the wait for the rings' angles. */
    const double turns = upper_turns(state.link * 0xF1357AEA2E62A9C5U) - path;
    const double phasor[2] = {cos_turns(turns), cos_turns(turns - 0.25)};
    model->rings->scatter(model->rings, &state, gain);
    if (model->singles[0]) {
        add_single_and_triple(model, &state, gain);
    }
    if (direct) {
        const mixture parts = behind_vehicle ? model->behind_vehicle : model->clear;
        gain[0] = parts.scattered * gain[0] + parts.direct * phasor[0];
        gain[1] = parts.scattered * gain[1] + parts.direct * phasor[1];
    }
    return 0;
}

void v2vfade_model_close(v2vfade_model* model) {
    if (model) {
        free(model->singles[0]);
        free(model->singles[1]);
        free(model->rings);
        free(model);
    }
}
