package org.v2vfade.traces;

import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.v2vfade.sim.input.Dimension;
import org.v2vfade.traces.text.Numbers;

/** What a table's column can hold, with the names and the units by which it is known. */
enum Column {
    TIME(
            "time|t|timestep|timestamp",
            "(sim|simulation|utc|gps|unix|epoch|elapsed|date)?(time|timestamp)|ts|epoch|seconds"),
    ID(
            "id|vehicle|veh|node|name",
            "(veh|car|node|agent|track|object|obj|taxi|cab|bus|truck|device|station|driver)?(id|no|nr|num|number)|car|agent|track"),
    X(
            "x|lon|lng|long|longitude",
            "(pos|position|loc|location|coord|utm|center|centre)?x(pos|position|coord|coordinate|center|centre)?|easting|pointx|(gps|pos)(lon|lng|long|longitude)"),
    Y(
            "y|lat|latitude",
            "(pos|position|loc|location|coord|utm|center|centre)?y(pos|position|coord|coordinate|center|centre)?|northing|pointy|(gps|pos)(lat|latitude)"),
    Z(
            "z|elevation|altitude",
            "(pos|position|loc|location|coord)?z(pos|position|coord|coordinate)?|pointz|(gps)?(alt|altitude|ele|elev)"),
    SPEED("speed", "(veh|gps|ground)?(speed|spd|velocity|vel|v)"),
    ANGLE("angle|heading", "(gps)?(heading|bearing|course)"),
    /** With {@link #VY}, it stands in for a speed. */
    VX("", "(v|vel|velocity|speed)x|x(vel|velocity|speed)"),
    VY("", "(v|vel|velocity|speed)y|y(vel|velocity|speed)"),
    /** The day, beside a time of day. */
    DATE("date", "(utc|gps)date");

    static final List<Column> REQUIRED = List.of(TIME, ID, X, Y);

    /** A unit with a number before it, such as {@code 1e-7 deg} or {@code 25 Hz}. */
    private static final Pattern SCALED = Pattern.compile("([\\d.]+(?:e[-+]?\\d+)?) ?([^\\d. ].*)");

    private final Pattern usual;
    private final Pattern other;
    private final String key = name().toLowerCase(Locale.ROOT);

    Column(String usual, String other) {
        this.usual = Pattern.compile(usual);
        this.other = Pattern.compile(other);
    }

    /** 0 for a usual name, 1 for one that data sets use, and -1 for any other. */
    int rank(String name) {
        return name.isEmpty()
                ? -1
                : usual.matcher(name).matches() ? 0 : other.matcher(name).matches() ? 1 : -1;
    }

    /**
     * Seconds, metres, m/s or radians for each of a unit, or degrees of the globe; NaN if this column cannot have it.
     */
    double factor(String unit) {
        Matcher scaled = SCALED.matcher(unit.toLowerCase(Locale.ROOT).strip());
        String plain = scaled.matches()
                ? scaled.group(2)
                : unit.toLowerCase(Locale.ROOT).strip();
        double number = scaled.matches() && Numbers.parse(scaled.group(1)) > 0
                ? Numbers.parse(scaled.group(1))
                : scaled.matches() ? Double.NaN : 1;
        if (this == TIME && scaled.matches() && plain.matches("hz|fps")) {
            return 1 / number;
        }
        return number
                * switch (this) {
                    case TIME, DATE ->
                        plain.matches("|utc|iso ?(8601)?|hms|hh:?mm:?ss[.s]*") ? 1 : Dimension.TIME.factor(plain);
                    case ID -> plain.matches("|id") ? 1 : Double.NaN;
                    case X, Y -> plain.isEmpty() || isDegrees(plain) ? 1 : Dimension.LENGTH.factor(plain);
                    case Z -> plain.isEmpty() ? 1 : Dimension.LENGTH.factor(plain);
                    case SPEED, VX, VY -> plain.isEmpty() ? 1 : Dimension.SPEED.factor(plain);
                    case ANGLE -> Dimension.ANGLE.factor(plain.isEmpty() || isDegrees(plain) ? "deg" : plain);
                };
    }

    static boolean isDegrees(String unit) {
        return unit.strip().matches("(?i)([\\d.]+(e[-+]?\\d+)? ?)?(deg|degrees?|°)[ _]?(n|e|north|east)?");
    }

    /** Its key under {@code network.columns}. */
    String key() {
        return key;
    }
}
