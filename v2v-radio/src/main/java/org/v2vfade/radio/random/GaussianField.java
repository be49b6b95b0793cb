package org.v2vfade.radio.random;

import org.apache.commons.math3.special.Erf;

/**
 * Standard normal processes along a line, worked out from a key on each call. Nothing is stored, so they are the same
 * in both directions of a link and for any order of queries.
 */
public final class GaussianField {
    private static final int QUANTILES = 1 << 12;
    private static final int LEVELS = 8;

    /** Values this many decorrelation lengths apart are drawn independently; the true correlation is 0.0003. */
    private static final double SPAN = 8;

    private static final double[] NORMAL = new double[QUANTILES];
    private static final double[] PULL = new double[LEVELS];
    private static final double[] SPREAD = new double[LEVELS];
    private static final double FINEST_CORRELATION = StrictMath.exp(-SPAN / (1 << LEVELS));

    static {
        double power = 0;
        for (int i = 0; i < QUANTILES; i++) {
            NORMAL[i] = quantile((i + 0.5) / QUANTILES);
            power += NORMAL[i] * NORMAL[i] / QUANTILES;
        }
        for (int i = 0; i < QUANTILES; i++) {
            NORMAL[i] /= Math.sqrt(power);
        }
        for (int level = 0; level < LEVELS; level++) {
            double half = SPAN / (2 << level);
            PULL[level] = 1 / (2 * StrictMath.cosh(half));
            SPREAD[level] = Math.sqrt(StrictMath.tanh(half));
        }
    }

    private GaussianField() {}

    /** The value that a standard normal variable is below with the given chance. */
    public static double quantile(double chance) {
        return Math.sqrt(2) * Erf.erfInv(2 * chance - 1);
    }

    /**
     * A process whose correlation is exp(-distance). It is Markov, so the middle of an interval depends on its two ends
     * alone, and eight halvings reach any point to 1/32.
     */
    public static double exponential(long key, double position) {
        double scaled = position / SPAN + Draws.uniform(key, -2);
        double cell = Math.floor(scaled);
        double t = scaled - cell;
        long left = (long) cell << LEVELS;
        double a = normal(key, left);
        double b = normal(key, left + (1 << LEVELS));
        for (int level = 0; level < LEVELS; level++) {
            long middle = left + (1L << (LEVELS - 1 - level));
            double value = PULL[level] * (a + b) + SPREAD[level] * normal(key, middle);
            boolean upper = t >= 0.5;
            t = 2 * t - (upper ? 1 : 0);
            left = upper ? middle : left;
            a = upper ? value : a;
            b = upper ? b : value;
        }
        return blend(a, b, t, FINEST_CORRELATION);
    }

    /** A process that glides between independent values one unit apart, so that it crosses a level without flicker. */
    public static double smooth(long key, double position) {
        double shifted = position + Draws.uniform(key, -2);
        double cell = Math.floor(shifted);
        return blend(normal(key, (long) cell), normal(key, (long) cell + 1), shifted - cell, 0);
    }

    /** Interpolates, and restores the variance that interpolation loses. */
    private static double blend(double a, double b, double t, double correlation) {
        return (a + t * (b - a)) / Math.sqrt(1 - 2 * t * (1 - t) * (1 - correlation));
    }

    private static double normal(long key, long index) {
        return NORMAL[(int) Draws.key(key, index) & (QUANTILES - 1)];
    }
}
