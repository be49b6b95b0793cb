/* Tracks by id, in a hash table with linear probing that is at most half full. */
#include <inttypes.h>
#include <math.h>
#include <stdlib.h>

#include "failure.h"
#include "hash.h"
#include "track.h"
#include "v2vfade.h"

typedef struct {
    int64_t id;
    int used;
    v2vfade_track track;
} slot;

struct v2vfade_fleet {
    slot* slots;
    size_t mask; /* the number of slots, a power of two, less one */
    size_t count;
};

/* The vehicle's slot, or the free one where it would go. */
static slot* slot_of(const v2vfade_fleet* fleet, int64_t id) {
    size_t i = place_in_table(id, fleet->mask);
    while (fleet->slots[i].used && fleet->slots[i].id != id) {
        i = (i + 1) & fleet->mask;
    }
    return &fleet->slots[i];
}

static int resize(v2vfade_fleet* fleet, size_t size) {
    const v2vfade_fleet resized = {(slot*)calloc(size, sizeof(slot)), size - 1, fleet->count};
    if (!resized.slots) {
        return v2vfade_fail("there is no memory for more vehicles");
    }
    for (size_t i = 0; fleet->slots && i <= fleet->mask; i++) {
        if (fleet->slots[i].used) {
            *slot_of(&resized, fleet->slots[i].id) = fleet->slots[i];
        }
    }
    free(fleet->slots);
    *fleet = resized;
    return 0;
}

v2vfade_fleet* v2vfade_fleet_open(void) {
    v2vfade_fleet* fleet = (v2vfade_fleet*)calloc(1, sizeof *fleet);
    if (!fleet || resize(fleet, 16) != 0) {
        free(fleet);
        v2vfade_fail("there is no memory for a fleet");
        return NULL;
    }
    return fleet;
}

static int report(v2vfade_fleet* fleet, int64_t id, int64_t time_ns, const double position[3], const double velocity[3],
                  int turns) {
    static const double unknown[3] = {0, 0, 0};
    velocity = velocity ? velocity : unknown;
    if (!fleet || !position) {
        return v2vfade_fail("a vehicle's report has a null pointer");
    }
    if (!isfinite(position[0] + position[1] + position[2] + velocity[0] + velocity[1] + velocity[2])) {
        return v2vfade_fail("vehicle %" PRId64 " has a position or velocity that is not finite", id);
    }
    slot* vehicle = slot_of(fleet, id);
    if (vehicle->used) {
        if (time_ns < vehicle->track.time_ns) {
            return v2vfade_fail("vehicle %" PRId64 " is reported at %" PRId64 " ns, after a report at %" PRId64 " ns",
                                id, time_ns, vehicle->track.time_ns);
        }
        (turns ? v2vfade_track_turn : v2vfade_track_step)(&vehicle->track, time_ns, position, velocity);
        return 0;
    }
    if (2 * fleet->count > fleet->mask && resize(fleet, 2 * (fleet->mask + 1)) != 0) {
        return -1;
    }
    vehicle = slot_of(fleet, id);
    vehicle->id = id;
    vehicle->used = 1;
    fleet->count++;
    v2vfade_track_start(&vehicle->track, time_ns, position, velocity);
    vehicle->track.travelled_m = turns ? vehicle->track.speed_m_s * ((double)time_ns / 1e9) : 0;
    return 0;
}

int v2vfade_fleet_step(v2vfade_fleet* fleet, int64_t id, int64_t time_ns, const double position_m[3],
                       const double velocity_m_s[3]) {
    return report(fleet, id, time_ns, position_m, velocity_m_s, 0);
}

int v2vfade_fleet_turn(v2vfade_fleet* fleet, int64_t id, int64_t time_ns, const double position_m[3],
                       const double velocity_m_s[3]) {
    return report(fleet, id, time_ns, position_m, velocity_m_s, 1);
}

int v2vfade_fleet_locate(const v2vfade_fleet* fleet, int64_t id, int64_t time_ns, const double position_m[3],
                         v2vfade_endpoint* end) {
    if (!fleet || !end) {
        return v2vfade_fail("v2vfade_fleet_locate was given a null pointer");
    }
    const slot* vehicle = slot_of(fleet, id);
    if (!vehicle->used) {
        return v2vfade_fail("vehicle %" PRId64 " has not been reported, or has left", id);
    }
    if (time_ns < vehicle->track.time_ns) {
        return v2vfade_fail("vehicle %" PRId64 " cannot be located at %" PRId64
                            " ns, before its last report at %" PRId64 " ns",
                            id, time_ns, vehicle->track.time_ns);
    }
    end->id = id;
    v2vfade_track_locate(&vehicle->track, time_ns, position_m, end);
    return 0;
}

void v2vfade_fleet_forget(v2vfade_fleet* fleet, int64_t id) {
    slot* vehicle = fleet ? slot_of(fleet, id) : NULL;
    if (!vehicle || !vehicle->used) {
        return;
    }
    vehicle->used = 0;
    fleet->count--;
    /* A search stops at a gap, so those that follow it find their places anew. */
    for (size_t i = ((size_t)(vehicle - fleet->slots) + 1) & fleet->mask; fleet->slots[i].used;
         i = (i + 1) & fleet->mask) {
        const slot moved = fleet->slots[i];
        fleet->slots[i].used = 0;
        *slot_of(fleet, moved.id) = moved;
    }
}

void v2vfade_fleet_close(v2vfade_fleet* fleet) {
    if (fleet) {
        free(fleet->slots);
        free(fleet);
    }
}
