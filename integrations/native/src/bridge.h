/* Providers in a JVM. Only the CMake build has these functions, and it then defines V2VFADE_WITH_JAVA. */
#ifndef V2VFADE_BRIDGE_H
#define V2VFADE_BRIDGE_H

#include "v2vfade.h"

#ifdef __cplusplus
extern "C" {
#endif

typedef struct v2vfade_bridge v2vfade_bridge;

v2vfade_bridge* v2vfade_bridge_open(const char* model, const char* parameters, const char* class_path,
                                    double carrier_hz, int64_t seed, int tap, double doppler_hz, const char* defaults);

int v2vfade_bridge_gain(v2vfade_bridge* channel, const v2vfade_query* query, int behind_vehicle,
                        const double behind_m[2], double gain[2]);

void v2vfade_bridge_close(v2vfade_bridge* channel);

#ifdef __cplusplus
}
#endif

#endif
