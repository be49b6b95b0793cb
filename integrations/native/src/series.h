/* The polynomials of a query, term for term those of the plugin's Turns and SmallAngle. */
#ifndef V2VFADE_SERIES_H
#define V2VFADE_SERIES_H

#include <math.h>

/* Inlined, so that each compiles to the instructions of its caller. */
#ifdef __GNUC__
#define V2VFADE_INLINE static inline __attribute__((always_inline))
#else
#define V2VFADE_INLINE static inline
#endif

/* The same phase within half a turn of zero, for up to 2^51 turns. Adding 1.5 * 2^52 rounds to a whole number. */
V2VFADE_INLINE double fraction(double turns) {
    return turns - ((turns + 6755399441055744.0) - 6755399441055744.0);
}

/* The angle, within a quarter turn of zero, whose sine is this one's cosine. */
V2VFADE_INLINE double complement(double turns) {
    return 0.25 - fabs(fraction(turns));
}

/* sin(2 pi y), within 1.4e-11 up to a quarter turn. */
V2VFADE_INLINE double sin_turns(double y) {
    const double z = y * y;
    const double w = z * z;
    return y *
           ((6.283185306487505 + z * -41.34170192977276) +
            w * ((81.60520943110704 + z * -76.70366782922086) + w * (41.999989858475395 + z * -14.337024896093874)));
}

V2VFADE_INLINE double cos_turns(double turns) {
    return sin_turns(complement(turns));
}

/* cos x to the last bit or two, up to pi/2; or with fewer terms for a narrow angle, up to pi/32. */
V2VFADE_INLINE double small_cos(double x, int narrow) {
    const double z = x * x;
    const double w = z * z;
    double tenth = -1 / 3628800.0;
    if (!narrow) {
        const double late = 1 / 20922789888000.0 + z * (-1 / 6402373705728000.0 + z * (1 / 2432902008176640000.0));
        tenth += z * (1 / 479001600.0 + z * (-1 / 87178291200.0 + z * late));
    }
    return (1 - 0.5 * z) + w * ((1 / 24.0 - z * (1 / 720.0)) + w * (1 / 40320.0 + z * tenth));
}

V2VFADE_INLINE double small_sin(double x, int narrow) {
    const double z = x * x;
    double ninth = 1 / 362880.0;
    if (!narrow) {
        const double late = 1 / 355687428096000.0 + z * (-1 / 121645100408832000.0 + z * (1 / 51090942171709440000.0));
        ninth += z * (-1 / 39916800.0 + z * (1 / 6227020800.0 + z * (-1 / 1307674368000.0 + z * late)));
    }
    return x + x * z * ((-1 / 6.0 + z * (1 / 120.0)) + z * z * (-1 / 5040.0 + z * ninth));
}

#endif
