/*
 * The C API of v2vfade. Simulators A to D, named "cascaded-a" to "cascaded-d", "multiple-scattering", and the
 * baselines "double-ring" and "none" are plain C, and need only libm.
 *
 * The CMake build adds a bridge to every other provider. The first channel that needs one starts a JVM inside the
 * process, or joins the one that is there, and the JVM then stays until the process ends. Two environment variables
 * override what that build recorded:
 *   V2VFADE_JVM        the path of libjvm
 *   V2VFADE_CLASSPATH  the plugin's self-contained jar and the bridge's jar, separated by ':'
 */
#ifndef V2VFADE_H
#define V2VFADE_H

#include <stddef.h>
#include <stdint.h>

#ifdef __cplusplus
extern "C" {
#endif

/* The fading of every link in one run. Use a channel from one thread at a time; different channels are independent. */
typedef struct v2vfade_channel v2vfade_channel;

/* One end of a link. */
typedef struct {
    int64_t id; /* stays with the vehicle, and differs from every other vehicle's */
    double position_m[3];
    double velocity_m_s[3];
    double travelled_m; /* the length of its route so far; this, and not its velocity, makes the channel fade */
} v2vfade_endpoint;

/* One link at one instant. This layout will not change; later releases add functions instead. */
typedef struct {
    int64_t time_ns;
    v2vfade_endpoint transmitter;
    v2vfade_endpoint receiver;
    double path_m;   /* the length of the direct path */
    int64_t blocked; /* not zero if a building blocks it */
} v2vfade_query;

/*
 * Makes a channel, or returns NULL. Text is UTF-8, and NULL counts as empty.
 *   model       a provider's name, such as "cascaded-d"
 *   parameters  such as "k=3 dB; sinusoids=[16, 32]". scatterer-speed is 1 m/s unless it is given
 *   class_path  jars with more providers, separated by ':'
 */
v2vfade_channel* v2vfade_open(const char* model, const char* parameters, const char* class_path, double carrier_hz,
                              int64_t seed);

/* Writes the real and imaginary parts of a gain of unit mean power. Returns 0, or -1 on failure. */
int v2vfade_gain(v2vfade_channel* channel, const v2vfade_query* query, double gain[2]);

/* One of a frame's receivers, with what a query says of the path to it. */
typedef struct {
    v2vfade_endpoint receiver;
    double path_m;
    int64_t blocked;
} v2vfade_arrival;

/*
 * The gains from one sender to many receivers, with the bits that v2vfade_gain gives for each. Writes 2 * count
 * numbers: each gain's real part, then its imaginary part. Returns 0, or -1 at the first failure.
 */
int v2vfade_gains(v2vfade_channel* channel, int64_t time_ns, const v2vfade_endpoint* transmitter,
                  const v2vfade_arrival* arrivals, size_t count, double* gains);

/*
 * v2vfade_gain for a host that knows whether another vehicle stands in the direct path. If behind_vehicle is not zero,
 * K is at most 1, as in 3GPP TR 37.885; the host applies the loss. It means nothing where a building blocks the path.
 */
int v2vfade_obstructed_gain(v2vfade_channel* channel, const v2vfade_query* query, int behind_vehicle, double gain[2]);

/* v2vfade_gains likewise. behind_vehicle has a flag for each arrival, or is NULL if none is behind one. */
int v2vfade_obstructed_gains(v2vfade_channel* channel, int64_t time_ns, const v2vfade_endpoint* transmitter,
                             const v2vfade_arrival* arrivals, const uint8_t* behind_vehicle, size_t count,
                             double* gains);

#define V2VFADE_MOST_ANTENNAS 8

/* The antennas of a link's ends. They stand in a line behind each end's position, against its velocity. */
typedef struct {
    int rx;
    int tx;
    double spacing_m;
} v2vfade_antennas;

/*
 * The gain from each sending antenna to each receiving one, with the bits of Java's ChannelMatrix. The query is that of
 * the first antennas, and needs both positions and velocities; an end that stands faces along x. Writes 2 * rx * tx
 * numbers, with a row for each receiving antenna. Returns 0, or -1 on failure.
 */
int v2vfade_matrix(v2vfade_channel* channel, const v2vfade_query* query, int behind_vehicle,
                   const v2vfade_antennas* antennas, double* gains);

/* Frees a channel. NULL is allowed. */
void v2vfade_close(v2vfade_channel* channel);

/* A sentence on why this thread's last failing call failed. It is valid until the thread's next call. */
const char* v2vfade_error(void);

/*
 * A frequency-selective channel: one model for each tap of a delay profile. The taps are independent, and only the
 * first has a line of sight; it is the flat channel of the same seed. At an offset f from the carrier, the gain is the
 * sum of each tap's gain times exp(-j 2 pi f delay). Use it from one thread at a time.
 */
typedef struct v2vfade_multipath v2vfade_multipath;

#define V2VFADE_MOST_TAPS 32

/*
 * Makes one, or returns NULL. The first arguments are those of v2vfade_open.
 *   profile  "flat", as NULL and "" are; "rural-los", "urban-los", "crossing-nlos", "highway-los" or "highway-nlos";
 *            "measured-urban", "measured-urban-in-car", "measured-small-city", "measured-highway-dense" or
 *            "measured-highway-light"; or a list with delays up to 1.6 us, such as
 *            "[{delay: 0 ns, power: 0 dB}, {delay: 250 ns, power: -6 dB, channel: {model: double-ring, k: 1}}]"
 * Unless k is given, it is 0 under a profile with "nlos" in its name, and the fitted one under a measured profile.
 */
v2vfade_multipath* v2vfade_multipath_open(const char* model, const char* parameters, const char* class_path,
                                          double carrier_hz, int64_t seed, const char* profile);

/* The number of taps. */
size_t v2vfade_multipath_taps(const v2vfade_multipath* multipath);

/* A tap's delay in seconds, or NaN if there is no such tap. */
double v2vfade_multipath_delay_s(const v2vfade_multipath* multipath, size_t tap);

/*
 * Writes each tap's real part and then its imaginary part. The taps' mean powers add up to 1. behind_vehicle is as for
 * v2vfade_obstructed_gain. Returns 0, or -1 on failure.
 */
int v2vfade_multipath_gains(v2vfade_multipath* multipath, const v2vfade_query* query, int behind_vehicle,
                            double* gains);

/* The same for each pair of antennas in turn, in the order of v2vfade_matrix: 2 * rx * tx * taps numbers. */
int v2vfade_multipath_matrix(v2vfade_multipath* multipath, const v2vfade_query* query, int behind_vehicle,
                             const v2vfade_antennas* antennas, double* gains);

/* Frees it. NULL is allowed. */
void v2vfade_multipath_close(v2vfade_multipath* multipath);

/*
 * The vehicles that are present. It turns a host's reports of their positions into the ends of a query. Reading leaves
 * no trace, so one link's packets cannot change another link's gains. Use a fleet from one thread at a time.
 * Functions that return an int give 0, or -1 on failure.
 */
typedef struct v2vfade_fleet v2vfade_fleet;

/* Makes an empty fleet, or returns NULL. */
v2vfade_fleet* v2vfade_fleet_open(void);

/*
 * Reports a vehicle at one of a host's steps; the first report adds it. It then drives on at this velocity, and
 * neither its distance travelled nor its position jumps at the next step.
 *
 * A host that knows no velocity passes NULL or zeros. The vehicle then keeps the velocity of its last step for up to
 * two steps. It stands until its second report, and makes up that distance at once.
 *
 * A move that would take over 150 m/s, or that follows over 5 s of silence at rest, is a jump: its length counts as
 * travelled, and it gives no velocity.
 */
int v2vfade_fleet_step(v2vfade_fleet* fleet, int64_t id, int64_t time_ns, const double position_m[3],
                       const double velocity_m_s[3]);

/*
 * Reports a change of course, for a host that knows the vehicle's position at every instant. The straight line from
 * the last report counts as travelled. A vehicle that this adds is taken to have kept its speed since time zero.
 */
int v2vfade_fleet_turn(v2vfade_fleet* fleet, int64_t id, int64_t time_ns, const double position_m[3],
                       const double velocity_m_s[3]);

/*
 * Describes a vehicle at an instant from its last report on; an earlier one is refused. position_m is where the host
 * has it now, or NULL; it is used if the host has moved the vehicle since that report. Allocates nothing.
 */
int v2vfade_fleet_locate(const v2vfade_fleet* fleet, int64_t id, int64_t time_ns, const double position_m[3],
                         v2vfade_endpoint* end);

/* Forgets a vehicle that has left. An unknown id is allowed. */
void v2vfade_fleet_forget(v2vfade_fleet* fleet, int64_t id);

/* Frees a fleet. NULL is allowed. */
void v2vfade_fleet_close(v2vfade_fleet* fleet);

/* The distance between a query's two ends, which is its usual path_m. */
double v2vfade_distance(const v2vfade_query* query);

#ifdef __cplusplus
}
#endif

#endif
