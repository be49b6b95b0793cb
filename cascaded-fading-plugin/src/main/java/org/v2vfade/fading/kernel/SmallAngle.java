package org.v2vfade.fading.kernel;

/**
 * Cosine and sine to the last bit or two, by Taylor series, for angles up to pi/2. A ring's rotation is multiplied by
 * the distance travelled, so it needs more digits than {@link Turns} has. The terms are grouped to overlap in the CPU.
 */
final class SmallAngle {
    /** Up to here the terms beyond the tenth power are below rounding. */
    static final double NARROW = Math.PI / 32;

    private SmallAngle() {}

    static double cos(double x, boolean narrow) {
        double z = x * x;
        double w = z * z;
        double tenth = narrow ? -1 / 3628800.0 : cosFromTenth(z);
        return (1 - 0.5 * z) + w * ((1 / 24.0 - z * (1 / 720.0)) + w * (1 / 40320.0 + z * tenth));
    }

    static double sin(double x, boolean narrow) {
        double z = x * x;
        double ninth = narrow ? 1 / 362880.0 : sinFromNinth(z);
        return x + x * z * ((-1 / 6.0 + z * (1 / 120.0)) + z * z * (-1 / 5040.0 + z * ninth));
    }

    private static double cosFromTenth(double z) {
        double late = 1 / 20922789888000.0 + z * (-1 / 6402373705728000.0 + z * (1 / 2432902008176640000.0));
        return -1 / 3628800.0 + z * (1 / 479001600.0 + z * (-1 / 87178291200.0 + z * late));
    }

    private static double sinFromNinth(double z) {
        double late = 1 / 355687428096000.0 + z * (-1 / 121645100408832000.0 + z * (1 / 51090942171709440000.0));
        return 1 / 362880.0 + z * (-1 / 39916800.0 + z * (1 / 6227020800.0 + z * (-1 / 1307674368000.0 + z * late)));
    }
}
