package org.v2vfade.cli.document;

import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.v2vfade.sim.input.BadInputException;
import org.v2vfade.sim.input.Clock;

/** Parsers for {@link Section}. Each exception's message follows the name of the key. */
public final class Values {
    /** A time from zero, in nanoseconds. */
    public static final Function<String, Long> INSTANT = nanos("0 s");

    /** A time of at least a nanosecond, in nanoseconds. */
    public static final Function<String, Long> PERIOD = nanos("1 ns");

    private Values() {}

    private static Function<String, Long> nanos(String min) {
        return Dimension.TIME.between(min, "1e9 s").andThen(seconds -> Math.round(seconds * 1e9));
    }

    static Function<String, Double> between(ToDoubleFunction<String> parser, String min, String max) {
        double low = parser.applyAsDouble(min);
        double high = parser.applyAsDouble(max);
        return text -> {
            double value = parser.applyAsDouble(text);
            if (!(value >= low && value <= high)) {
                throw new IllegalArgumentException(
                        "must be from " + min + " to " + max + ", not " + BadInputException.quote(text));
            }
            return value;
        };
    }

    public static Function<String, Double> number(String min, String max) {
        return between(Dimension::number, min, max);
    }

    /** Takes {@code 1e6} and {@code 200.0} too. */
    public static Function<String, Long> whole(long min, long max) {
        return text -> {
            String cause =
                    "must be a whole number from " + min + " to " + max + ", not " + BadInputException.quote(text);
            try {
                // 1.000 is a thousand to many users.
                if (text.length() < 40 && !text.matches(".*\\.\\d{3}")) {
                    long value = new BigDecimal(text).longValueExact();
                    if (value >= min && value <= max) {
                        return value;
                    }
                }
            } catch (NumberFormatException | ArithmeticException e) {
                throw new IllegalArgumentException(cause, e);
            }
            throw new IllegalArgumentException(cause);
        };
    }

    /** One of some lower-case words, in any letter case. */
    public static Function<String, String> oneOf(List<String> words) {
        return text -> {
            String word = text.toLowerCase(Locale.ROOT);
            if (!words.contains(word)) {
                throw new IllegalArgumentException("must be one of " + String.join(", ", words) + ", not "
                        + BadInputException.quote(text) + "." + Spelling.hint(word, words));
            }
            return word;
        };
    }

    /** An instant on a trace's clock, in nanoseconds: a time with its unit, h:m:s, or a date and time. */
    public static long clockTime(String text) {
        long nanos = text.contains(":") ? Clock.nanos(text, 1) : -1;
        return nanos >= 0
                ? nanos
                : Math.round(Dimension.TIME.between("0 s", "3e9 s").apply(text) * 1e9);
    }

    public static boolean flag(String text) {
        return switch (text.toLowerCase(Locale.ROOT)) {
            case "true", "yes", "on" -> true;
            case "false", "no", "off" -> false;
            default ->
                throw new IllegalArgumentException("must be true or false, not " + BadInputException.quote(text));
        };
    }
}
