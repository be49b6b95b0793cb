/* A delay profile, from its name or from a list as scenario files write it. Java's DelayProfile is the reference. */
#ifndef V2VFADE_PROFILE_H
#define V2VFADE_PROFILE_H

#include "v2vfade.h"

typedef struct {
    double delay_ns;
    double power_db;
    double doppler_hz;
} v2vfade_tap;

typedef struct {
    int nlos; /* whether its name says that it has no line of sight */
    size_t count;
    v2vfade_tap taps[V2VFADE_MOST_TAPS];
} v2vfade_profile;

/* Returns 0, or fails with a sentence. */
int v2vfade_read_profile(const char* text, v2vfade_profile* profile);

#endif
