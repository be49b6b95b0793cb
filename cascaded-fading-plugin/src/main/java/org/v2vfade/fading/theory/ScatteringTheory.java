package org.v2vfade.fading.theory;

import org.apache.commons.math3.complex.Complex;
import org.v2vfade.api.ChannelStatistics;

/**
 * The statistics of a unit-power scattered part s with a line of sight: h = (s + sqrt K exp(j 2 pi f t)) / sqrt(1 + K).
 */
abstract class ScatteringTheory implements ChannelStatistics {
    final double k;
    final double losDopplerHz;

    ScatteringTheory(double k, double losDopplerHz) {
        if (!(k >= 0 && Double.isFinite(k))) {
            throw new IllegalArgumentException("K must be finite and not negative, not " + k);
        }
        this.k = k;
        this.losDopplerHz = losDopplerHz;
    }

    /** E[s(t + lag) s*(t)]. */
    abstract Complex scatteredAutocorrelation(double lagSeconds);

    /** E[|s(t + lag)|^2 |s(t)|^2], or NaN. */
    abstract double scatteredPowerAutocorrelation(double lagSeconds);

    /** The sum of {@link RingMoments#deficit} over the rings that are multiplied. */
    abstract double deficit();

    @Override
    public double autocorrelationRe(double lagSeconds) {
        return (scatteredAutocorrelation(lagSeconds).getReal() + k * Math.cos(phase(losDopplerHz, lagSeconds)))
                / (1 + k);
    }

    @Override
    public double autocorrelationIm(double lagSeconds) {
        return (scatteredAutocorrelation(lagSeconds).getImaginary() + k * Math.sin(phase(losDopplerHz, lagSeconds)))
                / (1 + k);
    }

    @Override
    public double powerAutocorrelation(double lagSeconds) {
        return withLineOfSight(scatteredPowerAutocorrelation(lagSeconds), lagSeconds);
    }

    final double withLineOfSight(double scatteredPowerAutocorrelation, double lagSeconds) {
        Complex scattered = scatteredAutocorrelation(lagSeconds);
        double phase = phase(losDopplerHz, lagSeconds);
        double beat = scattered.getReal() * Math.cos(phase) + scattered.getImaginary() * Math.sin(phase);
        return (scatteredPowerAutocorrelation + 2 * k * (1 + beat) + k * k) / ((1 + k) * (1 + k));
    }

    @Override
    public double relativeBias(double level) {
        return bias(deficit(), envelopeDistribution(level));
    }

    /**
     * To first order the bias is the deficit over four times the statistic's second derivative in the scattered power,
     * which grows in a tail of probability p as ln^2 p. The two constants cover the simulations in FiniteRingBiasTest.
     * Rings of one or two sinusoids are too far from the limit for any bound.
     */
    static double bias(double deficit, double share) {
        double log = Math.log(Math.max(Double.MIN_NORMAL, Math.min(share, 1 - share)));
        return deficit > 0.6 ? Double.POSITIVE_INFINITY : deficit * (0.5 + 0.06 * log * log) * (1 + 2 * deficit);
    }

    static double phase(double hertz, double seconds) {
        if (!Double.isFinite(seconds)) {
            throw new IllegalArgumentException("a lag must be finite, not " + seconds);
        }
        return 2 * Math.PI * hertz * seconds;
    }

    static double checked(double level) {
        if (!(level >= 0 && Double.isFinite(level))) {
            throw new IllegalArgumentException("a level is a finite value of the envelope, not in dB: " + level);
        }
        return level;
    }
}
