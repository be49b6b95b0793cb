package org.v2vfade.api;

import java.math.BigDecimal;
import java.util.function.Function;
import java.util.regex.Pattern;

/**
 * A provider's typed parameter. Users give values as text, from a scenario file or a simulator's attribute, and the
 * parameter parses and checks them. A list arrives as {@code [16, 32]}.
 *
 * @param <T> the type of the parsed value
 */
public final class Parameter<T> {
    static final Pattern NAME = Pattern.compile("[a-z][a-z0-9]*(-[a-z0-9]+)*");

    private final String name;
    private final String description;
    private final String expected;
    private final String defaultText;
    private final Function<String, T> parser;

    private Parameter(
            String name, String description, String expected, String defaultText, Function<String, T> parser) {
        if (!NAME.matcher(name).matches() || name.equals("model")) {
            throw new IllegalArgumentException(
                    "a parameter's name is lower-case words joined by hyphens, and is not 'model': '" + name + "'");
        }
        this.name = name;
        this.description = description;
        this.expected = expected;
        this.defaultText = defaultText;
        this.parser = parser;
        parse(defaultText);
    }

    /**
     * Declares a parameter of any type.
     *
     * @param <T> the type of the value, which should be immutable
     * @param name lower-case words joined by hyphens
     * @param description what it means
     * @param expected what is allowed, to follow "must be", such as "an angle in deg"
     * @param defaultText the default, as a user would write it
     * @param parser takes trimmed text, and throws {@link IllegalArgumentException} if it is not allowed
     * @return the parameter
     */
    public static <T> Parameter<T> of(
            String name, String description, String expected, String defaultText, Function<String, T> parser) {
        return new Parameter<>(name, description, expected, defaultText, parser);
    }

    /**
     * Declares a number without a unit.
     *
     * @param name lower-case words joined by hyphens
     * @param description what it means
     * @param defaultValue the default
     * @param min the least value allowed
     * @param max the greatest value allowed
     * @return the parameter
     */
    public static Parameter<Double> number(
            String name, String description, double defaultValue, double min, double max) {
        return of(
                name,
                description,
                "a number " + range(min, max),
                text(defaultValue),
                value -> within(decimal(value), min, max));
    }

    /**
     * Declares a whole number.
     *
     * @param name lower-case words joined by hyphens
     * @param description what it means
     * @param defaultValue the default
     * @param min the least value allowed
     * @param max the greatest value allowed
     * @return the parameter
     */
    public static Parameter<Integer> integer(String name, String description, int defaultValue, int min, int max) {
        return of(name, description, "a whole number " + range(min, max), text(defaultValue), value ->
                (int) within(Integer.parseInt(value), min, max));
    }

    /**
     * Declares a ratio of powers, which users write linear ({@code 2}) or in decibels ({@code 3 dB}).
     *
     * @param name lower-case words joined by hyphens
     * @param description what it means
     * @param defaultValue the default, linear
     * @param max the greatest value allowed, linear; the least is zero
     * @return the parameter, whose value is linear
     */
    public static Parameter<Double> powerRatio(String name, String description, double defaultValue, double max) {
        return of(name, description, "a ratio " + range(0, max) + ", linear or in dB", text(defaultValue), value -> {
            int unit = value.length() - 2;
            boolean decibels = value.regionMatches(true, unit, "dB", 0, 2);
            return within(
                    decibels ? StrictMath.pow(10, decimal(value.substring(0, unit)) / 10) : decimal(value), 0, max);
        });
    }

    /** {@return the key that users write} */
    public String name() {
        return name;
    }

    /** {@return what the parameter means} */
    public String description() {
        return description;
    }

    /** {@return what is allowed, in words} */
    public String expected() {
        return expected;
    }

    /** {@return the default, as a user would write it} */
    public String defaultText() {
        return defaultText;
    }

    /**
     * Parses and checks a value.
     *
     * @param text as the user wrote it
     * @return the value
     * @throws IllegalArgumentException naming the parameter, what is allowed, and the text
     */
    public T parse(String text) {
        try {
            return parser.apply(text.strip());
        } catch (IllegalArgumentException e) {
            throw new IllegalArgumentException(name + " must be " + expected + ", not '" + text + "'", e);
        }
    }

    boolean allows(String text) {
        try {
            parse(text);
            return true;
        } catch (IllegalArgumentException e) {
            return false;
        }
    }

    /** Unlike {@code Double.parseDouble}, refuses NaN, Infinity and Java's suffixes. */
    private static double decimal(String text) {
        return new BigDecimal(text.strip()).doubleValue();
    }

    private static double within(double value, double min, double max) {
        if (value < min || value > max || Double.isInfinite(value)) {
            throw new IllegalArgumentException("out of range");
        }
        return value;
    }

    private static String range(double min, double max) {
        return "from " + text(min) + " to " + text(max);
    }

    private static String text(double value) {
        return Double.isFinite(value) && Math.abs(value) < 1e15
                ? BigDecimal.valueOf(value).stripTrailingZeros().toPlainString()
                : Double.toString(value);
    }
}
