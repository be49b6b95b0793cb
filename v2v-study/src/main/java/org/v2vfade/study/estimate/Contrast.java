package org.v2vfade.study.estimate;

/**
 * One error rate against another, from sweep points that share their seeds. The intervals are Zou and Donner's: each
 * side's variance is recovered from its own interval, so they keep all of its caution, and the correlation between the
 * replications is then taken out.
 *
 * @param difference the first less the second
 * @param ratio the first over the second
 */
public record Contrast(Interval difference, Interval ratio) {
    public static Contrast of(Losses first, Losses second) {
        Interval a = first.rate();
        Interval b = second.rate();
        double quotient = b.value() > 0 ? a.value() / b.value() : Double.NaN;
        if (!a.hasInterval() || !b.hasInterval()) {
            return new Contrast(Interval.bare(a.value() - b.value()), Interval.bare(quotient));
        }
        double r = correlation(first, second);
        Interval difference = subtract(a, b, r);
        if (a.low() == 0 || b.low() == 0) {
            return new Contrast(
                    difference,
                    new Interval(quotient, a.low() / b.high(), b.low() > 0 ? a.high() / b.low() : Double.NaN));
        }
        Interval log = subtract(log(a), log(b), r);
        return new Contrast(difference, new Interval(quotient, StrictMath.exp(log.low()), StrictMath.exp(log.high())));
    }

    private static Interval log(Interval x) {
        return new Interval(StrictMath.log(x.value()), StrictMath.log(x.low()), StrictMath.log(x.high()));
    }

    private static Interval subtract(Interval a, Interval b, double r) {
        double value = a.value() - b.value();
        return new Interval(
                value,
                value - margin(a.value() - a.low(), b.high() - b.value(), r),
                value + margin(a.high() - a.value(), b.value() - b.low(), r));
    }

    private static double margin(double x, double y, double r) {
        return Math.sqrt(x * x + y * y - 2 * r * x * y);
    }

    /** A cautious one: a standard error below what was seen, and never so high that one more loss would not fit. */
    private static double correlation(Losses first, Losses second) {
        double[] x = first.residuals();
        double[] y = second.residuals();
        int pairs = Math.min(x.length, y.length);
        double xy = 0;
        double xx = 0;
        double yy = 0;
        for (int i = 0; i < pairs; i++) {
            xy += x[i] * y[i];
            xx += x[i] * x[i];
            yy += y[i] * y[i];
        }
        if (pairs <= 3 || !(xy > 0)) {
            return 0;
        }
        double seen = Math.min(1, xy / Math.sqrt(xx * yy));
        double step = StrictMath.tanh(1 / Math.sqrt(pairs - 3.0));
        // Replications that only one side has are not paired.
        double shared = Math.sqrt(Math.min(first.replications(), second.replications())
                / (double) Math.max(first.replications(), second.replications()));
        double limit = 1 - Math.max(oneEvent(first.rate()), oneEvent(second.rate()));
        return Math.max(0, Math.min(limit, shared * (seen - step) / (1 - seen * step)));
    }

    /** One over the number of independent events that would give an interval so wide. */
    private static double oneEvent(Interval rate) {
        double relative =
                (rate.high() - rate.low()) / (2 * Ratio.NORMAL_QUANTILE * Math.min(rate.value(), 1 - rate.value()));
        return relative * relative;
    }
}
