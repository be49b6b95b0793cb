package org.v2vfade.scenario.document;

import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.v2vfade.sim.input.BadInputException;
import org.v2vfade.sim.input.Clock;
import org.v2vfade.sim.input.Dimension;

/** The types of values that are not plain quantities. */
public final class Values {
    /** A time from zero, not rounded. */
    public static final ValueType<Double> SECONDS = quantity(Dimension.TIME, "0 s", "1e9 s");

    /** A time from zero, in nanoseconds. */
    public static final ValueType<Long> INSTANT = nanos("0 s");

    /** A time of at least a nanosecond, in nanoseconds. */
    public static final ValueType<Long> PERIOD = nanos("1 ns");

    /** The same, or as a frequency. */
    public static final ValueType<Long> PERIOD_OR_FREQUENCY = new ValueType<>(
            text -> text.toLowerCase(Locale.ROOT).endsWith("hz")
                    ? Long.valueOf(Math.round(1e9
                            / quantity(Dimension.FREQUENCY, "1e-9 Hz", "1 GHz").parse(text)))
                    : PERIOD.parse(text),
            PERIOD.schema().or(Schema.ref(Dimension.FREQUENCY)));

    /** An instant on a trace's clock, in nanoseconds: a time with its unit, h:m:s, or a date and time. */
    public static final ValueType<Long> CLOCK_TIME = new ValueType<>(
            Values::clockTime,
            Schema.ref(Dimension.TIME)
                    .or(Schema.of("type", "string", "pattern", "[0-9]:[0-9]"))
                    .named("instant"));

    public static final ValueType<String> TEXT = ValueType.shaped(Schema.of("type", List.of("string", "number")));

    public static final ValueType<Boolean> FLAG = new ValueType<>(
            text -> flag(text).orElseThrow(() -> mustBe("true or false", text)), Schema.of("type", "boolean"));

    private Values() {}

    /** The refusal of a value. Its message follows the name of the key. */
    public static IllegalArgumentException mustBe(String wanted, String text) {
        return new IllegalArgumentException("must be " + wanted + ", not " + BadInputException.quote(text));
    }

    private static ValueType<Long> nanos(String min) {
        return quantity(Dimension.TIME, min, "1e9 s").map(seconds -> Math.round(seconds * 1e9));
    }

    /** A quantity between inclusive limits, which are written with their units. */
    public static ValueType<Double> quantity(Dimension dimension, String min, String max) {
        return new ValueType<>(between(dimension::parse, min, max), Schema.ref(dimension));
    }

    private static Function<String, Double> between(ToDoubleFunction<String> parser, String min, String max) {
        double low = parser.applyAsDouble(min);
        double high = parser.applyAsDouble(max);
        return text -> {
            double value = parser.applyAsDouble(text);
            if (!(value >= low && value <= high)) {
                throw mustBe("from " + min + " to " + max, text);
            }
            return value;
        };
    }

    public static ValueType<Double> number(String min, String max) {
        return new ValueType<>(
                between(Dimension::number, min, max), Schema.of("type", "number", "minimum", min, "maximum", max));
    }

    /** Takes {@code 1e6} and {@code 200.0} too. */
    public static ValueType<Long> whole(long min, long max) {
        Schema integer = Schema.of("type", "integer");
        return new ValueType<>(
                text -> whole(text, min, max),
                max == Long.MAX_VALUE ? integer : integer.and("minimum", min, "maximum", max));
    }

    public static ValueType<Integer> count(int min, int max) {
        return whole(min, max).map(Long::intValue);
    }

    private static long whole(String text, long min, long max) {
        String cause = "must be a whole number from " + min + " to " + max + ", not " + BadInputException.quote(text);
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
    }

    /** One of some lower-case words, in any letter case. */
    public static ValueType<String> oneOf(List<String> words) {
        return new ValueType<>(
                text -> {
                    String word = text.toLowerCase(Locale.ROOT);
                    if (!words.contains(word)) {
                        throw new IllegalArgumentException("must be one of " + String.join(", ", words) + ", not "
                                + BadInputException.quote(text) + "." + Spelling.hint(word, words));
                    }
                    return word;
                },
                Schema.of("enum", words));
    }

    public static ValueType<String> oneOf(String... words) {
        return oneOf(List.of(words));
    }

    /** One of some constants, by its {@link #word}. */
    public static <E extends Enum<E>> ValueType<E> constant(List<E> constants) {
        List<String> words = constants.stream().map(Values::word).toList();
        return oneOf(words).map(word -> constants.get(words.indexOf(word)));
    }

    /** A constant's name in lower case, with hyphens. */
    public static String word(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    private static long clockTime(String text) {
        long nanos = text.contains(":") ? Clock.nanos(text, Double.NaN, 1) : -1;
        return nanos >= 0
                ? nanos
                : Math.round(quantity(Dimension.TIME, "0 s", "3e9 s").parse(text) * 1e9);
    }

    /** Empty for any other word. */
    public static Optional<Boolean> flag(String text) {
        return switch (text.toLowerCase(Locale.ROOT)) {
            case "true", "yes", "on" -> Optional.of(true);
            case "false", "no", "off" -> Optional.of(false);
            default -> Optional.empty();
        };
    }

    /** Parses the value of a command's option. */
    public static <T> T option(String name, String text, Function<String, T> parser) {
        try {
            return parser.apply(text);
        } catch (IllegalArgumentException e) {
            throw new BadInputException(name + " " + e.getMessage());
        }
    }
}
