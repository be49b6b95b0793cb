/* A channel is a model that is written in C, or a provider behind the bridge. */
#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "bridge.h"
#include "channel.h"
#include "failure.h"
#include "model.h"
#include "v2vfade.h"

struct v2vfade_channel {
    v2vfade_model* native;
    v2vfade_bridge* bridge;
};

/* A flag such as -ffast-math overrides exact.h, and the gains would be wrong with no sign of it. So try one. */
static int check_arithmetic(void) {
    const double from_java[2] = {-0.6033080503556846, 0.4911059882748939};
    const v2vfade_parameters parameters = {V2VFADE_SIMULATOR_B, {16, 17}, 3, 0, {0, 0, 0}};
    v2vfade_query query;
    memset(&query, 0, sizeof query);
    query.transmitter.travelled_m = 1234.5;
    query.receiver.id = 1;
    query.receiver.travelled_m = 678.9;
    query.path_m = 100;
    v2vfade_model* model = v2vfade_model_open(&parameters, 5.9e9, 42);
    double gain[2] = {0, 0};
    const int status = model ? v2vfade_model_gain(model, &query, 0, gain) : -1;
    v2vfade_model_close(model);
    if (status == 0 && !(fabs(gain[0] - from_java[0]) + fabs(gain[1] - from_java[1]) < 1e-10)) {
        return v2vfade_fail(
            "this build of v2vfade computes wrong gains; compile it without -ffast-math, -Ofast, -ffp-contract=fast "
            "and x87 arithmetic");
    }
    return status;
}

static v2vfade_model* open_native(const char* model, const char* text, double carrier_hz, int64_t seed,
                                  const char* defaults) {
    v2vfade_parameters parameters;
    if (!(carrier_hz > 0 && isfinite(carrier_hz))) {
        v2vfade_fail("the carrier frequency must be positive, not %g Hz", carrier_hz);
        return NULL;
    }
    if (check_arithmetic() != 0 || v2vfade_read_parameters(model, text, defaults, &parameters) != 0) {
        return NULL;
    }
    return v2vfade_model_open(&parameters, carrier_hz, seed);
}

v2vfade_channel* v2vfade_open(const char* model, const char* parameters, const char* class_path, double carrier_hz,
                              int64_t seed) {
    return v2vfade_open_tap(model, parameters, class_path, carrier_hz, seed, 0, 0, "");
}

v2vfade_channel* v2vfade_open_tap(const char* model, const char* parameters, const char* class_path, double carrier_hz,
                                  int64_t seed, int tap, double doppler_hz, const char* defaults) {
    v2vfade_channel* channel = (v2vfade_channel*)calloc(1, sizeof *channel);
    model = model ? model : "";
    if (!channel) {
        v2vfade_fail("there is no memory for a channel");
        return NULL;
    }
    if (v2vfade_is_native(model)) {
        channel->native = open_native(model, parameters ? parameters : "", carrier_hz, seed, defaults);
    } else {
#ifdef V2VFADE_WITH_JAVA
        channel->bridge =
            v2vfade_bridge_open(model, parameters, class_path, carrier_hz, seed, tap, doppler_hz, defaults);
#else
        (void)class_path;
        (void)tap;
        (void)doppler_hz;
        v2vfade_fail(
            "unknown channel model '%s'. This build has cascaded-a, cascaded-b, cascaded-c, cascaded-d, double-ring, "
            "multiple-scattering and none; any other provider needs a JVM, and so the CMake build with its Java bridge",
            model);
#endif
    }
    if (!channel->native && !channel->bridge) {
        free(channel);
        return NULL;
    }
    return channel;
}

int v2vfade_gain(v2vfade_channel* channel, const v2vfade_query* query, double gain[2]) {
    return v2vfade_obstructed_gain(channel, query, 0, gain);
}

int v2vfade_obstructed_gain(v2vfade_channel* channel, const v2vfade_query* query, int behind_vehicle, double gain[2]) {
    if (!channel || !query || !gain) {
        return v2vfade_fail("v2vfade_gain was given a null pointer");
    }
    const double first_antennas[2] = {0, 0};
    return v2vfade_antenna_gain(channel, query, behind_vehicle, first_antennas, gain);
}

int v2vfade_antenna_gain(v2vfade_channel* channel, const v2vfade_query* query, int behind_vehicle,
                         const double behind_m[2], double gain[2]) {
#ifdef V2VFADE_WITH_JAVA
    if (channel->bridge) {
        return v2vfade_bridge_gain(channel->bridge, query, behind_vehicle, behind_m, gain);
    }
#else
    (void)behind_m;
#endif
    return v2vfade_model_gain(channel->native, query, behind_vehicle, gain);
}

int v2vfade_gains(v2vfade_channel* channel, int64_t time_ns, const v2vfade_endpoint* transmitter,
                  const v2vfade_arrival* arrivals, size_t count, double* gains) {
    return v2vfade_obstructed_gains(channel, time_ns, transmitter, arrivals, NULL, count, gains);
}

int v2vfade_obstructed_gains(v2vfade_channel* channel, int64_t time_ns, const v2vfade_endpoint* transmitter,
                             const v2vfade_arrival* arrivals, const uint8_t* behind_vehicle, size_t count,
                             double* gains) {
    if (!channel || !transmitter || (count > 0 && (!arrivals || !gains))) {
        return v2vfade_fail("v2vfade_gains was given a null pointer");
    }
    /* Here one link's own terms fill the vector lanes with no remainder, so the links go one after another. */
    v2vfade_query query;
    query.time_ns = time_ns;
    query.transmitter = *transmitter;
    for (size_t i = 0; i < count; i++) {
        query.receiver = arrivals[i].receiver;
        query.path_m = arrivals[i].path_m;
        query.blocked = arrivals[i].blocked;
        if (v2vfade_obstructed_gain(channel, &query, behind_vehicle && behind_vehicle[i], gains + 2 * i) != 0) {
            return -1;
        }
    }
    return 0;
}

void v2vfade_close(v2vfade_channel* channel) {
    if (channel) {
#ifdef V2VFADE_WITH_JAVA
        v2vfade_bridge_close(channel->bridge);
#endif
        v2vfade_model_close(channel->native);
        free(channel);
    }
}
