package org.v2vfade.sim.input;

import java.math.BigDecimal;
import java.time.OffsetDateTime;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.time.format.DateTimeParseException;
import java.time.format.ResolverStyle;
import java.time.temporal.ChronoField;
import java.util.Locale;
import java.util.regex.Pattern;

/** The ways in which users write a time. */
public final class Clock {
    public static final String FORMS = "seconds from 0 to 3e9, h:m:s, d:h:m:s or an ISO 8601 date and time";
    private static final long DAY_SECONDS = 86_400;

    /** A spreadsheet counts days from 1900, and this is its 1970. */
    private static final double SPREADSHEET_EPOCH = 25_569;

    /** Enough for seconds since 1970. */
    private static final double MAX_SECONDS = 3e9;

    /** A spreadsheet shows a time with a fraction as m:s. Without the fraction, that could be hours and minutes. */
    private static final Pattern SPAN =
            Pattern.compile("(\\d{1,5}:)?\\d{1,6}(:[0-5]?\\d){2}(\\.\\d*)?|\\d{1,6}:[0-5]?\\d\\.\\d+");

    /** Only with the year first is a date sure. */
    private static final DateTimeFormatter DATE = new DateTimeFormatterBuilder()
            .parseCaseInsensitive()
            .appendValue(ChronoField.YEAR, 4)
            .appendPattern("[-][/]MM[-][/]dd['T'][_][ ][ ][H:mm[:ss]][HHmm[ss]]")
            .appendFraction(ChronoField.NANO_OF_SECOND, 0, 9, true)
            .appendPattern("[ ]['UTC']['GMT'][XXX][X]")
            .parseDefaulting(ChronoField.OFFSET_SECONDS, 0)
            .toFormatter(Locale.ROOT)
            .withResolverStyle(ResolverStyle.STRICT);

    private Clock() {}

    /**
     * Nanoseconds, or -1 for other text. A date counts from 1970, and is in UTC unless it has an offset. The caller
     * gives the text as a number, or NaN.
     */
    public static long nanos(String text, double number, double secondsPerUnit) {
        double seconds = text.contains(":") ? span(text) : number * secondsPerUnit;
        if (secondsPerUnit == DAY_SECONDS && !text.contains(":")) {
            // Days are written with too few digits to tell one millisecond from the next.
            seconds = Math.rint(1e3 * (seconds > MAX_SECONDS ? seconds - SPREADSHEET_EPOCH * DAY_SECONDS : seconds))
                    / 1e3;
        }
        return seconds >= 0 && seconds <= MAX_SECONDS ? Math.round(seconds * 1e9) : date(text);
    }

    private static double span(String text) {
        String[] parts = SPAN.matcher(text).matches() ? text.split(":", -1) : new String[] {"NaN"};
        double seconds = 0;
        for (int i = 0; i < parts.length; i++) {
            seconds = seconds * (parts.length - i == 3 ? 24 : 60) + Double.parseDouble(parts[i]);
        }
        return seconds;
    }

    /** Nanoseconds since 1970, or -1 for text that is not a date with a time. */
    public static long date(String text) {
        try {
            OffsetDateTime date = OffsetDateTime.parse(text.replace(',', '.'), DATE);
            long seconds = date.toEpochSecond();
            return seconds >= 0 && seconds < MAX_SECONDS ? seconds * 1_000_000_000 + date.getNano() : -1;
        } catch (DateTimeParseException e) {
            return -1;
        }
    }

    /** Such as {@code 4.5 s}, with every digit. */
    public static String text(long nanos) {
        return BigDecimal.valueOf(nanos, 9).stripTrailingZeros().toPlainString() + " s";
    }
}
