/* A channel as one tap of a delay profile. */
#ifndef V2VFADE_CHANNEL_H
#define V2VFADE_CHANNEL_H

#include "v2vfade.h"

/*
 * v2vfade_open, with the tap's place and its Doppler shift, which only a provider such as c2c reads. If nlos is not
 * zero, k defaults to 0.
 */
v2vfade_channel* v2vfade_open_tap(const char* model, const char* parameters, const char* class_path, double carrier_hz,
                                  int64_t seed, int tap, double doppler_hz, int nlos);

#endif
