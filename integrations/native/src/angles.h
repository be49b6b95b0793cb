/* The cosines and sines in a ring's table. */
#ifndef V2VFADE_ANGLES_H
#define V2VFADE_ANGLES_H

/*
 * Gives the bits of Java's StrictMath for an angle in (-pi, pi), other than its last millionth. The C library may
 * differ in the last bit, and the distance travelled multiplies that: by 100 km it is 1e-9 of a gain.
 */
void v2vfade_cos_sin(double radians, double* cosine, double* sine);

#endif
