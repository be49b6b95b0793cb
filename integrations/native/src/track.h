/* One vehicle's motion, from its last report on. v2vfade.h says what each kind of report means. */
#ifndef V2VFADE_TRACK_H
#define V2VFADE_TRACK_H

#include "v2vfade.h"

/* What is known of a vehicle's velocity. */
typedef enum { V2VFADE_UNKNOWN, V2VFADE_ESTIMATED, V2VFADE_REPORTED } v2vfade_knowledge;

typedef struct {
    int64_t time_ns;
    double position_m[3];
    double travelled_m;
    double velocity_m_s[3];
    double speed_m_s;
    double offset_m[3]; /* where we had the vehicle, less where it was reported; it shrinks as the vehicle drives on */
    double rejoin_m;    /* the distance in which it shrinks to nothing */
    double longest_step_s;
    v2vfade_knowledge knowledge;
} v2vfade_track;

void v2vfade_track_start(v2vfade_track* track, int64_t time_ns, const double position[3], const double velocity[3]);

void v2vfade_track_step(v2vfade_track* track, int64_t time_ns, const double position[3], const double velocity[3]);

void v2vfade_track_turn(v2vfade_track* track, int64_t time_ns, const double position[3], const double velocity[3]);

/* Fills in all but the id. The position may be NULL. */
void v2vfade_track_locate(const v2vfade_track* track, int64_t time_ns, const double position[3], v2vfade_endpoint* end);

#endif
