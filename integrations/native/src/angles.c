/* StrictMath is defined by the results of fdlibm 5.3, so the coefficients and the points of rounding are fdlibm's. */
#include "exact.h"

#include <math.h>
#include <stdint.h>
#include <string.h>

#include "angles.h"

/* An angle of at most pi/4, and what its rounding left over. */
typedef struct {
    double head;
    double tail;
} reduced;

static double polynomial(const double* coefficients, int count, double z) {
    double sum = coefficients[count - 1];
    for (int i = count - 2; i >= 0; i--) {
        sum = coefficients[i] + z * sum;
    }
    return sum;
}

/* The magnitude, cut to 21 bits. The method picks its cases by this. */
static double coarse(double x) {
    uint64_t bits = 0;
    memcpy(&bits, &x, sizeof bits);
    bits &= 0x7FFFFFFF00000000U;
    memcpy(&x, &bits, sizeof x);
    return x;
}

static double reduced_sine(reduced x, int has_tail) {
    static const double odd[] = {-1.66666666666666324348e-01, 8.33333333332248946124e-03,  -1.98412698298579493134e-04,
                                 2.75573137070700676789e-06,  -2.50507602534068634195e-08, 1.58969099521155010221e-10};
    const double z = x.head * x.head;
    const double cube = z * x.head;
    const double late = polynomial(odd + 1, 5, z);
    return has_tail ? x.head - ((z * (0.5 * x.tail - cube * late) - x.tail) - cube * odd[0])
                    : x.head + cube * (odd[0] + z * late);
}

static double reduced_cosine(reduced x) {
    static const double even[] = {4.16666666666666019037e-02, -1.38888888888741095749e-03,
                                  2.48015872894767294178e-05, -2.75573143513906633035e-07,
                                  2.08757232129817482790e-09, -1.13596475577881948265e-11};
    const double z = x.head * x.head;
    const double size = coarse(x.head);
    /* Taken from both 1 and z/2, which is exact, so that their difference rounds less. */
    const double common = size < coarse(0.3) ? 0 : size > 0.78125 ? 0.28125 : size / 4;
    return (1 - common) - ((0.5 * z - common) - (z * (z * polynomial(even, 6, z)) - x.head * x.tail));
}

void v2vfade_cos_sin(double radians, double* cosine, double* sine) {
    const double right_angle = 1.5707963267948966;
    const double size = fabs(radians);
    const int quadrant = coarse(size) <= coarse(right_angle / 2) ? 0 : (int)floor(size * 0.6366197723675814 + 0.5);
    /* pi/2 is taken off in parts of 33 bits: one part, or two where the first cancels. */
    double rest = size - quadrant * 1.57079632673412561417;
    double last = quadrant * 6.07710050650619224932e-11;
    if (coarse(size) == coarse(right_angle)) {
        rest -= 6.07710050630396597660e-11;
        last = 2.02226624879595063154e-21;
    }
    const reduced x = {rest - last, (rest - (rest - last)) - last};
    const double c = reduced_cosine(x);
    const double s = reduced_sine(x, quadrant > 0);
    *cosine = quadrant == 0 ? c : quadrant == 1 ? -s : -c;
    *sine = (radians < 0 ? -1 : 1) * (quadrant == 0 ? s : quadrant == 1 ? c : -s);
}
