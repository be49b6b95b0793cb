/* Simulators A to D for every link of a run. The plugin's Cascade and ScatteringModel are the reference. */
#ifndef V2VFADE_CASCADE_H
#define V2VFADE_CASCADE_H

#include "parameters.h"
#include "v2vfade.h"

typedef struct v2vfade_cascade v2vfade_cascade;

/* Returns NULL if memory is short. */
v2vfade_cascade* v2vfade_cascade_open(const v2vfade_parameters* parameters, double carrier_hz, int64_t seed);

int v2vfade_cascade_gain(const v2vfade_cascade* cascade, const v2vfade_query* query, double gain[2]);

void v2vfade_cascade_close(v2vfade_cascade* cascade);

#endif
