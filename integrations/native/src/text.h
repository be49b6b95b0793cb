/* Reads words and numbers from a part of a user's text, as Java reads them and in any locale. */
#ifndef V2VFADE_TEXT_H
#define V2VFADE_TEXT_H

#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

/* A part of the text. */
typedef struct {
    const char* from;
    const char* to;
} span;

static inline span between(const char* from, const char* to) {
    const span part = {from, to};
    return part;
}

static inline int length(span text) {
    return (int)(text.to - text.from);
}

/* The first such character, or else the end. */
static inline const char* find(span text, char wanted) {
    const char* found = (const char*)memchr(text.from, wanted, (size_t)length(text));
    return found ? found : text.to;
}

/* The same, outside any brackets and braces that open within the text. */
static inline const char* find_outermost(span text, char wanted) {
    int depth = 0;
    const char* c = text.from;
    for (; c < text.to && (depth > 0 || *c != wanted); c++) {
        depth += (*c == '[' || *c == '{') - (*c == ']' || *c == '}');
    }
    return c;
}

static inline span all_of(const char* text) {
    return between(text, text + strlen(text));
}

static inline int is(span text, const char* word) {
    return (size_t)length(text) == strlen(word) && memcmp(text.from, word, strlen(word)) == 0;
}

/* The bytes of the white space that starts here, by Java's definition, or zero. */
static inline int space_at(span text) {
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

static inline span strip(span text) {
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

/* Takes what comes before a mark off a text, with the mark. */
static inline span take_until(span* rest, const char* mark) {
    const span taken = strip(between(rest->from, mark));
    *rest = strip(between(mark < rest->to ? mark + 1 : rest->to, rest->to));
    return taken;
}

/* A name's value in "name=value; name=value", which is empty if it has none. */
static inline span value_of(const char* pairs, const char* name) {
    span rest = all_of(pairs);
    while (length(rest) > 0) {
        span pair = take_until(&rest, find(rest, ';'));
        if (is(take_until(&pair, find(pair, '=')), name)) {
            return pair;
        }
    }
    return rest;
}

/* A sign and digits; otherwise NaN. */
static inline double whole(span text) {
    const int has_sign = length(text) > 0 && (*text.from == '+' || *text.from == '-');
    double value = length(text) > has_sign ? 0 : NAN;
    for (const char* c = text.from + has_sign; c < text.to; c++) {
        value = *c >= '0' && *c <= '9' ? 10 * value + (*c - '0') : NAN;
    }
    return has_sign && *text.from == '-' ? -value : value;
}

/* A decimal number, or NaN. The point moves into the exponent, because strtod reads it in the locale's way. */
static inline double decimal(span text) {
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

static inline int is_in_any_case(span text, const char* word) {
    int same = (size_t)length(text) == strlen(word);
    for (const char* c = text.from; same && c < text.to; c++, word++) {
        same = (*c >= 'A' && *c <= 'Z' ? *c | 0x20 : *c) == *word;
    }
    return same;
}

/* Returns a quantity's number, or NaN. Its unit is what follows the last digit or point. */
static inline double quantity(span text, span* unit) {
    const char* end = text.to;
    while (end > text.from && end[-1] != '.' && (end[-1] < '0' || end[-1] > '9')) {
        end--;
    }
    *unit = strip(between(end, text.to));
    return decimal(between(text.from, end));
}

#endif
