package org.v2vfade.sim.input;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.v2vfade.sim.radio.Decibels;

/**
 * A kind of quantity with its units, for scenarios and tables alike. Values come out in linear SI units, with angles in
 * radians and sizes in bytes.
 */
public enum Dimension {
    TIME(
            "a time",
            "100 ms",
            new Units()
                    .add(1, "s", "sec", "secs", "second", "seconds")
                    .add(1e-3, "ms", "msec", "millis", "milliseconds")
                    .add(1e-6, "us", "µs", "usec", "micros", "microseconds")
                    .add(1e-9, "ns", "nanos", "nanoseconds")
                    .add(60, "min", "minutes")
                    .add(3600, "h", "hours")
                    .add(86_400, "days", "d")),
    LENGTH(
            "a length",
            "500 m",
            new Units()
                    .add(1, "m", "metre", "metres", "meter", "meters")
                    .add(1e3, "km")
                    .add(1e-2, "cm")
                    .add(1e-3, "mm")
                    .add(0.3048, "ft", "foot", "feet")
                    .add(1609.344, "mi", "miles")),
    SPEED(
            "a speed",
            "50 km/h",
            new Units()
                    .add(1, "m/s", "mps", "m/sec", "m s-1")
                    .add(1 / 3.6, "km/h", "kmh", "kph", "kmph", "km/hr")
                    .add(0.44704, "mph", "mi/h")
                    .add(0.3048, "ft/s", "fps", "ftps", "ft/sec", "feet/s", "feet/second")
                    .add(1852 / 3600.0, "knots", "kn", "kt", "kts")
                    .add(0.01, "cm/s")),
    ANGLE(
            "an angle",
            "90 deg",
            new Units().add(Math.PI / 180, "deg", "°", "º", "degree", "degrees").add(1, "rad", "radian", "radians")),
    FREQUENCY(
            "a frequency",
            "100 Hz",
            new Units()
                    .add(1, "Hz")
                    .add(1e3, "kHz")
                    .add(1e6, "MHz")
                    .add(1e9, "GHz")
                    .refuse("mHz")),
    POWER(
            "a power",
            "23 dBm",
            new Units()
                    .add(Decibels::toWatts, "dBm")
                    .add(Decibels::toRatio, "dBW")
                    .add(1e-3, "mW")
                    .add(1, "W")
                    .add(1e-6, "uW", "µW")
                    .refuse("MW")),
    RATIO("a ratio", "20 dB", new Units().add(Decibels::toRatio, "dB", "dBi")),
    RATE(
            "a data rate",
            "6 Mb/s",
            new Units()
                    .add(1e6, "Mb/s", "Mbps", "Mbit/s")
                    .add(1e3, "kb/s", "kbps", "kbit/s")
                    .add(1, "b/s", "bps", "bit/s")
                    .refuse("MB/s", "MBps", "kB/s", "KB/s", "B/s")),
    DENSITY(
            "a density",
            "50 /km",
            new Units()
                    .add(1e-3, "/km", "veh/km", "vehicles/km", "cars/km", "per km")
                    .add(1, "/m", "veh/m")),
    SHARE("a share", "10 %", new Units().add(0.01, "%")),
    SIZE(
            "a size",
            "300 B",
            new Units()
                    .add(1, "B", "byte", "bytes")
                    .add(0.125, "bit", "bits")
                    .add(1e3, "kB")
                    .add(1024, "KiB")
                    .refuse("b", "kb", "Kb"));

    private static final Pattern QUANTITY =
            Pattern.compile("([-+]?(?:\\d+[.,]?\\d*|\\.\\d+)(?:[eE][-+]?\\d+)?) *(\\D.*)?");
    private static final Pattern GROUPED_OR_DECIMAL = Pattern.compile("[-+]?[1-9]\\d{0,2},\\d{3}");
    private static final String MARKS = "per|[_/.:-]";
    private static final int MAX_LENGTH = 100;

    private final String what;
    private final String example;

    @SuppressWarnings("ImmutableEnumChecker") // Never changed after construction.
    private final Units units;

    /** Letter case is ignored, except in the refused spellings, which properly mean another unit. */
    private static final class Units {
        final Map<String, DoubleUnaryOperator> toSi = new HashMap<>();
        final List<String> main = new ArrayList<>();
        final List<String> spellings = new ArrayList<>();
        final Set<String> refused = new HashSet<>();

        Units add(double factor, String... names) {
            return add(value -> value * factor, names);
        }

        Units add(DoubleUnaryOperator conversion, String... names) {
            main.add(names[0]);
            spellings.addAll(List.of(names));
            Stream.of(names).forEach(name -> toSi.put(fold(name), conversion));
            return this;
        }

        Units refuse(String... names) {
            refused.addAll(List.of(names));
            return this;
        }

        /** Going through upper case makes the micro sign and the Greek mu one letter. */
        static String fold(String unit) {
            return unit.replace(" ", "").toUpperCase(Locale.ROOT).toLowerCase(Locale.ROOT);
        }
    }

    Dimension(String what, String example, Units units) {
        this.what = what;
        this.example = example;
        this.units = units;
    }

    /** Parses a number with its unit. The exception's message follows the name of the key. */
    public double parse(String text) {
        Matcher parts = QUANTITY.matcher(text.strip().replace('−', '-'));
        String quoted = BadInputException.quote(text);
        if (text.length() > MAX_LENGTH || !parts.matches()) {
            throw new IllegalArgumentException("must be " + what + " such as " + example + ", not " + quoted);
        }
        String allowed = String.join(", ", units.main);
        if (parts.group(2) == null) {
            throw new IllegalArgumentException("needs a unit (" + allowed + "), but is " + quoted);
        }
        DoubleUnaryOperator toSi = units.toSi.get(Units.fold(parts.group(2)));
        if (toSi == null || units.refused.contains(parts.group(2))) {
            throw new IllegalArgumentException("has the wrong unit in " + quoted + "; " + what + " takes " + allowed);
        }
        return toSi.applyAsDouble(number(parts.group(1)));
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
        String wanted = Units.fold(unit).replaceAll(MARKS, "");
        return units.spellings.stream()
                .map(Units::fold)
                .filter(spelling -> spelling.replaceAll(MARKS, "").equals(wanted))
                .mapToDouble(spelling ->
                        units.toSi.getOrDefault(spelling, value -> Double.NaN).applyAsDouble(1))
                .findFirst()
                .orElse(Double.NaN);
    }

    /** Every unit's spellings, in their usual letter case. */
    public List<String> spellings() {
        return List.copyOf(units.spellings);
    }
}
