package org.v2vfade.fading.theory;

import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.complex.Complex;
import org.v2vfade.fading.kernel.Ring;

/**
 * Means over a ring's random offset, at one lag. With x = 2 pi f lag, U is the mean over the ring of exp(jx cos a), u
 * is its real part, and w is the mean of cos(x sin a). All sinusoids share one offset, which the printed forms miss.
 * Moving scatterers add to each sinusoid's phase a term of its own, which the means are also taken over.
 *
 * @param uu E[u^2]
 * @param uw E[u w]
 * @param absSquared E|U|^2
 * @param squared E[U^2]
 */
record RingMoments(double uu, double uw, double absSquared, Complex squared) {
    /**
     * In the square of a mean, two sinusoids drift independently, while one with itself has twice the drift or none.
     */
    static RingMoments of(Ring ring, RingMotion motion, double lagSeconds) {
        double x = motion.phase(lagSeconds);
        RingMoments still = still(ring, x);
        if (motion.scattererHz() == 0) {
            return still;
        }
        double apart = Math.pow(motion.drift(lagSeconds), 2);
        Complex alike = new Complex(
                        SpecialFunctions.j0(2 * x),
                        ring.shape() == Ring.Shape.HALF_CIRCLE ? 0 : SpecialFunctions.struveH0(2 * x))
                .divide(ring.count());
        double absSquared = apart * still.absSquared + (1 - apart) / ring.count();
        Complex squared = still.squared.multiply(apart).add(alike.multiply(motion.drift(2 * lagSeconds) - apart));
        return new RingMoments((absSquared + squared.getReal()) / 2, apart * still.uw, absSquared, squared);
    }

    private static RingMoments still(Ring ring, double x) {
        double[] sums = new double[4];
        overOffset(ring, x, (offset, weight) -> {
            double u = mean(ring, offset, angle -> Math.cos(x * Math.cos(angle)));
            double v = mean(ring, offset, angle -> Math.sin(x * Math.cos(angle)));
            sums[0] += weight * u * u;
            sums[1] += weight * u * mean(ring, offset, angle -> Math.cos(x * Math.sin(angle)));
            sums[2] += weight * v * v;
            sums[3] += weight * u * v;
        });
        return new RingMoments(sums[0], sums[1], sums[0] + sums[2], new Complex(sums[0] - sums[2], 2 * sums[3]));
    }

    /** Visits offsets, in spacings, with weights that add up to one. */
    static void overOffset(Ring ring, double x, Quadrature.Visitor visitor) {
        Quadrature.visit(-0.5, 0.5, Quadrature.panelsFor(3 * x * ring.spacing()), visitor);
    }

    /** The mean over the ring's angles at one offset. */
    static double mean(Ring ring, double offset, DoubleUnaryOperator ofAngle) {
        double sum = 0;
        for (int n = 0; n < ring.count(); n++) {
            sum += ofAngle.applyAsDouble(ring.angle(n) + offset * ring.spacing());
        }
        return sum / ring.count();
    }

    /** The autocorrelation of one ring's power. */
    static double powerAutocorrelation(Ring ring, RingMotion motion, double lagSeconds) {
        int n = ring.count();
        RingMoments moments = of(ring, motion, lagSeconds);
        return ring.shape() == Ring.Shape.QUADRATURE
                ? 1 + moments.uu - 0.5 / n - motion.autocorrelation(2 * lagSeconds) / (4 * n)
                : 1 + moments.absSquared - 1.0 / n;
    }

    /** How far one ring's mean squared power falls short of a Rayleigh one's 2. */
    static double deficit(Ring ring) {
        return (ring.shape() == Ring.Shape.QUADRATURE ? 0.75 : 1) / ring.count();
    }
}
