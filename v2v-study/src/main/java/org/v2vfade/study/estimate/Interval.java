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

    /** For a share: lets that much of the rest join it. */
    Interval orMore(double share) {
        return new Interval(value, low, high + share * (1 - high));
    }

    /** For a share: lets that much of it leave. */
    Interval orLess(double share) {
        return new Interval(value, low * (1 - share), high);
    }

    /** Reaches up to at least a multiple of the value. */
    Interval upTo(double factor) {
        return new Interval(value, low, Double.isFinite(factor) ? Math.max(high, value * factor) : Double.NaN);
    }

    Interval over(double divisor) {
        return new Interval(value / divisor, low / divisor, high / divisor);
    }
}
