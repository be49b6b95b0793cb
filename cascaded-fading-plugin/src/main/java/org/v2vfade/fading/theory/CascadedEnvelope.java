package org.v2vfade.fading.theory;

/**
 * The envelope of a double-Rayleigh gain with a line of sight, at unit power. With s = 2z sqrt(1 + K) and r = 2 sqrt K:
 *
 * <pre>
 * density       4 (1 + K) z I0(min(s, r)) K0(max(s, r))
 * distribution  s I1(s) K0(r) for s &lt; r, else 1 - s I0(r) K1(s)
 * </pre>
 *
 * The Bessel functions are scaled, and their exponentials meet in exp(-|s - r|), so nothing overflows.
 */
record CascadedEnvelope(double k) {
    private static final double NEGLIGIBLE = 1e-150;

    double density(double z) {
        if (z < NEGLIGIBLE || decay(z) == 0) {
            return 0;
        }
        return 4
                * (1 + k)
                * z
                * SpecialFunctions.scaledI(0, Math.min(s(z), r()))
                * SpecialFunctions.scaledK(0, Math.max(s(z), r()))
                * decay(z);
    }

    double distribution(double z) {
        double s = s(z);
        if (z < NEGLIGIBLE || decay(z) == 0) {
            return s > r() + 1 ? 1 : 0;
        }
        if (s < r()) {
            return scaledLowerTail(z) * decay(z);
        }
        if (s < 1) {
            // The Wronskian turns the difference from 1 into a sum, which keeps the digits of a tiny outage.
            double i0Difference = SpecialFunctions.i0LessOne(s) - SpecialFunctions.i0LessOne(r());
            return s
                    * (SpecialFunctions.scaledI(1, s) * SpecialFunctions.scaledK(0, s)
                            + SpecialFunctions.scaledK(1, s) * Math.exp(-s) * i0Difference);
        }
        return 1 - s * SpecialFunctions.scaledI(0, r()) * SpecialFunctions.scaledK(1, s) * decay(z);
    }

    /** The distribution over {@link #decay}. */
    double scaledDistribution(double z) {
        return s(z) < r() ? scaledLowerTail(z) : distribution(z) / decay(z);
    }

    /** The factor that the density, the crossing rate and the lesser tail have in common. */
    double decay(double z) {
        return Math.exp(-Math.abs(s(z) - r()));
    }

    private double scaledLowerTail(double z) {
        return s(z) * SpecialFunctions.scaledI(1, s(z)) * SpecialFunctions.scaledK(0, r());
    }

    private double s(double z) {
        return 2 * z * Math.sqrt(1 + k);
    }

    private double r() {
        return 2 * Math.sqrt(k);
    }
}
