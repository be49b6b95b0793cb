package org.v2vfade.study.document;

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
import org.v2vfade.sim.input.BadInputException;
import org.v2vfade.sim.input.SpeedUnit;
import org.v2vfade.sim.radio.Decibels;

/** A kind of quantity with its units. Values come out in linear SI units, with angles in radians and sizes in bytes. */
public enum Dimension {
    TIME(
            "a time",
            "100 ms",
            new Units()
                    .add(1, "s", "sec", "second", "seconds")
                    .add(1e-3, "ms", "msec")
                    .add(1e-6, "us", "µs", "usec")
                    .add(1e-9, "ns")
                    .add(60, "min")
                    .add(3600, "h")),
    LENGTH(
            "a length",
            "500 m",
            new Units().add(1, "m", "metres", "meters").add(1e3, "km").add(1e-2, "cm")),
    SPEED(
            "a speed",
            "50 km/h",
            new Units()
                    .add(1, "m/s", "mps")
                    .add(SpeedUnit.KILOMETRES_PER_HOUR.metresPerSecond(), "km/h", "kmh", "kph", "kmph")
                    .add(SpeedUnit.MILES_PER_HOUR.metresPerSecond(), "mph")),
    ANGLE(
            "an angle",
            "90 deg",
            new Units().add(Math.PI / 180, "deg", "°", "º", "degree", "degrees").add(1, "rad")),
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

    /** This quantity between inclusive limits, which are written with their units. */
    public ValueType<Double> between(String min, String max) {
        return new ValueType<>(Values.between(this::parse, min, max), Schema.ref(this));
    }

    /** Every unit's spellings, in their usual letter case. */
    List<String> spellings() {
        return units.spellings;
    }
}
