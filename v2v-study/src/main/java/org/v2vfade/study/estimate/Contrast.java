package org.v2vfade.study.estimate;

import java.util.BitSet;
import java.util.DoubleSummaryStatistics;

/**
 * One estimate against another, from sweep points that share their seeds. With enough eventful replications, the
 * intervals come from the spread of the paired differences. Otherwise they join the two sides' own intervals.
 *
 * @param difference the first less the second
 * @param ratio the first over the second
 */
public record Contrast(double first, double second, Interval difference, Interval ratio) {
    public static Contrast of(Side first, Side second) {
        Interval a = first.interval;
        Interval b = second.interval;
        double difference = a.value() - b.value();
        double quotient = b.value() > 0 ? a.value() / b.value() : Double.NaN;
        if (!a.hasInterval() || !b.hasInterval()) {
            return new Contrast(a.value(), b.value(), Interval.bare(difference), Interval.bare(quotient));
        }
        BitSet either = first.groups.eventful();
        either.or(second.groups.eventful());
        boolean pairs = Math.min(first.groups.kept(), second.groups.kept()) >= Paired.ENOUGH;
        boolean both = first.groups.isOftenEventful() && second.groups.isOftenEventful() && quotient > 0;
        return new Contrast(
                a.value(),
                b.value(),
                pairs && either.cardinality() >= Paired.ENOUGH ? paired(difference, first, 1, second, 1) : joined(a, b),
                both
                        ? exp(paired(StrictMath.log(quotient), first, 1 / a.value(), second, 1 / b.value()), quotient)
                        : joinedRatio(a, b, quotient));
    }

    /** Zou and Donner's rule, for two estimates that may be independent. */
    private static Interval joined(Interval a, Interval b) {
        double value = a.value() - b.value();
        return new Interval(
                value,
                value - StrictMath.hypot(a.value() - a.low(), b.high() - b.value()),
                value + StrictMath.hypot(a.high() - a.value(), b.value() - b.low()));
    }

    private static Interval joinedRatio(Interval a, Interval b, double quotient) {
        return a.low() > 0 && b.low() > 0
                ? exp(joined(log(a), log(b)), quotient)
                : new Interval(
                        quotient,
                        b.high() > 0 ? a.low() / b.high() : Double.NaN,
                        b.low() > 0 ? a.high() / b.low() : Double.NaN);
    }

    private static Interval log(Interval x) {
        return new Interval(StrictMath.log(x.value()), StrictMath.log(x.low()), StrictMath.log(x.high()));
    }

    private static Interval exp(Interval log, double value) {
        return new Interval(value, StrictMath.exp(log.low()), StrictMath.exp(log.high()));
    }

    /** Around a value that changes as the first side times a weight, less the second times another. */
    private static Interval paired(double value, Side a, double aWeight, Side b, double bWeight) {
        double xy = 0;
        double xx = 0;
        double yy = 0;
        DoubleSummaryStatistics pulls = new DoubleSummaryStatistics();
        for (int i = 0; i < Math.min(a.groups.kept(), b.groups.kept()); i++) {
            double x = aWeight * a.groups.pull(i);
            double y = bWeight * b.groups.pull(i);
            xy += x * y;
            xx += x * x;
            yy += y * y;
            pulls.accept(x - y);
        }
        long fewer = Math.min(a.groups.ratio.groups(), b.groups.ratio.groups());
        // Replications that only one side has are not paired.
        double shared = Math.sqrt(fewer / (double) Math.max(a.groups.ratio.groups(), b.groups.ratio.groups()));
        double correlation = xx * yy > 0 ? shared * xy / Math.sqrt(xx * yy) : 0;
        double x = aWeight * a.groups.ratio.standardError();
        double y = bWeight * b.groups.ratio.standardError();
        double error = Math.sqrt(Math.max(0, x * x + y * y - 2 * correlation * x * y));
        double half = Ratio.quantile(fewer) * error;
        // The lump is the most that one replication has pulled the value that way.
        double down = Math.max(bWeight * b.step, -pulls.getMin());
        double up = Math.max(aWeight * a.step, pulls.getMax());
        return new Interval(value, value - Ratio.margin(half, down), value + Ratio.margin(half, up));
    }
}
