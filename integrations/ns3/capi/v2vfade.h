/*
 * A C API for any v2vfade channel model. The first channel starts a JVM inside the process, or joins the one that is
 * there, and the JVM then stays until the process ends.
 *
 * Two environment variables override what the build recorded:
 *   V2VFADE_JVM        the path of libjvm
 *   V2VFADE_CLASSPATH  the plugin's self-contained jar and the bridge's jar, separated by ':'
 */
#ifndef V2VFADE_H
#define V2VFADE_H

#include <stdint.h>

#ifdef __cplusplus
extern "C" {
#endif

/* The fading of every link in one run. Use a channel from one thread at a time; different channels are independent. */
typedef struct v2vfade_channel v2vfade_channel;

/* One end of a link. */
typedef struct {
    int64_t id;             /* stays with the vehicle, and differs from every other vehicle's */
    double position_m[3];
    double velocity_m_s[3];
    double travelled_m;     /* the length of its route so far; this is what makes the channel fade */
} v2vfade_endpoint;

/* One link at one instant. This layout will not change; later releases add functions instead. */
typedef struct {
    int64_t time_ns;
    v2vfade_endpoint transmitter;
    v2vfade_endpoint receiver;
    double path_m;          /* the length of the direct path */
    int64_t blocked;        /* not zero if a building blocks it */
} v2vfade_query;

/*
 * Makes a channel, or returns NULL. Text is UTF-8, and NULL counts as empty.
 *   model       a provider's name, such as "cascaded-d"
 *   parameters  such as "k=3; sinusoids=[16, 32]"
 *   class_path  jars with more providers, separated by ':'
 */
v2vfade_channel* v2vfade_open(const char* model, const char* parameters, const char* class_path, double carrier_hz,
                              int64_t seed);

/* Writes the real and imaginary parts of a gain of unit mean power. Returns 0, or -1 on failure. */
int v2vfade_gain(v2vfade_channel* channel, const v2vfade_query* query, double gain[2]);

/* Frees a channel. NULL is allowed. */
void v2vfade_close(v2vfade_channel* channel);

/* A sentence on why this thread's last failing call failed. It is valid until the thread's next call. */
const char* v2vfade_error(void);

#ifdef __cplusplus
}
#endif

#endif
