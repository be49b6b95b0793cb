package org.v2vfade.study.estimate;

/** A value with its 95 % interval. Each is NaN where the run says nothing of it. */
public record Interval(double value, double low, double high) {
    public static final Interval UNKNOWN = new Interval(Double.NaN, Double.NaN, Double.NaN);

    static Interval bare(double value) {
        return new Interval(value, Double.NaN, Double.NaN);
    }

    public boolean hasInterval() {
        return !Double.isNaN(low) || !Double.isNaN(high);
    }

    /** Cut to the values that are possible. */
    Interval within(double least, double most) {
        double inside = Math.max(least, Math.min(most, value));
        return new Interval(inside, Math.max(least, Math.min(inside, low)), Math.min(most, Math.max(inside, high)));
    }

    Interval over(double divisor) {
        return new Interval(value / divisor, low / divisor, high / divisor);
    }
}
