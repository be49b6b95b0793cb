/*
 * The scattered part of double-ring: one term for each pair of scatterers, over sqrt(NM). The plugin's DoubleRing is
 * the reference, and gives the equation.
 */
#include "exact.h"

#include <stdlib.h>

#include "angles.h"
#include "kernel.h"
#include "parameters.h"

/* The first ring's in-phase scatterers, its quadrature ones, and then the second ring's. */
enum { MOST_SCATTERERS = 3 * V2VFADE_MOST_IN_A_DOUBLE_RING };

/* For each path, its scatterer in either ring. */
typedef struct {
    double cos[2][LANES];
    double sin[2][LANES];
    double multiplier[LANES];
    int scatterer[2][LANES];
} path_block;

typedef struct {
    v2vfade_rings kind;
    path_block* blocks;
    int pairs;
    int scatterers;
    double spacing[2];
    double scale;
    double alpha[MOST_SCATTERERS];
    double speed[MOST_SCATTERERS];
} double_ring;

V2VFADE_INLINE void add_paths(const v2vfade_rings* kind, const v2vfade_state* state, double gain[2]) {
    const double_ring* self = (const double_ring*)kind;
    double uv[2][2];
    rotate(upper_turns(state->link) * self->spacing[0], 0, state->wavelengths[0], uv[0]);
    rotate(lower_turns(state->link) * self->spacing[1], 0, state->wavelengths[1], uv[1]);
    const double p = link_p(state->link);
    const int drifts = state->drifted != 0 ? self->scatterers : 0;
    double drift[MOST_SCATTERERS];
    for (int i = 0; i < drifts; i++) {
        drift[i] = drift_turns(state->drifted, p, self->alpha[i], self->speed[i]);
    }
    double sum[2] = {0, 0};
    for (int done = 0; done < self->pairs; done += BLOCK) {
        const path_block* table = &self->blocks[done / BLOCK];
        double terms[LANES];
        for (int i = 0; i < LANES; i++) {
            terms[i] = (uv[0][0] * table->cos[0][i] - uv[0][1] * table->sin[0][i]) + fraction(p * table->multiplier[i]);
        }
        for (int i = 0; drifts > 0 && i < LANES; i++) {
            terms[i] += drift[table->scatterer[0][i]] + drift[table->scatterer[1][i]];
        }
        for (int i = 0; i < LANES; i++) {
            terms[i] = complement(terms[i] + (uv[1][0] * table->cos[1][i] - uv[1][1] * table->sin[1][i]));
        }
        for (int i = 0; i < LANES; i++) {
            terms[i] = sin_turns(terms[i]);
        }
        add(terms, self->pairs - done, sum);
    }
    gain[0] = self->scale * sum[0];
    gain[1] = self->scale * sum[1];
}

V2VFADE_WIDEST(add_paths)

/* The first ring covers a quarter circle, where sin x = cos(x - pi/2) makes the quadrature part, and the second a half.
 */
static void lay_out_path(double_ring* self, const int counts[2], int part, int pair) {
    path_block* table = &self->blocks[pair / BLOCK];
    const int lane = part * BLOCK + place_of(pair, self->pairs);
    const int n = pair / counts[1];
    const int m = pair % counts[1];
    const double angle = (n + 0.5) * self->spacing[0];
    v2vfade_cos_sin(part == 1 ? angle - pi / 2 : angle, &table->cos[0][lane], &table->sin[0][lane]);
    v2vfade_cos_sin((m + 0.5) * self->spacing[1], &table->cos[1][lane], &table->sin[1][lane]);
    table->multiplier[lane] = phase_multiplier((uint64_t)part * (uint64_t)self->pairs + (uint64_t)pair);
    table->scatterer[0][lane] = part * counts[0] + n;
    table->scatterer[1][lane] = 2 * counts[0] + m;
}

v2vfade_rings* v2vfade_double_ring_open(const int counts[2]) {
    const int pairs = counts[0] * counts[1];
    double_ring* self = (double_ring*)calloc(1, sizeof *self + CACHE_LINE + blocks_for(pairs) * sizeof(path_block));
    if (!self) {
        return NULL;
    }
    self->kind.scatter = widest_add_paths();
    self->blocks = (path_block*)aligned(self + 1);
    self->pairs = pairs;
    self->scatterers = 2 * counts[0] + counts[1];
    self->spacing[0] = 2 * pi / (4 * counts[0]);
    self->spacing[1] = 2 * pi / (2 * counts[1]);
    self->scale = 1 / sqrt(pairs);
    for (int pair = 0; pair < pairs; pair++) {
        lay_out_path(self, counts, 0, pair);
        lay_out_path(self, counts, 1, pair);
    }
    for (int i = 0; i < self->scatterers; i++) {
        self->alpha[i] = alpha_multiplier((uint64_t)i);
        self->speed[i] = speed_multiplier((uint64_t)i);
    }
    return &self->kind;
}
