/* A delay profile, from its name or from a list as scenario files write it. Java's DelayProfile is the reference. */
#ifndef V2VFADE_PROFILE_H
#define V2VFADE_PROFILE_H

#include "text.h"
#include "v2vfade.h"

typedef struct {
    double delay_ns;
    double power_db;
    double doppler_hz;
    span channel; /* its own, as a part of the profile's text; or empty */
} v2vfade_tap;

typedef struct {
    const char* default_ks; /* as "model=k; model=k", where * stands for any model */
    size_t count;
    v2vfade_tap taps[V2VFADE_MOST_TAPS];
} v2vfade_profile;

/* Returns 0, or fails with a sentence. */
int v2vfade_read_profile(const char* text, v2vfade_profile* profile);

enum { V2VFADE_LONGEST_CHANNEL = 512 };

/* A tap's own channel, as v2vfade_open takes it. */
typedef struct {
    char model[V2VFADE_LONGEST_CHANNEL];
    char parameters[2 * V2VFADE_LONGEST_CHANNEL];
} v2vfade_own_channel;

/* Reads "name" or "{model: name, key: value}". Returns 0, or fails with a sentence. */
int v2vfade_read_own_channel(span text, v2vfade_own_channel* own);

#endif
