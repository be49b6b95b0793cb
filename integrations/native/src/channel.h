/* A channel as one tap of a delay profile. */
#ifndef V2VFADE_CHANNEL_H
#define V2VFADE_CHANNEL_H

#include "v2vfade.h"

/*
 * v2vfade_open, with the tap's place and its Doppler shift, which only a provider such as c2c reads. The
 * defaults are those of v2vfade_read_parameters.
 */
v2vfade_channel* v2vfade_open_tap(const char* model, const char* parameters, const char* class_path, double carrier_hz,
                                  int64_t seed, int tap, double doppler_hz, const char* defaults);

/* v2vfade_obstructed_gain for antennas that are so far behind the transmitter's first and the receiver's. */
int v2vfade_antenna_gain(v2vfade_channel* channel, const v2vfade_query* query, int behind_vehicle,
                         const double behind_m[2], double gain[2]);

/* v2vfade_matrix, with so many numbers from one gain to the next. */
int v2vfade_spaced_matrix(v2vfade_channel* channel, const v2vfade_query* query, int behind_vehicle,
                          const v2vfade_antennas* antennas, size_t stride, double* gains);

#endif
