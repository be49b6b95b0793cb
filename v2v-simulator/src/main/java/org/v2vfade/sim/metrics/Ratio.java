package org.v2vfade.sim.metrics;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.commons.math3.distribution.TDistribution;

/**
 * A total over a total, such as losses over attempts, gathered from independent groups: replications or batches.
 * Packets on a link are correlated, so the interval comes from the spread between groups and never from a count.
 */
public final class Ratio {
    private static final double TAIL = 0.025;
    private static final Map<Long, Double> T_QUANTILES = new ConcurrentHashMap<>();

    private long groups;
    private long numerator;
    private long denominator;

    // Sums about the first group's ratio, so that the variance does not vanish in rounding.
    private double pivot;
    private double residualSquares;
    private double residualProducts;
    private double denominatorSquares;

    /** Adds a group. One with nothing in its denominator holds no information, and is not counted. */
    public void add(long top, long bottom) {
        if (bottom == 0) {
            return;
        }
        if (groups++ == 0) {
            pivot = top / (double) bottom;
        }
        double residual = top - pivot * bottom;
        numerator += top;
        denominator += bottom;
        residualSquares += residual * residual;
        residualProducts += residual * bottom;
        denominatorSquares += (double) bottom * bottom;
    }

    public long numerator() {
        return numerator;
    }

    public long denominator() {
        return denominator;
    }

    /** NaN when the denominator is zero. */
    public double value() {
        return numerator / (double) denominator;
    }

    /**
     * The ratio as a share of a whole: Wilson's interval, with Student's quantile, at the number of independent trials
     * that would have given the spread seen. A share of exactly 0 or 1 shows nothing of the correlation, so each group
     * then counts as one trial.
     */
    public Estimate proportion() {
        double p = value();
        if (groups < 2) {
            return groups == 0 ? Estimate.UNKNOWN : new Estimate(p, 0, 1);
        }
        if (numerator == 0 || numerator == denominator) {
            double bound = StrictMath.pow(TAIL, 1.0 / groups);
            return numerator == 0 ? new Estimate(0, 0, 1 - bound) : new Estimate(1, bound, 1);
        }
        double half = halfWidth();
        double shrink = half * half / (p * (1 - p));
        double centre = (p + shrink / 2) / (1 + shrink);
        double spread = Math.sqrt(half * half + shrink * shrink / 4) / (1 + shrink);
        return new Estimate(p, Math.max(0, Math.min(p, centre - spread)), Math.min(1, Math.max(p, centre + spread)));
    }

    /** The ratio as the mean of something that is not negative. */
    Estimate mean() {
        double half = groups < 2 ? Double.NaN : halfWidth();
        return new Estimate(value(), Math.max(0, value() - half), value() + half);
    }

    Ratio copy() {
        Ratio copy = new Ratio();
        copy.groups = groups;
        copy.numerator = numerator;
        copy.denominator = denominator;
        copy.pivot = pivot;
        copy.residualSquares = residualSquares;
        copy.residualProducts = residualProducts;
        copy.denominatorSquares = denominatorSquares;
        return copy;
    }

    /** Student's quantile times the delta method's standard error. */
    private double halfWidth() {
        double shift = value() - pivot;
        double squares =
                Math.max(0, residualSquares - 2 * shift * residualProducts + shift * shift * denominatorSquares);
        double t = T_QUANTILES.computeIfAbsent(
                groups - 1, df -> new TDistribution(null, (double) df).inverseCumulativeProbability(1 - TAIL));
        return t * Math.sqrt(squares * groups / (groups - 1)) / denominator;
    }
}
