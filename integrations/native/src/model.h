/* The models that are written in C, for every link of a run. The plugin's ScatteringModel is the reference. */
#ifndef V2VFADE_MODEL_H
#define V2VFADE_MODEL_H

#include "parameters.h"
#include "v2vfade.h"

typedef struct v2vfade_model v2vfade_model;

/* Returns NULL if memory is short. */
v2vfade_model* v2vfade_model_open(const v2vfade_parameters* parameters, double carrier_hz, int64_t seed);

int v2vfade_model_gain(const v2vfade_model* model, const v2vfade_query* query, int behind_vehicle, double gain[2]);

void v2vfade_model_close(v2vfade_model* model);

#endif
