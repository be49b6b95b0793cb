package org.v2vfade.report.plot;

import java.util.List;

/**
 * An axis, whose label carries its unit. A limit that is NaN follows the data.
 *
 * @param categories names for the values 0, 1 and so on; empty on an axis of numbers
 */
public record Axis(String label, boolean log, double min, double max, List<String> categories) {
    public static Axis linear(String label) {
        return new Axis(label, false, Double.NaN, Double.NaN, List.of());
    }

    public static Axis log(String label) {
        return new Axis(label, true, Double.NaN, Double.NaN, List.of());
    }

    public static Axis categories(List<String> names) {
        return new Axis("", false, -0.5, names.size() - 0.5, names);
    }

    public Axis between(double low, double high) {
        return new Axis(label, log, low, high, categories);
    }

    boolean shows(double value) {
        return Double.isFinite(value) && (!log || value > 0);
    }
}
