package org.v2vfade.fading.theory;

/**
 * The envelope of a constant plus a complex Gaussian.
 *
 * @param direct the constant's magnitude
 * @param scattered the Gaussian's power
 */
record RicianEnvelope(double direct, double scattered) {
    /** The density is below exp(-42) of its peak so many Gaussian amplitudes from the constant. */
    private static final double REACH = 6.5;

    double density(double z) {
        return 2
                * z
                / scattered
                * Math.exp(-(z - direct) * (z - direct) / scattered)
                * SpecialFunctions.scaledI(0, 2 * z * direct / scattered);
    }

    /** Integrates the tail that the level is in, over as much of it as holds any weight. */
    double distribution(double z) {
        if (direct == 0) {
            return -Math.expm1(-z * z / scattered);
        }
        double gap = Math.abs(z - direct);
        boolean lower = z < direct + Math.sqrt(scattered);
        if (gap * gap > (lower ? 750 : REACH * REACH) * scattered) {
            return lower ? 0 : 1;
        }
        double far = Math.sqrt(gap * gap + REACH * REACH * scattered);
        return lower
                ? Quadrature.integral(this::density, Math.max(0, direct - far), z, 2)
                : 1 - Quadrature.integral(this::density, z, direct + far, 2);
    }
}
