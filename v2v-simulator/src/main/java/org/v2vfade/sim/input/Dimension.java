package org.v2vfade.sim.input;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.v2vfade.sim.radio.Decibels;

/**
 * A kind of quantity with its units, for scenarios and tables alike. Values come out in linear SI units, with angles in
 * radians and sizes in bytes.
 */
public enum Dimension {
    TIME(
            "a time",
            "100 ms",
            unit(1, "s", "sec", "secs", "second", "seconds"),
            unit(1e-3, "ms", "msec", "millis", "milliseconds"),
            unit(1e-6, "us", "µs", "usec", "micros", "microseconds"),
            unit(1e-9, "ns", "nanos", "nanoseconds"),
            unit(60, "min", "minutes"),
            unit(3600, "h", "hours"),
            unit(86_400, "days", "d")),
    LENGTH(
            "a length",
            "500 m",
            unit(1, "m", "metre", "metres", "meter", "meters"),
            unit(1e3, "km"),
            unit(1e-2, "cm"),
            unit(1e-3, "mm"),
            unit(0.3048, "ft", "foot", "feet"),
            unit(1609.344, "mi", "miles")),
    SPEED(
            "a speed",
            "50 km/h",
            unit(1, "m/s", "mps", "m/sec", "m s-1"),
            unit(1 / 3.6, "km/h", "kmh", "kph", "kmph", "km/hr"),
            unit(0.44704, "mph", "mi/h"),
            unit(0.3048, "ft/s", "fps", "ftps", "ft/sec", "feet/s", "feet/second"),
            unit(1852 / 3600.0, "knots", "kn", "kt", "kts"),
            unit(0.01, "cm/s")),
    ANGLE(
            "an angle",
            "90 deg",
            unit(Math.PI / 180, "deg", "°", "º", "degree", "degrees"),
            unit(1, "rad", "radian", "radians")),
    FREQUENCY("a frequency", "100 Hz", unit(1, "Hz"), unit(1e3, "kHz"), unit(1e6, "MHz"), unit(1e9, "GHz")),
    POWER(
            "a power",
            "23 dBm",
            unit(Decibels::toWatts, "dBm"),
            unit(Decibels::toRatio, "dBW"),
            unit(1e-3, "mW"),
            unit(1, "W"),
            unit(1e-6, "uW", "µW")),
    RATIO("a ratio", "20 dB", unit(Decibels::toRatio, "dB", "dBi")),
    RATE(
            "a data rate",
            "6 Mb/s",
            unit(1e6, "Mb/s", "Mbps", "Mbit/s"),
            unit(1e3, "kb/s", "kbps", "kbit/s"),
            unit(1, "b/s", "bps", "bit/s")),
    DENSITY(
            "a density",
            "50 /km",
            unit(1e-3, "/km", "veh/km", "vehicles/km", "cars/km", "per km"),
            unit(1, "/m", "veh/m")),
    SHARE("a share", "10 %", unit(0.01, "%")),
    SIZE(
            "a size",
            "300 B",
            unit(1, "B", "byte", "bytes"),
            unit(0.125, "bit", "bits"),
            unit(1e3, "kB"),
            unit(1024, "KiB"));

    private static final Pattern QUANTITY =
            Pattern.compile("([-+]?(?:\\d+[.,]?\\d*|\\.\\d+)(?:[eE][-+]?\\d+)?) *(\\D.*)?");
    private static final Pattern GROUPED_OR_DECIMAL = Pattern.compile("[-+]?[1-9]\\d{0,2},\\d{3}");
    /** Letter case is ignored, except in these spellings, which properly mean another unit. */
    private static final Set<String> REFUSED =
            Set.of("mHz", "MW", "MB/s", "MBps", "kB/s", "KB/s", "B/s", "b", "kb", "Kb");

    private static final String MARKS = "per|[_/.:-]";
    private static final int MAX_LENGTH = 100;

    private final String what;
    private final String example;

    @SuppressWarnings("ImmutableEnumChecker") // Never changed after construction.
    private final List<Unit> units;

    /** A unit's spellings, of which the first is the usual one. */
    private record Unit(DoubleUnaryOperator toSi, List<String> names) {}

    Dimension(String what, String example, Unit... units) {
        this.what = what;
        this.example = example;
        this.units = List.of(units);
    }

    private static Unit unit(double factor, String... names) {
        return unit(value -> value * factor, names);
    }

    private static Unit unit(DoubleUnaryOperator toSi, String... names) {
        return new Unit(toSi, List.of(names));
    }

    /** Finds a unit by a spelling, after both have been made plain in the same way. */
    private Optional<Unit> find(String name, UnaryOperator<String> plain) {
        String wanted = plain.apply(name);
        return units.stream()
                .filter(unit -> unit.names().stream().map(plain).anyMatch(wanted::equals))
                .findFirst();
    }

    /** Going through upper case makes the micro sign and the Greek mu one letter. */
    private static String fold(String unit) {
        return unit.replace(" ", "").toUpperCase(Locale.ROOT).toLowerCase(Locale.ROOT);
    }

    /** Parses a number with its unit. The exception's message follows the name of the key. */
    public double parse(String text) {
        Matcher parts = QUANTITY.matcher(text.strip().replace('−', '-'));
        String quoted = BadInputException.quote(text);
        if (text.length() > MAX_LENGTH || !parts.matches()) {
            throw new IllegalArgumentException("must be " + what + " such as " + example + ", not " + quoted);
        }
        String allowed = units.stream().map(unit -> unit.names().get(0)).collect(Collectors.joining(", "));
        if (parts.group(2) == null) {
            throw new IllegalArgumentException("needs a unit (" + allowed + "), but is " + quoted);
        }
        Optional<Unit> unit = find(parts.group(2), Dimension::fold);
        if (unit.isEmpty() || REFUSED.contains(parts.group(2))) {
            throw new IllegalArgumentException("has the wrong unit in " + quoted + "; " + what + " takes " + allowed);
        }
        return unit.get().toSi().applyAsDouble(number(parts.group(1)));
    }

    /** Parses a number, with a decimal point or an unambiguous decimal comma. */
    public static double number(String text) {
        if (GROUPED_OR_DECIMAL.matcher(text).matches()) {
            throw new IllegalArgumentException("is ambiguous: the comma in " + BadInputException.quote(text)
                    + " may mark decimals or thousands; use a point, or leave it out");
        }
        Matcher parts = QUANTITY.matcher(text);
        if (text.length() > MAX_LENGTH || !parts.matches() || parts.group(2) != null) {
            throw new IllegalArgumentException("must be a plain number, not " + BadInputException.quote(text));
        }
        return Double.parseDouble(text.replace(',', '.'));
    }

    /** The SI units in one of a unit, or NaN if there is no such unit. A heading may write km/h as km_per_h or kmh. */
    public double factor(String unit) {
        return find(unit, name -> fold(name).replaceAll(MARKS, ""))
                .map(found -> found.toSi().applyAsDouble(1))
                .orElse(Double.NaN);
    }

    /** Every unit's spellings, in their usual letter case. */
    public List<String> spellings() {
        return units.stream().flatMap(unit -> unit.names().stream()).toList();
    }
}
