package org.v2vfade.study.estimate;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.commons.math3.distribution.TDistribution;

/**
 * A total over a total, such as losses over attempts, gathered from independent groups: replications or batches.
 * Packets on a link are correlated, so the interval comes from the spread between groups. A few groups may agree by
 * chance, so it is never narrower than independent trials would make it.
 */
final class Ratio {
    private static final double TAIL = 0.025;
    static final double NORMAL_QUANTILE = 1.959963984540054;
    private static final int FEW = 10;
    private static final Map<Long, Double> T_QUANTILES = new ConcurrentHashMap<>();

    private final boolean intervals;
    private long groups;
    private double numerator;
    private double denominator;

    // Sums about the first group's ratio, so that the variance does not vanish in rounding.
    private double pivot;
    private double residualSquares;
    private double residualProducts;
    private double denominatorSquares;

    /** Groups that are not independent give a value and no interval. */
    Ratio(boolean intervals) {
        this.intervals = intervals;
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

    long numerator() {
        return (long) numerator;
    }

    long denominator() {
        return (long) denominator;
    }

    /** NaN when both totals are zero. */
    double value() {
        return numerator / denominator;
    }

    /** The ratio as a share of some trials. */
    Interval proportion() {
        return proportion(1);
    }

    /**
     * The ratio as a share of a whole, in which a trial has the given size: Wilson's interval, with Student's quantile,
     * at the number of independent trials that would have given the spread seen. A share of exactly 0 or 1 shows
     * nothing of the correlation, so each group then counts as one trial, unless the caller knows more.
     */
    Interval proportion(double trial) {
        return proportion(trial, Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY);
    }

    /** The ratio as a share of some trials, of which at most so many count together, or fail to count together. */
    Interval proportion(double countTogether, double failTogether) {
        return proportion(1, countTogether, failTogether);
    }

    private Interval proportion(double trial, double countTogether, double failTogether) {
        double p = Math.min(1, value());
        if (groups == 0 || !intervals) {
            return groups == 0 ? Interval.UNKNOWN : Interval.bare(p);
        }
        if (groups == 1) {
            return new Interval(p, 0, 1);
        }
        if (p == 0 || p == 1) {
            double bound = StrictMath.pow(
                    TAIL, 1.0 / Math.max((double) groups, denominator / (p == 0 ? countTogether : failTogether)));
            return p == 0 ? new Interval(0, 0, 1 - bound) : new Interval(1, bound, 1);
        }
        double half = halfWidth(trial * p * (1 - p));
        double shrink = half * half / (p * (1 - p));
        double centre = (p + shrink / 2) / (1 + shrink);
        double spread = Math.sqrt(half * half + shrink * shrink / 4) / (1 + shrink);
        return new Interval(p, Math.max(0, Math.min(p, centre - spread)), Math.min(1, Math.max(p, centre + spread)));
    }

    /**
     * The ratio as the mean of something that is at least one unit long, as a burst or a gap is. The interval is
     * Wilson's for what exceeds that unit, with a variance in proportion to it. With no excess there is no spread to go
     * by.
     */
    Interval mean(double unit) {
        double excess = value() - unit;
        if (!intervals || groups < 2 || excess * denominator < unit / 2) {
            return Interval.bare(value());
        }
        double half = halfWidth(unit * excess);
        double shift = half * half / excess / 2;
        double spread = Math.sqrt(half * half + shift * shift);
        // Having an interval at all takes some excess, which a lower end from only a few would overrate.
        boolean few = excess * denominator < FEW * unit;
        return new Interval(value(), few ? unit : value() + shift - spread, value() + shift + spread);
    }

    Ratio copy() {
        Ratio copy = new Ratio(intervals);
        copy.groups = groups;
        copy.numerator = numerator;
        copy.denominator = denominator;
        copy.pivot = pivot;
        copy.residualSquares = residualSquares;
        copy.residualProducts = residualProducts;
        copy.denominatorSquares = denominatorSquares;
        return copy;
    }

    /** Student's quantile times the delta method's standard error, or what trials with a given variance have. */
    private double halfWidth(double leastVariance) {
        double shift = value() - pivot;
        double squares =
                Math.max(0, residualSquares - 2 * shift * residualProducts + shift * shift * denominatorSquares);
        double t = T_QUANTILES.computeIfAbsent(
                groups - 1, df -> new TDistribution(null, (double) df).inverseCumulativeProbability(1 - TAIL));
        return Math.max(
                t * Math.sqrt(squares * groups / (groups - 1)) / denominator,
                NORMAL_QUANTILE * Math.sqrt(leastVariance / denominator));
    }
}
