package org.v2vfade.cli.plot;

/** An axis, whose label carries its unit. A limit that is NaN follows the data. */
public record Axis(String label, boolean log, double min, double max) {
    public static Axis linear(String label) {
        return new Axis(label, false, Double.NaN, Double.NaN);
    }

    public static Axis log(String label) {
        return new Axis(label, true, Double.NaN, Double.NaN);
    }

    public Axis between(double low, double high) {
        return new Axis(label, log, low, high);
    }

    boolean shows(double value) {
        return Double.isFinite(value) && (!log || value > 0);
    }
}
