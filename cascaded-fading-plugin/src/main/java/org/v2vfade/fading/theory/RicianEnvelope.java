package org.v2vfade.fading.theory;

import org.apache.commons.math3.special.Gamma;
import org.v2vfade.api.Combining;

/**
 * The envelope of a constant plus a complex Gaussian, or the root of the summed powers of several such.
 *
 * @param direct the magnitude of the constants together
 * @param scattered each Gaussian's power
 */
record RicianEnvelope(double direct, double scattered, int antennas) implements Envelope {
    /** The density is below exp(-42) of its peak so many Gaussian amplitudes from the constant. */
    private static final double REACH = 6.5;

    RicianEnvelope(double direct, double scattered) {
        this(direct, scattered, 1);
    }

    /** For independent antennas that each have this envelope. */
    Envelope combined(int count, Combining combining) {
        return combining == Combining.MRC
                ? new RicianEnvelope(Math.sqrt(count) * direct, scattered, count)
                : strongestOf(count);
    }

    @Override
    public double density(double z) {
        return 2
                * z
                / scattered
                * Math.exp(-(z - direct) * (z - direct) / scattered)
                * Math.pow(z * z / scattered, antennas - 1)
                * SpecialFunctions.reducedI(antennas - 1, 2 * z * direct / scattered);
    }

    /** Integrates the tail that the level is in, over as much of it as holds any weight. */
    @Override
    public double distribution(double z) {
        if (direct == 0) {
            return antennas == 1
                    ? -Math.expm1(-z * z / scattered)
                    : Gamma.regularizedGammaP(antennas, Math.min(1e3, z * z / scattered));
        }
        double reach = REACH * REACH + 5 * (antennas - 1);
        double gap = Math.abs(z - direct);
        boolean lower = z < direct + Math.sqrt(antennas * scattered);
        if (gap * gap > (lower ? 750 : reach) * scattered) {
            return lower ? 0 : 1;
        }
        double far = Math.sqrt(gap * gap + reach * scattered);
        return lower
                ? Quadrature.integral(this::density, Math.max(0, direct - far), z, 2)
                : 1 - Quadrature.integral(this::density, z, direct + far, 2);
    }
}
