package org.v2vfade.study.estimate;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.commons.math3.distribution.TDistribution;

/**
 * A total over a total, such as losses over attempts, gathered from independent groups: replications or batches.
 * Packets on a link are correlated, so its interval comes from the spread between the groups.
 */
final class Ratio {
    /** An event that was never seen may still be expected this often: Poisson's bound at 97.5 %. */
    static final double UNSEEN = 3.689;

    private static final double NORMAL_QUANTILE = 1.959963984540054;
    private static final Map<Long, Double> T_QUANTILES = new ConcurrentHashMap<>();

    private final int leastGroups;
    private long groups;
    private double numerator;
    private double denominator;

    // Sums about the first group's ratio, so that the variance does not vanish in rounding.
    private double pivot;
    private double residualSquares;
    private double residualProducts;
    private double denominatorSquares;

    /** With fewer groups than that, it has a value and no interval. */
    Ratio(int leastGroups) {
        this.leastGroups = leastGroups;
    }

    /** Adds a group. One with nothing in its denominator says nothing of the spread. */
    void add(double top, double bottom) {
        numerator += top;
        if (bottom == 0) {
            return;
        }
        if (groups++ == 0) {
            pivot = top / bottom;
        }
        double residual = top - pivot * bottom;
        denominator += bottom;
        residualSquares += residual * residual;
        residualProducts += residual * bottom;
        denominatorSquares += bottom * bottom;
    }

    double numerator() {
        return numerator;
    }

    double denominator() {
        return denominator;
    }

    long groups() {
        return groups;
    }

    /** NaN when the denominator is zero. */
    double value() {
        return groups == 0 ? Double.NaN : numerator / denominator;
    }

    /** The ratio as a share of trials, of which so many may count together, or fail to count together. */
    Interval share(double countTogether, double failTogether) {
        double p = Math.min(1, value());
        return interval(p * (1 - p), failTogether * p, countTogether * (1 - p)).within(0, 1);
    }

    /**
     * The one rule for every interval. The spread is never taken to be less than independent trials would have.
     *
     * @param leastVariance of one such trial
     * @param down how far one more lump could pull the numerator below what the value predicts
     * @param up the same, above it
     */
    Interval interval(double leastVariance, double down, double up) {
        if (groups < leastGroups) {
            return Interval.bare(value());
        }
        double half = Math.max(
                quantile(groups) * standardError(),
                NORMAL_QUANTILE * Math.sqrt(Math.max(0, leastVariance) / denominator));
        return new Interval(
                value(), value() - margin(half, down / denominator), value() + margin(half, up / denominator));
    }

    /**
     * How far an end lies from the value: the half-width when lumps are small, and {@link #UNSEEN} lumps when it is
     * zero.
     */
    static double margin(double halfWidth, double lump) {
        return lump + StrictMath.hypot(halfWidth, (UNSEEN - 1) * lump);
    }

    /** By the delta method. */
    double standardError() {
        double shift = value() - pivot;
        double squares =
                Math.max(0, residualSquares - 2 * shift * residualProducts + shift * shift * denominatorSquares);
        return Math.sqrt(squares * groups / (groups - 1)) / denominator;
    }

    /** Student's, for so many groups. */
    static double quantile(long groups) {
        return T_QUANTILES.computeIfAbsent(
                groups - 1, df -> new TDistribution(null, (double) df).inverseCumulativeProbability(0.975));
    }

    Ratio copy() {
        Ratio copy = new Ratio(leastGroups);
        copy.groups = groups;
        copy.numerator = numerator;
        copy.denominator = denominator;
        copy.pivot = pivot;
        copy.residualSquares = residualSquares;
        copy.residualProducts = residualProducts;
        copy.denominatorSquares = denominatorSquares;
        return copy;
    }
}
