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

    /** Ends it at a value if some series go lower, as a theory's tail may by many decades. */
    public Axis notUnder(double least, List<Series> series) {
        return series.stream()
                        .flatMap(curve -> curve.points().stream())
                        .anyMatch(point -> shows(point.y()) && point.y() < least)
                ? between(least, max)
                : this;
    }

    boolean shows(double value) {
        return Double.isFinite(value) && (!log || value > 0);
    }
}
