/*
 * Between steps a vehicle drives on as it last did. The next report shows that this was a little wrong, and a jump to
 * the truth would be a jump in every gain. So the distance travelled just adds up the speeds, which keeps the Doppler
 * shifts right, and the position rejoins the reported route as the vehicle drives on.
 */
#include "exact.h"

#include <math.h>
#include <string.h>

#include "track.h"

static const double fastest_m_s = 150;
static const double longest_step_s = 5;

static const double origin[3] = {0, 0, 0};

static double distance(const double a[3], const double b[3]) {
    const double x = a[0] - b[0];
    const double y = a[1] - b[1];
    const double z = a[2] - b[2];
    return sqrt(x * x + y * y + z * z);
}

static double seconds_since(const v2vfade_track* track, int64_t time_ns) {
    return (double)(int64_t)((uint64_t)time_ns - (uint64_t)track->time_ns) / 1e9;
}

double v2vfade_distance(const v2vfade_query* query) {
    return distance(query->transmitter.position_m, query->receiver.position_m);
}

void v2vfade_track_start(v2vfade_track* track, int64_t time_ns, const double position[3], const double velocity[3]) {
    memset(track, 0, sizeof *track);
    track->time_ns = time_ns;
    memcpy(track->position_m, position, sizeof track->position_m);
    memcpy(track->velocity_m_s, velocity, sizeof track->velocity_m_s);
    track->speed_m_s = distance(velocity, origin);
    track->knowledge = track->speed_m_s > 0 ? V2VFADE_REPORTED : V2VFADE_UNKNOWN;
}

/* Placing a vehicle at time zero is not travel. A later jump is: it fades as if it had driven there. */
void v2vfade_track_turn(v2vfade_track* track, int64_t time_ns, const double position[3], const double velocity[3]) {
    const double travelled = track->travelled_m + (time_ns == 0 ? 0 : distance(position, track->position_m));
    v2vfade_track_start(track, time_ns, position, velocity);
    track->travelled_m = travelled;
}

void v2vfade_track_step(v2vfade_track* track, int64_t time_ns, const double position[3], const double velocity[3]) {
    const v2vfade_track last = *track;
    const double step = seconds_since(&last, time_ns);
    const int was_told = last.knowledge == V2VFADE_REPORTED;
    const int is_told = distance(velocity, origin) > 0;
    double expected[3];
    for (int i = 0; i < 3; i++) {
        expected[i] = last.position_m[i] + (was_told ? last.velocity_m_s[i] * step : 0);
    }
    const double surprise = distance(position, expected);
    if (step == 0 && surprise == 0 && !is_told && !was_told) {
        return; /* the same report again */
    }
    v2vfade_endpoint shown;
    v2vfade_track_locate(&last, time_ns, NULL, &shown);
    const int jumps = surprise > fastest_m_s * step || (surprise > 0 && step > longest_step_s && !was_told);
    v2vfade_track_turn(track, time_ns, position, velocity);
    if (jumps) {
        track->travelled_m = fmax(track->travelled_m, shown.travelled_m);
        return;
    }
    track->longest_step_s = fmax(last.longest_step_s, step > longest_step_s ? 0 : step);
    if (!is_told) {
        /* Zeros after a velocity mean a halt. Zeros again mean that the host has none to give. */
        for (int i = 0; i < 3 && !was_told; i++) {
            track->velocity_m_s[i] = (position[i] - last.position_m[i]) / step;
        }
        track->speed_m_s = distance(track->velocity_m_s, origin);
        track->knowledge = V2VFADE_ESTIMATED;
    }
    if (last.knowledge != V2VFADE_UNKNOWN) {
        track->travelled_m = shown.travelled_m;
        for (int i = 0; i < 3; i++) {
            track->offset_m[i] = shown.position_m[i] - position[i];
        }
        /* Over one step, but never at more than half the vehicle's speed. */
        track->rejoin_m = fmax(track->speed_m_s * track->longest_step_s, 2 * distance(track->offset_m, origin));
    }
}

void v2vfade_track_locate(const v2vfade_track* track, int64_t time_ns, const double position[3],
                          v2vfade_endpoint* end) {
    memcpy(end->velocity_m_s, track->velocity_m_s, sizeof end->velocity_m_s);
    const double moved = position ? distance(position, track->position_m) : 0;
    if (position && moved != 0) {
        memcpy(end->position_m, position, sizeof end->position_m);
        end->travelled_m = track->travelled_m + moved;
        return;
    }
    double seconds = seconds_since(track, time_ns);
    if (track->knowledge == V2VFADE_ESTIMATED && seconds > 2 * track->longest_step_s) {
        seconds = 2 * track->longest_step_s;
        memset(end->velocity_m_s, 0, sizeof end->velocity_m_s);
    }
    const double driven = track->speed_m_s * seconds;
    const double left = driven < track->rejoin_m && track->rejoin_m > 0 ? 1 - driven / track->rejoin_m : 0;
    for (int i = 0; i < 3; i++) {
        end->position_m[i] = track->position_m[i] + track->velocity_m_s[i] * seconds + track->offset_m[i] * left;
    }
    end->travelled_m = track->travelled_m + driven;
}
