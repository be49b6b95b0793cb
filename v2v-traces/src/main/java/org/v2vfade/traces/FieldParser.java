package org.v2vfade.traces;

import java.nio.file.Path;
import java.util.function.LongSupplier;
import org.v2vfade.sim.input.BadInputException;
import org.v2vfade.sim.input.Clock;
import org.v2vfade.sim.mobility.VehicleId;
import org.v2vfade.traces.text.Numbers;

/** Parses the fields that every trace format has. A failure names the line that the reader is on. */
record FieldParser(Path file, LongSupplier line) {
    static final int MAX_NAME = 256;
    private static final double MAX_MAGNITUDE = 1e12;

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

    /** NaN if it is missing. R, pandas and spreadsheets each have a word for that. */
    double optional(String name, String text) {
        boolean missing = text.isEmpty()
                || (!Character.isDigit(text.charAt(text.length() - 1)) && text.matches("(?i)#?n/?a|nan|null|-"));
        return missing ? Double.NaN : number(name, text);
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

    long nanos(String text, double secondsPerUnit) {
        long nanos = Clock.nanos(text, Numbers.parse(text), secondsPerUnit);
        if (nanos < 0) {
            throw bad("a time is " + Clock.FORMS + ", not " + BadInputException.quote(text)
                    + (Numbers.parse(text) > 0
                            ? "; in a table, network.columns can give its unit, as in 'time: (ms)'"
                            : ""));
        }
        return nanos;
    }
}
