package org.v2vfade.report.plot;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * One curve. Curves with the same colour number belong together.
 *
 * @param inLegend false for a line that the marks of its colour already name
 */
public record Series(String label, Style style, int colour, boolean inLegend, List<Point> points) {
    /** Theory is drawn as lines, and simulation as marks. */
    public enum Style {
        LINE,
        DASHED,
        MARKS,
        JOINED_MARKS,
        CROSSES,
        DOTS
    }

    /** A value with its interval; the interval is the value itself where there is none. */
    public record Point(double x, double y, double low, double high) {
        public Point(double x, double y) {
            this(x, y, y, y);
        }
    }

    public static Series of(String label, Style style, int colour, double[] xs, DoubleUnaryOperator y) {
        return indexed(label, style, colour, xs, i -> y.applyAsDouble(xs[i]));
    }

    public static Series indexed(String label, Style style, int colour, double[] xs, IntToDoubleFunction y) {
        return of(
                label,
                style,
                colour,
                IntStream.range(0, xs.length).mapToObj(i -> new Point(xs[i], y.applyAsDouble(i))));
    }

    public static Series of(String label, Style style, int colour, Stream<Point> points) {
        return new Series(label, style, colour, true, points.toList());
    }

    /** The theory that goes with the marks of the same colour. */
    public static Series theory(String label, int colour, double[] xs, DoubleUnaryOperator y) {
        return of(label + ", theory", Style.LINE, colour, xs, y).unlisted();
    }

    public Series unlisted() {
        return new Series(label, style, colour, false, points);
    }

    /** Evenly spaced values, both ends included. */
    public static double[] grid(double from, double to, int steps) {
        return IntStream.rangeClosed(0, steps)
                .mapToDouble(i -> from + (to - from) * i / steps)
                .toArray();
    }
}
