/* A channel for each tap of a delay profile. Java's MultipathModel is the reference. */
#include <math.h>
#include <stdlib.h>

#include "channel.h"
#include "failure.h"
#include "hash.h"
#include "profile.h"

struct v2vfade_multipath {
    v2vfade_profile profile;
    double amplitudes[V2VFADE_MOST_TAPS];
    int echoes[V2VFADE_MOST_TAPS]; /* whether a tap is the link's channel with no line of sight */
    v2vfade_channel* channels[V2VFADE_MOST_TAPS];
};

/* The first tap keeps the seed. The number is the purpose that Java's Draws gives to taps. */
static int64_t seed_of_tap(int64_t seed, size_t tap) {
    return tap == 0 ? seed : (int64_t)derive(derive((uint64_t)seed, 9), tap);
}

/* A tap's own channel takes the defaults of two parameters from the link's, and any other takes the profile's k. */
static v2vfade_channel* open_tap(const char* model, const char* parameters, const char* class_path, double carrier_hz,
                                 int64_t seed, const v2vfade_profile* profile, size_t number) {
    const v2vfade_tap* tap = &profile->taps[number];
    char defaults[2 * V2VFADE_LONGEST_CHANNEL];
    v2vfade_own_channel own;
    if (length(tap->channel) == 0) {
        const span fitted = value_of(profile->default_ks, model);
        const span k = length(fitted) > 0 ? fitted : value_of(profile->default_ks, "*");
        (void)snprintf(defaults, sizeof defaults, "k=%.*s", length(k), k.from);
    } else if (v2vfade_read_own_channel(tap->channel, &own) == 0) {
        const span sinusoids = value_of(parameters, "sinusoids");
        const span speed = value_of(parameters, "scatterer-speed");
        (void)snprintf(defaults, sizeof defaults, "sinusoids=%.*s; scatterer-speed=%.*s", length(sinusoids),
                       sinusoids.from, length(speed), speed.from);
        model = own.model;
        parameters = own.parameters;
    } else {
        return NULL;
    }
    return v2vfade_open_tap(model, parameters, class_path, carrier_hz, seed_of_tap(seed, number), (int)number,
                            tap->doppler_hz, defaults);
}

v2vfade_multipath* v2vfade_multipath_open(const char* model, const char* parameters, const char* class_path,
                                          double carrier_hz, int64_t seed, const char* profile) {
    v2vfade_multipath* multipath = (v2vfade_multipath*)calloc(1, sizeof *multipath);
    if (!multipath) {
        v2vfade_fail("there is no memory for a channel");
        return NULL;
    }
    if (v2vfade_read_profile(profile ? profile : "", &multipath->profile) != 0) {
        free(multipath);
        return NULL;
    }
    const v2vfade_tap* taps = multipath->profile.taps;
    double total = 0;
    for (size_t tap = 0; tap < multipath->profile.count; tap++) {
        total += pow(10, taps[tap].power_db / 10);
    }
    for (size_t tap = 0; tap < multipath->profile.count; tap++) {
        multipath->amplitudes[tap] = sqrt(pow(10, taps[tap].power_db / 10) / total);
        multipath->channels[tap] = open_tap(model ? model : "", parameters ? parameters : "", class_path, carrier_hz,
                                            seed, &multipath->profile, tap);
        multipath->echoes[tap] = tap > 0 && length(taps[tap].channel) == 0;
        if (!multipath->channels[tap]) {
            v2vfade_multipath_close(multipath);
            return NULL;
        }
    }
    return multipath;
}

size_t v2vfade_multipath_taps(const v2vfade_multipath* multipath) {
    return multipath ? multipath->profile.count : 0;
}

double v2vfade_multipath_delay_s(const v2vfade_multipath* multipath, size_t tap) {
    return multipath && tap < multipath->profile.count ? multipath->profile.taps[tap].delay_ns / 1e9 : NAN;
}

int v2vfade_multipath_gains(v2vfade_multipath* multipath, const v2vfade_query* query, int behind_vehicle,
                            double* gains) {
    if (!multipath || !query || !gains) {
        return v2vfade_fail("v2vfade_multipath_gains was given a null pointer");
    }
    v2vfade_query echo = *query;
    echo.blocked = 1;
    for (size_t tap = 0; tap < multipath->profile.count; tap++) {
        double* gain = gains + 2 * tap;
        if (v2vfade_obstructed_gain(multipath->channels[tap], multipath->echoes[tap] ? &echo : query, behind_vehicle,
                                    gain) != 0) {
            return -1;
        }
        gain[0] *= multipath->amplitudes[tap];
        gain[1] *= multipath->amplitudes[tap];
    }
    return 0;
}

int v2vfade_multipath_matrix(v2vfade_multipath* multipath, const v2vfade_query* query, int behind_vehicle,
                             const v2vfade_antennas* antennas, double* gains) {
    if (!multipath || !query || !gains) {
        return v2vfade_fail("v2vfade_multipath_matrix was given a null pointer");
    }
    v2vfade_query echo = *query;
    echo.blocked = 1;
    const size_t stride = 2 * multipath->profile.count;
    for (size_t tap = 0; tap < multipath->profile.count; tap++) {
        double* gain = gains + 2 * tap;
        if (v2vfade_spaced_matrix(multipath->channels[tap], multipath->echoes[tap] ? &echo : query, behind_vehicle,
                                  antennas, stride, gain) != 0) {
            return -1;
        }
        for (int pair = 0; pair < antennas->rx * antennas->tx; pair++, gain += stride) {
            gain[0] *= multipath->amplitudes[tap];
            gain[1] *= multipath->amplitudes[tap];
        }
    }
    return 0;
}

void v2vfade_multipath_close(v2vfade_multipath* multipath) {
    for (size_t tap = 0; multipath && tap < multipath->profile.count; tap++) {
        v2vfade_close(multipath->channels[tap]);
    }
    free(multipath);
}
