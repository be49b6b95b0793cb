package org.v2vfade.fading.provider;

import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Parses parameters' values that carry a unit, and lists of values. A fault is an {@link IllegalArgumentException}. */
final class Quantities {
    /** The value in SI units is the number times the first factor, over the second. */
    private static final Map<String, double[]> SPEEDS = Map.of(
            "m/s", new double[] {1, 1},
            "mps", new double[] {1, 1},
            "km/h", new double[] {1, 3.6},
            "kmh", new double[] {1, 3.6},
            "kph", new double[] {1, 3.6},
            "kmph", new double[] {1, 3.6},
            "mph", new double[] {0.44704, 1});

    private static final Map<String, double[]> LENGTHS = Map.of("m", new double[] {1, 1}, "km", new double[] {1000, 1});
    private static final Pattern WITH_UNIT = Pattern.compile("(.*[0-9.])([^0-9.]*)", Pattern.DOTALL);

    private Quantities() {}

    static double metresPerSecond(String text, double max) {
        return inSiUnits(text, SPEEDS, max);
    }

    static double metres(String text) {
        return inSiUnits(text, LENGTHS, Double.MAX_VALUE);
    }

    /** Only zero may go without a unit, and nothing may be negative. */
    private static double inSiUnits(String text, Map<String, double[]> units, double max) {
        Matcher parts = WITH_UNIT.matcher(text);
        if (!parts.matches()) {
            throw new IllegalArgumentException("no number");
        }
        double number = new BigDecimal(parts.group(1).strip()).doubleValue();
        String unit = parts.group(2).strip().toLowerCase(Locale.ROOT);
        if (number == 0 && unit.isEmpty()) {
            return 0;
        }
        double[] factors = units.get(unit);
        double value = factors == null ? Double.NaN : number * factors[0] / factors[1];
        if (!(value >= 0 && value <= max)) {
            throw new IllegalArgumentException("no known unit, or out of range");
        }
        return value;
    }

    /** A list in square brackets, or one value without them. */
    static <T> List<T> list(String text, Function<String, T> element) {
        if (!text.startsWith("[") || !text.endsWith("]")) {
            return List.of(element.apply(text));
        }
        String inside = text.substring(1, text.length() - 1);
        return inside.isBlank()
                ? List.of()
                : Stream.of(inside.split(",", -1))
                        .map(String::strip)
                        .map(element)
                        .toList();
    }
}
