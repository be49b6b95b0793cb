/* The gains between all antennas of a link. Java's AntennaLayout is the reference. */
#include "exact.h"

#include <math.h>

#include "channel.h"
#include "failure.h"

/* An end that stands faces along x. */
static void heading_of(const v2vfade_endpoint* end, double heading[2]) {
    const double* v = end->velocity_m_s;
    const double speed = sqrt(v[0] * v[0] + v[1] * v[1]);
    heading[0] = speed > 0 ? v[0] / speed : 1;
    heading[1] = speed > 0 ? v[1] / speed : 0;
}

static void move_back(v2vfade_endpoint* end, double metres, const double heading[2]) {
    end->position_m[0] -= metres * heading[0];
    end->position_m[1] -= metres * heading[1];
    end->travelled_m -= metres;
}

/* The query for two antennas that are so far behind the transmitter's first and the receiver's. */
static v2vfade_query place(const v2vfade_query* first, const double behind_m[2]) {
    const double* from = first->transmitter.position_m;
    const double* to = first->receiver.position_m;
    const double line[3] = {to[0] - from[0], to[1] - from[1], to[2] - from[2]};
    double tx[2];
    double rx[2];
    heading_of(&first->transmitter, tx);
    heading_of(&first->receiver, rx);
    const double x = line[0] + (behind_m[0] * tx[0] - behind_m[1] * rx[0]);
    const double y = line[1] + (behind_m[0] * tx[1] - behind_m[1] * rx[1]);
    v2vfade_query query = *first;
    move_back(&query.transmitter, behind_m[0], tx);
    move_back(&query.receiver, behind_m[1], rx);
    query.path_m +=
        sqrt(x * x + y * y + line[2] * line[2]) - sqrt(line[0] * line[0] + line[1] * line[1] + line[2] * line[2]);
    return query;
}

int v2vfade_spaced_matrix(v2vfade_channel* channel, const v2vfade_query* query, int behind_vehicle,
                          const v2vfade_antennas* antennas, size_t stride, double* gains) {
    if (!channel || !query || !antennas || !gains) {
        return v2vfade_fail("a matrix was asked for with a null pointer");
    }
    const int counts[2] = {antennas->rx, antennas->tx};
    for (int end = 0; end < 2; end++) {
        if (counts[end] < 1 || counts[end] > V2VFADE_MOST_ANTENNAS) {
            return v2vfade_fail("an end has 1 to %d antennas, not %d", V2VFADE_MOST_ANTENNAS, counts[end]);
        }
    }
    if (!(antennas->spacing_m > 0 && isfinite(antennas->spacing_m))) {
        return v2vfade_fail("the antennas' spacing must be above zero, not %g m", antennas->spacing_m);
    }
    for (int rx = 0; rx < antennas->rx; rx++) {
        for (int tx = 0; tx < antennas->tx; tx++, gains += stride) {
            const double behind_m[2] = {tx * antennas->spacing_m, rx * antennas->spacing_m};
            const v2vfade_query own = place(query, behind_m);
            if (v2vfade_antenna_gain(channel, &own, behind_vehicle, behind_m, gains) != 0) {
                return -1;
            }
        }
    }
    return 0;
}

int v2vfade_matrix(v2vfade_channel* channel, const v2vfade_query* query, int behind_vehicle,
                   const v2vfade_antennas* antennas, double* gains) {
    return v2vfade_spaced_matrix(channel, query, behind_vehicle, antennas, 2, gains);
}
