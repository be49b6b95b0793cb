package org.v2vfade.fading.theory;

/**
 * The envelope of n antennas under maximum-ratio combining, if each has a line of sight and its own ring, times one
 * ring that they share. It extends {@link CascadedEnvelope}. With s = 2z sqrt(1 + K) and r = 2 sqrt(n K):
 *
 * <pre>
 * density       2 sqrt(1 + K) s^n I[n-1](min(s, r)) K[n-1](max(s, r)) / r^(n-1)
 * distribution  s^n I[n](s) K[n-1](r) / r^(n-1) for s &lt; r, else 1 - s^n K[n](s) I[n-1](r) / r^(n-1)
 * </pre>
 */
record KeyholeEnvelope(double k, int n) implements Envelope {
    private static final double NEGLIGIBLE = 1e-75;

    @Override
    public double density(double z) {
        double s = 2 * z * Math.sqrt(1 + k);
        return s < NEGLIGIBLE
                ? 0
                : 2
                        * Math.sqrt(1 + k)
                        * s
                        * Math.pow(Math.min(1, s / r()), 2 * (n - 1))
                        * SpecialFunctions.reducedI(n - 1, Math.min(s, r()))
                        * SpecialFunctions.reducedK(n - 1, Math.max(s, r()))
                        * Math.exp(-Math.abs(s - r()));
    }

    @Override
    public double distribution(double z) {
        double s = 2 * z * Math.sqrt(1 + k);
        double r = r();
        if (s < NEGLIGIBLE || s > r + 1000) {
            return s < NEGLIGIBLE ? 0 : 1;
        }
        if (s <= r) {
            return s
                    * s
                    / 2
                    * Math.pow(s / r, 2 * (n - 1))
                    * SpecialFunctions.reducedI(n, s)
                    * SpecialFunctions.reducedK(n - 1, r)
                    * Math.exp(s - r);
        }
        if (s < 0.1) {
            // A difference from 1 would lose the digits of a tiny outage.
            double edge = r / (2 * Math.sqrt(1 + k));
            return distribution(edge * (1 - 1e-14)) + Quadrature.integral(this::density, edge, z, 1);
        }
        return 1 - 2 * SpecialFunctions.reducedK(n, s) * SpecialFunctions.reducedI(n - 1, r) * Math.exp(r - s);
    }

    private double r() {
        return 2 * Math.sqrt(n * k);
    }
}
