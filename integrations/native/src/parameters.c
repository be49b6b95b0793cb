#include "parameters.h"

#include <math.h>
#include <string.h>

#include "failure.h"
#include "text.h"

static int read_ratio(const char* name, span text, double* k) {
    const int decibels = length(text) >= 2 && (text.to[-2] | 0x20) == 'd' && (text.to[-1] | 0x20) == 'b';
    *k = decibels ? pow(10, decimal(strip(between(text.from, text.to - 2))) / 10) : decimal(text);
    return *k >= 0 && *k <= 1e6 ? 0
                                : v2vfade_fail("%s must be a ratio from 0 to 1000000, linear or in dB, not '%.*s'",
                                               name, length(text), text.from);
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

enum { KEY_K, KEY_LOS, KEY_SINGLE, KEY_DOUBLE, KEY_TRIPLE, KEY_SINUSOIDS, KEY_SPEED, KEYS };

static const char* const keys[KEYS] = {"k", "los", "single", "double", "triple", "sinusoids", "scatterer-speed"};

typedef struct {
    const char* name;
    v2vfade_scattering scattering;
    const char* takes; /* its keys, as a message lists them */
    double k;
} native_model;

static const native_model* native_named(const char* name) {
    static const native_model models[] = {{"cascaded-a", V2VFADE_SIMULATOR_A, "sinusoids, scatterer-speed", 0},
                                          {"cascaded-b", V2VFADE_SIMULATOR_B, "sinusoids, scatterer-speed", 0},
                                          {"cascaded-c", V2VFADE_SIMULATOR_A, "k, sinusoids, scatterer-speed", 3},
                                          {"cascaded-d", V2VFADE_SIMULATOR_B, "k, sinusoids, scatterer-speed", 3},
                                          {"double-ring", V2VFADE_DOUBLE_RING, "k, sinusoids, scatterer-speed", 0},
                                          {"multiple-scattering", V2VFADE_MULTIPLE_SCATTERING,
                                           "los, single, double, triple, sinusoids, scatterer-speed", 0},
                                          {"none", V2VFADE_NO_FADING, "none", 0}};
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

/* No key's name is a part of another's, so a search of the list tells whether a model takes it. */
static int key_of(const native_model* kind, span name) {
    int key = 0;
    while (key < KEYS && !(is(name, keys[key]) && strstr(kind->takes, keys[key]))) {
        key++;
    }
    return key;
}

static int read_value(int key, span value, v2vfade_parameters* parameters) {
    const int most = parameters->scattering == V2VFADE_DOUBLE_RING ? V2VFADE_MOST_IN_A_DOUBLE_RING : 4096;
    if (key <= KEY_TRIPLE) {
        return read_ratio(keys[key], value, key <= KEY_LOS ? &parameters->k : &parameters->terms[key - KEY_SINGLE]);
    }
    return key == KEY_SINUSOIDS ? read_sinusoids(value, most, parameters->sinusoids)
                                : read_speed(value, &parameters->scatterer_m_s);
}

static void read_defaults(const native_model* kind, const char* defaults, v2vfade_parameters* parameters) {
    for (int key = 0; key < KEYS; key++) {
        v2vfade_parameters changed = *parameters;
        const span value = value_of(defaults, keys[key]);
        if (length(value) > 0 && key_of(kind, all_of(keys[key])) == key && read_value(key, value, &changed) == 0) {
            *parameters = changed;
        }
    }
}

/* Turns the powers of multiple scattering into shares and a K. With no term named, all four are equal. */
static int share_out(int named, v2vfade_parameters* parameters) {
    double* terms = parameters->terms;
    if (!named) {
        parameters->k = terms[0] = terms[1] = terms[2] = 1;
    }
    const double scattered = terms[0] + terms[1] + terms[2];
    if (!(scattered > 0 && parameters->k <= 1e6 * scattered)) {
        return v2vfade_fail(
            "single, double and triple must add up to at least a millionth of los, and above zero; once one term is "
            "named, the others are 0");
    }
    parameters->k /= scattered;
    for (int term = 0; term < 3; term++) {
        terms[term] /= scattered;
    }
    return 0;
}

int v2vfade_read_parameters(const char* model, const char* text, const char* defaults, v2vfade_parameters* parameters) {
    const native_model* kind = native_named(model);
    if (!kind) {
        return v2vfade_fail("'%s' is not written in C", model);
    }
    const v2vfade_parameters usual = {kind->scattering, {16, 16}, kind->k, 1, {0, 0, 0}};
    int given[KEYS] = {0};
    *parameters = usual;
    read_defaults(kind, defaults, parameters);
    for (span rest = all_of(text); length(rest) > 0;) {
        span value = take_until(&rest, find(rest, ';'));
        if (length(value) == 0) {
            continue;
        }
        if (find(value, '=') == value.to) {
            return v2vfade_fail("parameters are name=value, separated by semicolons, not '%.*s'", length(value),
                                value.from);
        }
        const span name = take_until(&value, find(value, '='));
        const int key = key_of(kind, name);
        if (key == KEYS) {
            return v2vfade_fail("%s has no parameter '%.*s'; it takes %s", model, length(name), name.from, kind->takes);
        }
        if (given[key]++) {
            return v2vfade_fail("the parameter '%.*s' is given twice", length(name), name.from);
        }
        if (read_value(key, value, parameters) != 0) {
            return -1;
        }
    }
    return kind->scattering == V2VFADE_MULTIPLE_SCATTERING
               ? share_out(given[KEY_LOS] + given[KEY_SINGLE] + given[KEY_DOUBLE] + given[KEY_TRIPLE], parameters)
               : 0;
}
