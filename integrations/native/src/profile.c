#include "profile.h"

#include "failure.h"
#include "text.h"

/* A tap's key. Its value is in the first unit, or in the second, which is a thousand times that. */
typedef struct {
    const char* name;
    const char* units[2];
    double least;
    double most;
    const char* expected;
} tap_key;

static int read_tap_value(const tap_key* key, span text, size_t number, double* value) {
    span unit;
    const double amount = quantity(text, &unit);
    *value = is_in_any_case(unit, key->units[0])                    ? amount
             : key->units[1] && is_in_any_case(unit, key->units[1]) ? 1000 * amount
                                                                    : NAN;
    return *value >= key->least && *value <= key->most
               ? 0
               : v2vfade_fail("tap %zu: %s must be %s, not '%.*s'", number, key->name, key->expected, length(text),
                              text.from);
}

/* Reads what is between a tap's braces. Taps are numbered from 1. */
static int read_tap(span text, size_t number, v2vfade_tap* tap) {
    static const tap_key tap_keys[3] = {{"delay", {"ns", "us"}, 0, 1600, "from 0 to 1.6 us, in ns or us"},
                                        {"power", {"db", NULL}, -100, 100, "from -100 to 100 dB"},
                                        {"doppler", {"hz", "khz"}, -1e6, 1e6, "from -1000 to 1000 kHz, in Hz or kHz"}};
    double values[3] = {NAN, NAN, NAN};
    tap->channel = between(text.to, text.to);
    for (span rest = strip(text); length(rest) > 0;) {
        const span pair = take_until(&rest, find_outermost(rest, ','));
        span value = pair;
        const span name = take_until(&value, find(pair, ':'));
        int key = 0;
        while (key < 3 && !is_in_any_case(name, tap_keys[key].name)) {
            key++;
        }
        if (is_in_any_case(name, "channel") && length(tap->channel) == 0 && length(value) > 0) {
            tap->channel = value;
        } else if (key == 3 || find(pair, ':') == pair.to || !isnan(values[key])) {
            return v2vfade_fail(
                "tap %zu takes delay, power, doppler and channel, each once and as 'name: value', not '%.*s'", number,
                length(pair), pair.from);
        } else if (read_tap_value(&tap_keys[key], value, number, &values[key]) != 0) {
            return -1;
        }
    }
    tap->delay_ns = values[0];
    tap->power_db = values[1];
    tap->doppler_hz = isnan(values[2]) ? 0 : values[2];
    return isnan(values[0] + values[1]) ? v2vfade_fail("tap %zu needs a delay and a power", number) : 0;
}

/* Reads what is between the square brackets. */
static int read_list(span text, v2vfade_profile* profile) {
    span rest = strip(text);

    for (profile->count = 0; length(rest) > 0 && profile->count < V2VFADE_MOST_TAPS; profile->count++) {
        const size_t number = profile->count + 1;
        v2vfade_tap* tap = &profile->taps[profile->count];
        const char* close = find_outermost(between(rest.from + 1, rest.to), '}');
        if (*rest.from != '{' || close == rest.to) {
            return v2vfade_fail("tap %zu must be in braces, as in {delay: 100 ns, power: -10 dB}, not '%.*s'", number,
                                length(rest), rest.from);
        }
        if (read_tap(between(rest.from + 1, close), number, tap) != 0) {
            return -1;
        }
        if (tap->delay_ns < profile->taps[0].delay_ns) {
            return v2vfade_fail(
                "tap %zu is before the first. That one has the line of sight, so list the earliest first", number);
        }
        rest = strip(between(close + 1, rest.to));
        rest = length(rest) > 0 && *rest.from == ',' ? strip(between(rest.from + 1, rest.to)) : rest;
    }
    return profile->count == 0 || length(rest) > 0 ? v2vfade_fail("a delay profile has 1 to %d taps", V2VFADE_MOST_TAPS)
                                                   : 0;
}

static int read_name(span text, v2vfade_profile* profile) {
    static const struct {
        const char* name;
        const char* default_ks;
        const char* taps;
    } named[] = {
        {"flat", "", "{delay: 0 ns, power: 0 dB}"},

#include "named-profiles.inc"
    };

    char names[512] = "";
    for (size_t i = 0; i < sizeof named / sizeof *named; i++) {
        if (length(text) == 0 || is_in_any_case(text, named[i].name)) {
            profile->default_ks = named[i].default_ks;
            return read_list(all_of(named[i].taps), profile);
        }
        (void)snprintf(names + strlen(names), sizeof names - strlen(names), "%s%s", i ? ", " : "", named[i].name);
    }
    return v2vfade_fail(
        "a delay profile is %s or a list such as [{delay: 0 ns, power: 0 dB}, {delay: 100 ns, power: -10 dB}], not "
        "'%.*s'",
        names, length(text), text.from);
}

int v2vfade_read_profile(const char* text, v2vfade_profile* profile) {
    const span all = strip(all_of(text));
    profile->default_ks = "";
    const int is_list = length(all) >= 2 && *all.from == '[' && all.to[-1] == ']';
    return is_list ? read_list(between(all.from + 1, all.to - 1), profile) : read_name(all, profile);
}

int v2vfade_read_own_channel(span text, v2vfade_own_channel* own) {
    if (length(text) >= V2VFADE_LONGEST_CHANNEL) {
        return v2vfade_fail("a tap's channel has at most %d bytes", V2VFADE_LONGEST_CHANNEL - 1);
    }
    const int is_mapping = *text.from == '{' && text.to[-1] == '}';
    span model = is_mapping ? between(text.to, text.to) : text;
    own->parameters[0] = 0;
    for (span rest = is_mapping ? strip(between(text.from + 1, text.to - 1)) : between(text.to, text.to);
         length(rest) > 0;) {
        span value = take_until(&rest, find_outermost(rest, ','));
        const span name = take_until(&value, find(value, ':'));
        const size_t used = strlen(own->parameters);
        if (is(name, "model")) {
            model = value;
        } else {
            (void)snprintf(own->parameters + used, sizeof own->parameters - used, "%.*s=%.*s;", length(name), name.from,
                           length(value), value.from);
        }
    }
    (void)snprintf(own->model, sizeof own->model, "%.*s", length(model), model.from);
    return length(model) > 0 ? 0 : v2vfade_fail("a tap's channel needs a model, as in {model: double-ring, k: 3}");
}
