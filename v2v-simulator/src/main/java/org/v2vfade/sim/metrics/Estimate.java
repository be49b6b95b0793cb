package org.v2vfade.sim.metrics;

/** A value with its 95 % interval. Each is NaN where the run says nothing of it. */
public record Estimate(double value, double low, double high) {
    public static final Estimate UNKNOWN = new Estimate(Double.NaN, Double.NaN, Double.NaN);

    static Estimate bare(double value) {
        return new Estimate(value, Double.NaN, Double.NaN);
    }

    public boolean hasInterval() {
        return !Double.isNaN(low) || !Double.isNaN(high);
    }

    /** For a share: lets that much of the rest join it. */
    Estimate orMore(double share) {
        return new Estimate(value, low, high + share * (1 - high));
    }

    /** For a share: lets that much of it leave. */
    Estimate orLess(double share) {
        return new Estimate(value, low * (1 - share), high);
    }

    /** Reaches up to at least a multiple of the value. */
    Estimate upTo(double factor) {
        return new Estimate(value, low, Double.isFinite(factor) ? Math.max(high, value * factor) : Double.NaN);
    }

    Estimate over(double divisor) {
        return new Estimate(value / divisor, low / divisor, high / divisor);
    }
}
