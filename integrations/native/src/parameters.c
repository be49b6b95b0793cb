#include "parameters.h"

#include <math.h>
#include <string.h>

#include "failure.h"
#include "text.h"

static int read_k(span text, double* k) {
    const int decibels = length(text) >= 2 && (text.to[-2] | 0x20) == 'd' && (text.to[-1] | 0x20) == 'b';
    *k = decibels ? pow(10, decimal(strip(between(text.from, text.to - 2))) / 10) : decimal(text);
    return *k >= 0 && *k <= 1e6 ? 0
                                : v2vfade_fail("k must be a ratio from 0 to 1000000, linear or in dB, not '%.*s'",
                                               length(text), text.from);
}

static int read_sinusoids(span text, int most, int sinusoids[2]) {
    const char* comma = find(text, ',');
    span ends[2] = {text, text};
    if (comma < text.to && *text.from == '[' && text.to[-1] == ']') {
        ends[0] = between(text.from + 1, comma);
        ends[1] = between(comma + 1, text.to - 1);
    }
    for (int end = 0; end < 2; end++) {
        const double count = whole(strip(ends[end]));
        if (!(count >= 1 && count <= most)) {
            return v2vfade_fail(
                "sinusoids must be a whole number from 1 to %d, or one for each end such as [16, 32], not '%.*s'", most,
                length(text), text.from);
        }
        sinusoids[end] = (int)count;
    }
    return 0;
}

/* Only zero may go without a unit. */
static int read_speed(span text, double* m_s) {
    static const struct {
        const char* name;
        double times;
        double over;
    } units[] = {{"m/s", 1, 1},   {"mps", 1, 1},    {"km/h", 1, 3.6},   {"kmh", 1, 3.6},
                 {"kph", 1, 3.6}, {"kmph", 1, 3.6}, {"mph", 0.44704, 1}};

    span unit;
    const double number = quantity(text, &unit);
    *m_s = number == 0 && length(unit) == 0 ? 0 : NAN;
    for (size_t i = 0; i < sizeof units / sizeof *units; i++) {
        *m_s = is_in_any_case(unit, units[i].name) ? number * units[i].times / units[i].over : *m_s;
    }
    return *m_s >= 0 && *m_s <= 100
               ? 0
               : v2vfade_fail("scatterer-speed must be a speed from 0 to 100 m/s, in m/s, km/h or mph, not '%.*s'",
                              length(text), text.from);
}

enum { KEY_K, KEY_SINUSOIDS, KEY_SPEED, KEYS };

static const char* const keys[KEYS] = {"k", "sinusoids", "scatterer-speed"};

typedef struct {
    const char* name;
    v2vfade_scattering scattering;
    int first_key; /* it takes this key and the later ones */
    double k;
} native_model;

static const native_model* native_named(const char* name) {
    static const native_model models[] = {
        {"cascaded-a", V2VFADE_SIMULATOR_A, KEY_SINUSOIDS, 0}, {"cascaded-b", V2VFADE_SIMULATOR_B, KEY_SINUSOIDS, 0},
        {"cascaded-c", V2VFADE_SIMULATOR_A, KEY_K, 3},         {"cascaded-d", V2VFADE_SIMULATOR_B, KEY_K, 3},
        {"double-ring", V2VFADE_DOUBLE_RING, KEY_K, 0},        {"none", V2VFADE_NO_FADING, KEYS, 0}};
    for (size_t i = 0; i < sizeof models / sizeof *models; i++) {
        if (strcmp(name, models[i].name) == 0) {
            return &models[i];
        }
    }
    return NULL;
}

int v2vfade_is_native(const char* model) {
    return native_named(model) != NULL;
}

static int read_value(int key, span value, v2vfade_parameters* parameters) {
    const int most = parameters->scattering == V2VFADE_DOUBLE_RING ? V2VFADE_MOST_IN_A_DOUBLE_RING : 4096;
    return key == KEY_K           ? read_k(value, &parameters->k)
           : key == KEY_SINUSOIDS ? read_sinusoids(value, most, parameters->sinusoids)
                                  : read_speed(value, &parameters->scatterer_m_s);
}

static const char* keys_from(int first_key) {
    return first_key == KEY_K           ? "k, sinusoids, scatterer-speed"
           : first_key == KEY_SINUSOIDS ? "sinusoids, scatterer-speed"
                                        : "none";
}

int v2vfade_read_parameters(const char* model, const char* text, int nlos, v2vfade_parameters* parameters) {
    const native_model* kind = native_named(model);
    if (!kind) {
        return v2vfade_fail("'%s' is not written in C", model);
    }
    const v2vfade_parameters defaults = {kind->scattering, {16, 16}, nlos ? 0 : kind->k, 1};
    int given[KEYS] = {0, 0, 0};
    *parameters = defaults;
    for (span rest = between(text, text + strlen(text)); length(rest) > 0;) {
        const char* semicolon = find(rest, ';');
        const span pair = strip(between(rest.from, semicolon));
        rest.from = semicolon < rest.to ? semicolon + 1 : rest.to;
        if (length(pair) == 0) {
            continue;
        }
        const char* equals = find(pair, '=');
        if (equals == pair.to) {
            return v2vfade_fail("parameters are name=value, separated by semicolons, not '%.*s'", length(pair),
                                pair.from);
        }
        const span name = strip(between(pair.from, equals));
        const span value = strip(between(equals + 1, pair.to));
        int key = kind->first_key;
        while (key < KEYS && !is(name, keys[key])) {
            key++;
        }
        if (key == KEYS) {
            return v2vfade_fail("%s has no parameter '%.*s'; it takes %s", model, length(name), name.from,
                                keys_from(kind->first_key));
        }
        if (given[key]++) {
            return v2vfade_fail("the parameter '%.*s' is given twice", length(name), name.from);
        }
        if (read_value(key, value, parameters) != 0) {
            return -1;
        }
    }
    return 0;
}
