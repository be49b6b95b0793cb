package org.v2vfade.sim.trace;

import java.nio.file.Path;
import java.util.function.LongSupplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.v2vfade.sim.input.BadInputException;
import org.v2vfade.sim.input.Numbers;
import org.v2vfade.sim.mobility.VehicleId;

/** Parses the fields that every trace format has. A failure names the line that the reader is on. */
record Fields(Path file, LongSupplier line) {
    private static final int MAX_NAME = 256;
    private static final double MAX_MAGNITUDE = 1e12;

    /** Enough for seconds since 1970. */
    private static final double MAX_SECONDS = 3e9;

    private static final Pattern CLOCK =
            Pattern.compile("(?:(\\d{1,5}):)?(\\d{1,6}):([0-5]?\\d):([0-5]?\\d(?:\\.\\d*)?)");

    /** How a spreadsheet shows a time with a fraction. Without the fraction it could be hours and minutes. */
    private static final Pattern MINUTES = Pattern.compile("(\\d{1,6}):([0-5]?\\d\\.\\d+)");

    BadInputException bad(String cause) {
        return new BadInputException(file, line.getAsLong(), cause);
    }

    double number(String name, String text) {
        double value = Numbers.parse(text);
        if (!(Math.abs(value) <= MAX_MAGNITUDE)) {
            throw bad(
                    text.isEmpty()
                            ? name + " is missing"
                            : name + " must be a number up to 1e12, not " + BadInputException.quote(text));
        }
        return value;
    }

    double optional(String name, String text, double otherwise) {
        return text.isEmpty() ? otherwise : number(name, text);
    }

    VehicleId vehicle(String name) {
        if (name.isEmpty() || name.length() > MAX_NAME) {
            throw bad(
                    name.isEmpty()
                            ? "the vehicle's id is missing"
                            : "an id is longer than the limit of " + MAX_NAME + " characters");
        }
        for (int i = 0; i < name.length(); i++) {
            // It cannot be seen, yet would make one vehicle two.
            if (Character.isISOControl(name.charAt(i))) {
                throw bad("the id " + BadInputException.quote(name) + " holds a control character, shown here as ?");
            }
        }
        return VehicleId.of(name);
    }

    /** A number of units, h:m:s or d:h:m:s. */
    long nanos(String text, double secondsPerUnit) {
        double seconds = Numbers.parse(text) * secondsPerUnit;
        if (Double.isNaN(seconds)) {
            Matcher clock = CLOCK.matcher(text);
            Matcher minutes = MINUTES.matcher(text);
            if (clock.matches()) {
                double days = clock.group(1) == null ? 0 : Numbers.parse(clock.group(1));
                seconds = ((days * 24 + Numbers.parse(clock.group(2))) * 60 + Numbers.parse(clock.group(3))) * 60
                        + Numbers.parse(clock.group(4));
            } else if (minutes.matches()) {
                seconds = Numbers.parse(minutes.group(1)) * 60 + Numbers.parse(minutes.group(2));
            }
        }
        if (!(seconds >= 0 && seconds <= MAX_SECONDS)) {
            throw bad("a time is seconds from 0 to 3e9, h:m:s or d:h:m:s, not " + BadInputException.quote(text));
        }
        return Math.round(seconds * 1e9);
    }
}
