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

static int read_sinusoids(span text, int sinusoids[2]) {
    const char* comma = find(text, ',');
    span ends[2] = {text, text};
    if (comma < text.to && *text.from == '[' && text.to[-1] == ']') {
        ends[0] = between(text.from + 1, comma);
        ends[1] = between(comma + 1, text.to - 1);
    }
    for (int end = 0; end < 2; end++) {
        const double count = whole(strip(ends[end]));
        if (!(count >= 1 && count <= 4096)) {
            return v2vfade_fail(
                "sinusoids must be a whole number from 1 to 4096, or one for each end such as [16, 32], not '%.*s'",
                length(text), text.from);
        }
        sinusoids[end] = (int)count;
    }
    return 0;
}

int v2vfade_is_cascaded(const char* model) {
    return strlen(model) == 10 && strncmp(model, "cascaded-", 9) == 0 && model[9] >= 'a' && model[9] <= 'd';
}

int v2vfade_read_parameters(const char* model, const char* text, v2vfade_parameters* parameters) {
    const int has_k = model[9] == 'c' || model[9] == 'd';
    const v2vfade_parameters defaults = {model[9] == 'b' || model[9] == 'd', {16, 16}, has_k ? 3.0 : 0.0};
    int given[2] = {0, 0};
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
        const int is_k = has_k && is(name, "k");
        if (!is_k && !is(name, "sinusoids")) {
            return v2vfade_fail("%s has no parameter '%.*s'; it takes %s", model, length(name), name.from,
                                has_k ? "k, sinusoids" : "sinusoids");
        }
        if (given[is_k]++) {
            return v2vfade_fail("the parameter '%.*s' is given twice", length(name), name.from);
        }
        if (is_k ? read_k(value, &parameters->k) : read_sinusoids(value, parameters->sinusoids)) {
            return -1;
        }
    }
    return 0;
}
