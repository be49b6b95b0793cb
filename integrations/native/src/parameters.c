#include "parameters.h"

#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "failure.h"

/* A part of the text. */
typedef struct {
    const char* from;
    const char* to;
} span;

static span between(const char* from, const char* to) {
    const span part = {from, to};
    return part;
}

static int length(span text) {
    return (int)(text.to - text.from);
}

/* The first such character, or else the end. */
static const char* find(span text, char wanted) {
    const char* found = (const char*)memchr(text.from, wanted, (size_t)length(text));
    return found ? found : text.to;
}

static int is(span text, const char* word) {
    return (size_t)length(text) == strlen(word) && memcmp(text.from, word, strlen(word)) == 0;
}

/* The bytes of the white space that starts here, by Java's definition, or zero. */
static int space_at(span text) {
    const unsigned char* c = (const unsigned char*)text.from;
    if (length(text) >= 3 && c[0] >> 4 == 0xE) {
        const int code = (c[0] & 0xF) << 12 | (c[1] & 0x3F) << 6 | (c[2] & 0x3F);
        const int typographic = code >= 0x2000 && code <= 0x200A && code != 0x2007;
        return typographic || code == 0x1680 || code == 0x2028 || code == 0x2029 || code == 0x205F || code == 0x3000
                   ? 3
                   : 0;
    }
    return length(text) > 0 && ((c[0] >= '\t' && c[0] <= '\r') || (c[0] >= 0x1C && c[0] <= ' '));
}

static span strip(span text) {
    while (space_at(text)) {
        text.from += space_at(text);
    }
    const char* end = text.from;
    for (span rest = text; length(rest) > 0;) {
        const int space = space_at(rest);
        rest.from += space ? space : 1;
        end = space ? end : rest.from;
    }
    return between(text.from, end);
}

/* A sign and digits; otherwise NaN. */
static double whole(span text) {
    const int has_sign = length(text) > 0 && (*text.from == '+' || *text.from == '-');
    double value = length(text) > has_sign ? 0 : NAN;
    for (const char* c = text.from + has_sign; c < text.to; c++) {
        value = *c >= '0' && *c <= '9' ? 10 * value + (*c - '0') : NAN;
    }
    return has_sign && *text.from == '-' ? -value : value;
}

/* A decimal number, or NaN. The point moves into the exponent, because strtod reads it in the locale's way. */
static double decimal(span text) {
    const char* mark = find(between(text.from, find(text, 'E')), 'e');
    const char* point = find(between(text.from, mark), '.');
    const span places = between(point < mark ? point + 1 : mark, mark);
    const double exponent = (mark < text.to ? whole(between(mark + 1, text.to)) : 0) - length(places);
    const size_t size = (size_t)length(text) + 16;
    char* plain = (char*)malloc(size);
    double value = NAN;
    if (plain && fabs(exponent) <= 2147483647 && find(places, '+') == mark && find(places, '-') == mark) {
        const int digits =
            snprintf(plain, size, "%.*s%.*s", (int)(point - text.from), text.from, length(places), places.from);
        (void)snprintf(plain + digits, size - (size_t)digits, "e%ld", (long)exponent);
        value = isnan(whole(between(plain, plain + digits))) ? NAN : strtod(plain, NULL);
    }
    free(plain);
    return value;
}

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

static int is_in_any_case(span text, const char* word) {
    int same = (size_t)length(text) == strlen(word);
    for (const char* c = text.from; same && c < text.to; c++, word++) {
        same = (*c >= 'A' && *c <= 'Z' ? *c | 0x20 : *c) == *word;
    }
    return same;
}

/* The unit is what follows the last digit or point. Only zero may go without one. */
static int read_speed(span text, double* m_s) {
    static const struct {
        const char* name;
        double times;
        double over;
    } units[] = {{"m/s", 1, 1},   {"mps", 1, 1},    {"km/h", 1, 3.6},   {"kmh", 1, 3.6},
                 {"kph", 1, 3.6}, {"kmph", 1, 3.6}, {"mph", 0.44704, 1}};

    const char* end = text.to;
    while (end > text.from && end[-1] != '.' && (end[-1] < '0' || end[-1] > '9')) {
        end--;
    }
    const double number = decimal(between(text.from, end));
    const span unit = strip(between(end, text.to));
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

int v2vfade_read_parameters(const char* model, const char* text, v2vfade_parameters* parameters) {
    static const char* const taken[KEYS + 1] = {"k, sinusoids, scatterer-speed", "sinusoids, scatterer-speed",
                                                "scatterer-speed", "none"};
    const native_model* kind = native_named(model);
    if (!kind) {
        return v2vfade_fail("'%s' is not written in C", model);
    }
    const v2vfade_parameters defaults = {kind->scattering, {16, 16}, kind->k, 0};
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
                                taken[kind->first_key]);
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
