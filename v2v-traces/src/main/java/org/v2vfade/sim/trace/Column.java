package org.v2vfade.sim.trace;

import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.v2vfade.sim.input.Clock;
import org.v2vfade.sim.input.Numbers;
import org.v2vfade.sim.input.SpeedUnit;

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
            "(pos|position|loc|location|coord|utm|center|centre)?x(pos|position|coord|coordinate|center|centre)?|easting|(gps|pos)(lon|lng|long|longitude)"),
    Y(
            "y|lat|latitude",
            "(pos|position|loc|location|coord|utm|center|centre)?y(pos|position|coord|coordinate|center|centre)?|northing|(gps|pos)(lat|latitude)"),
    Z(
            "z|elevation|altitude",
            "(pos|position|loc|location|coord)?z(pos|position|coord|coordinate)?|(gps)?(alt|altitude|ele|elev)"),
    SPEED("speed", "(veh|gps|ground)?(speed|spd|velocity|vel|v)"),
    ANGLE("angle|heading", "(gps)?(heading|bearing|course)"),
    /** With {@link #VY}, it stands in for a speed. */
    VX("", "(v|vel|velocity|speed)x|x(vel|velocity|speed)"),
    VY("", "(v|vel|velocity|speed)y|y(vel|velocity|speed)"),
    /** The day, beside a time of day. */
    DATE("", "date");

    static final List<Column> REQUIRED = List.of(TIME, ID, X, Y);

    /** A unit with a number before it, such as {@code 1e-7 deg} or {@code 25 Hz}. */
    private static final Pattern SCALED = Pattern.compile("([\\d.]+(?:e[-+]?\\d+)?) ?([^\\d. ].*)");

    private final Pattern usual;
    private final Pattern other;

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

    /** Seconds, metres, m/s or degrees for each of a unit; NaN if this column cannot have it. */
    double factor(String unit) {
        Matcher scaled = SCALED.matcher(unit.toLowerCase(Locale.ROOT).strip());
        String plain = scaled.matches()
                ? scaled.group(2)
                : unit.toLowerCase(Locale.ROOT).strip();
        double number = scaled.matches() ? Numbers.parse(scaled.group(1)) : 1;
        if (!(number > 0)) {
            return Double.NaN;
        }
        return this == TIME && scaled.matches() && plain.matches("hz|fps") ? 1 / number : number * plainFactor(plain);
    }

    private double plainFactor(String plain) {
        String word = plain.replace("°", "deg").replaceAll("[µμ]", "u").replaceAll("per|[ _/.:-]", "");
        return word.isEmpty()
                ? 1
                : switch (this) {
                    case TIME, DATE -> time(word);
                    case ID -> word.equals("id") ? 1 : Double.NaN;
                    case X, Y -> isDegrees(word) ? 1 : length(word);
                    case Z -> length(word);
                    case SPEED, VX, VY -> speed(word);
                    case ANGLE -> isDegrees(word) ? 1 : word.matches("rad(ians?)?") ? 180 / Math.PI : Double.NaN;
                };
    }

    static boolean isDegrees(String unit) {
        return unit.strip().matches("(?i)([\\d.]+(e[-+]?\\d+)? ?)?(deg|degrees?|°)[ _]?(n|e|north|east)?");
    }

    private static double time(String unit) {
        return switch (unit) {
            case "s",
                    "sec",
                    "secs",
                    "second",
                    "seconds",
                    "utc",
                    "iso",
                    "iso8601",
                    "hhmmss",
                    "hhmmssss",
                    "hhmmsssss",
                    "hms" -> 1;
            case "ms", "msec", "millis", "milliseconds" -> 1e-3;
            case "us", "usec", "micros", "microseconds" -> 1e-6;
            case "ns", "nanos", "nanoseconds" -> 1e-9;
            case "min", "minutes" -> 60;
            case "h", "hours" -> 3600;
            case "d", "days" -> Clock.DAY_SECONDS;
            default -> Double.NaN;
        };
    }

    private static double length(String unit) {
        return switch (unit) {
            case "m", "metre", "metres", "meter", "meters" -> 1;
            case "km" -> 1e3;
            case "cm" -> 1e-2;
            case "mm" -> 1e-3;
            case "ft", "feet", "foot" -> 0.3048;
            case "mi", "miles" -> 1609.344;
            default -> Double.NaN;
        };
    }

    private static double speed(String unit) {
        return switch (unit) {
            case "ms", "mps", "msec", "ms1" -> 1;
            case "kmh", "kph", "kmph", "kmhr" -> SpeedUnit.KILOMETRES_PER_HOUR.metresPerSecond();
            case "mph", "mih" -> SpeedUnit.MILES_PER_HOUR.metresPerSecond();
            case "fts", "ftps", "fps", "ftsec", "feets", "feetsecond" -> SpeedUnit.FEET_PER_SECOND.metresPerSecond();
            case "kn", "kt", "kts", "knots" -> SpeedUnit.KNOTS.metresPerSecond();
            case "cms" -> 1e-2;
            default -> Double.NaN;
        };
    }

    /** Its key under {@code network.columns}. */
    String key() {
        return name().toLowerCase(Locale.ROOT);
    }
}
