package org.v2vfade.fading.kernel;

/**
 * Cosine and sine to the last bit or two, by Taylor series, for angles up to pi/2. A ring's rotation is multiplied by
 * the distance travelled, so it needs more digits than {@link Turns} has.
 */
final class SmallAngle {
    /** Up to here the terms beyond the tenth power are below rounding. */
    static final double NARROW = Math.PI / 32;

    private SmallAngle() {}

    static double cos(double x, boolean narrow) {
        double z = x * x;
        double tail = narrow
                ? 0
                : z
                        * (1 / 479001600.0
                                + z
                                        * (-1 / 87178291200.0
                                                + z
                                                        * (1 / 20922789888000.0
                                                                + z
                                                                        * (-1 / 6402373705728000.0
                                                                                + z * (1 / 2432902008176640000.0)))));
        return 1 + z * (-0.5 + z * (1 / 24.0 + z * (-1 / 720.0 + z * (1 / 40320.0 + z * (-1 / 3628800.0 + tail)))));
    }

    static double sin(double x, boolean narrow) {
        double z = x * x;
        double tail = narrow
                ? 0
                : z
                        * (-1 / 39916800.0
                                + z
                                        * (1 / 6227020800.0
                                                + z
                                                        * (-1 / 1307674368000.0
                                                                + z
                                                                        * (1 / 355687428096000.0
                                                                                + z
                                                                                        * (-1 / 121645100408832000.0
                                                                                                + z
                                                                                                        * (1
                                                                                                                / 51090942171709440000.0))))));
        return x + x * z * (-1 / 6.0 + z * (1 / 120.0 + z * (-1 / 5040.0 + z * (1 / 362880.0 + tail))));
    }
}
