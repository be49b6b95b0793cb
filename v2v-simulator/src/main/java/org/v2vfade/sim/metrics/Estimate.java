package org.v2vfade.sim.metrics;

/** A value with its 95 % interval. Each is NaN where the run says nothing of it. */
public record Estimate(double value, double low, double high) {
    public static final Estimate UNKNOWN = new Estimate(Double.NaN, Double.NaN, Double.NaN);

    Estimate over(double divisor) {
        return new Estimate(value / divisor, low / divisor, high / divisor);
    }
}
