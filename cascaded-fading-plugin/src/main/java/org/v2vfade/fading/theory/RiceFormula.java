package org.v2vfade.fading.theory;

import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.special.Erf;

/**
 * Level-crossing rates by Rice's formula: the density on the circle |h| = z, times the mean speed outwards.
 *
 * <p>Seen from the line of sight, h is the constant rho = sqrt(K / (1 + K)) plus a scattered part whose mean Doppler
 * shift is an offset. At angle theta on the circle the scattered part has power w / (1 + K), where w = (1 + K) |z exp(j
 * theta) - rho|^2, and the radial speed is Gaussian with mean 2 pi offset rho sin theta. This is the paper's (y35) in
 * variables that stay finite when an end is parked.
 *
 * @param offsetHz the scattered part's mean Doppler shift less the line of sight's
 */
record RiceFormula(double k, double offsetHz) {
    /**
     * For two rings, whose Doppler spectra have the given standard deviations; over {@link CascadedEnvelope#decay}. The
     * rings' powers are sqrt(w) exp(t) and sqrt(w) exp(-t), and each ring's speed is scaled by the other's amplitude.
     */
    double scaledCascaded(double z, double spread1Hz, double spread2Hz) {
        double least = Math.sqrt(w(z, 0));
        return aroundCircle(z, theta -> {
            double root = Math.max(1e-100, Math.sqrt(w(z, theta)));
            double weight = Math.exp(-2 * (root - least));
            return weight < 1e-18
                    ? 0
                    : weight
                            * SpecialFunctions.coshIntegral(
                                    2 * root,
                                    t -> meanSpeed(
                                            theta,
                                            root
                                                    * (spread1Hz * spread1Hz * Math.exp(-t)
                                                            + spread2Hz * spread2Hz * Math.exp(t))));
        });
    }

    /** For a Gaussian scattered part. */
    double rician(double z, double spreadHz) {
        return aroundCircle(z, theta -> Math.exp(-w(z, theta)) * meanSpeed(theta, spreadHz * spreadHz));
    }

    private double rho() {
        return Math.sqrt(k / (1 + k));
    }

    private double w(double z, double theta) {
        double sine = Math.sin(theta / 2);
        return (1 + k) * ((z - rho()) * (z - rho()) + 4 * z * rho() * sine * sine);
    }

    /** The mean absolute radial speed, which joins the outward speeds at theta and -theta. */
    private double meanSpeed(double theta, double spreadSquared) {
        double mean = Math.abs(2 * Math.PI * offsetHz * rho() * Math.sin(theta));
        double width = 2 * Math.PI * Math.sqrt(spreadSquared / (1 + k));
        if (mean >= 6 * width) {
            return mean;
        }
        double x = mean / width;
        return width / Math.sqrt(Math.PI) * Math.exp(-x * x) + (x == 0 ? 0 : mean * Erf.erf(x));
    }

    /** Panels halve towards theta = 0, where a strong line of sight makes a narrow peak, and z = rho a singularity. */
    private double aroundCircle(double z, DoubleUnaryOperator f) {
        if (k == 0) {
            return z * f.applyAsDouble(0);
        }
        double finest = Math.max(1e-8, Math.min(Math.abs(z - rho()), 1 / Math.sqrt(1 + k)) / Math.max(1, Math.sqrt(z)));
        double sum = Quadrature.integral(f, Math.PI / 2, Math.PI, 2);
        double edge = Math.PI / 2;
        for (; edge > finest; edge /= 2) {
            sum += Quadrature.integral(f, edge / 2, edge, 1);
        }
        return z * (1 + k) / Math.PI * (sum + Quadrature.integral(f, 0, edge, 1));
    }
}
