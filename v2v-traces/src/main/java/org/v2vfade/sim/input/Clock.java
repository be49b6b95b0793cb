package org.v2vfade.sim.input;

import java.math.BigDecimal;
import java.time.DateTimeException;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** The ways in which traces write a time. */
public final class Clock {
    public static final String FORMS = "seconds from 0 to 3e9, h:m:s, d:h:m:s or an ISO 8601 date and time";

    public static final long DAY_SECONDS = 86_400;

    /** A spreadsheet counts days from 1900, and this is its 1970. */
    private static final double SPREADSHEET_EPOCH = 25_569;

    /** Enough for seconds since 1970. */
    private static final double MAX_SECONDS = 3e9;

    private static final Pattern HOURS =
            Pattern.compile("(?:(\\d{1,5}):)?(\\d{1,6}):([0-5]?\\d):([0-5]?\\d(?:\\.\\d*)?)");

    /** How a spreadsheet shows a time with a fraction. Without the fraction it could be hours and minutes. */
    private static final Pattern MINUTES = Pattern.compile("(\\d{1,6}):([0-5]?\\d\\.\\d+)");

    /** Only with the year first is a date sure. */
    private static final Pattern DATE = Pattern.compile("(?i)(\\d{4})[-/]?(\\d\\d)[-/]?(\\d\\d)[T_ ] ?"
            + "(\\d\\d?):?(\\d\\d)(?::?(\\d\\d)(?:[.,](\\d{1,9})\\d*)?)? ?(?:Z|UTC|GMT)?([-+]\\d\\d(?::?\\d\\d)?)?");

    private Clock() {}

    /** Nanoseconds, or -1 for other text. A date counts from 1970, and is in UTC unless it has an offset. */
    public static long nanos(String text, double secondsPerUnit) {
        double seconds = Numbers.parse(text) * secondsPerUnit;
        if (secondsPerUnit == DAY_SECONDS) {
            // Days are written with too few digits to tell one millisecond from the next.
            seconds = Math.rint(1e3 * (seconds > MAX_SECONDS ? seconds - SPREADSHEET_EPOCH * DAY_SECONDS : seconds))
                    / 1e3;
        } else if (secondsPerUnit == 1 && seconds > MAX_SECONDS && text.matches("(19|20)\\d{12}(\\.\\d+)?")) {
            return date(DATE.matcher(text.substring(0, 8) + "T" + text.substring(8)));
        }
        if (Double.isNaN(seconds)) {
            Matcher hours = HOURS.matcher(text);
            Matcher minutes = MINUTES.matcher(text);
            if (hours.matches()) {
                seconds = ((number(hours, 1) * 24 + number(hours, 2)) * 60 + number(hours, 3)) * 60 + number(hours, 4);
            } else if (minutes.matches()) {
                seconds = number(minutes, 1) * 60 + number(minutes, 2);
            } else {
                return date(DATE.matcher(text));
            }
        }
        return seconds >= 0 && seconds <= MAX_SECONDS ? Math.round(seconds * 1e9) : -1;
    }

    public static boolean isDate(String text) {
        return text.length() > 12
                && Double.isNaN(Numbers.parse(text))
                && DATE.matcher(text).matches();
    }

    /** Such as {@code 4.5 s}, with every digit. */
    public static String text(long nanos) {
        return BigDecimal.valueOf(nanos, 9).stripTrailingZeros().toPlainString() + " s";
    }

    private static long date(Matcher date) {
        if (!date.matches()) {
            return -1;
        }
        int[] parts = IntStream.rangeClosed(1, 6)
                .map(group -> (int) number(date, group))
                .toArray();
        try {
            long seconds = LocalDateTime.of(parts[0], parts[1], parts[2], parts[3], parts[4], parts[5])
                    .toEpochSecond(ZoneOffset.of(Objects.requireNonNullElse(date.group(8), "Z")));
            long fraction =
                    Long.parseLong((Objects.requireNonNullElse(date.group(7), "") + "000000000").substring(0, 9));
            return seconds >= 0 && seconds < MAX_SECONDS ? seconds * 1_000_000_000 + fraction : -1;
        } catch (DateTimeException e) {
            return -1;
        }
    }

    private static double number(Matcher matcher, int group) {
        return matcher.group(group) == null ? 0 : Numbers.parse(matcher.group(group));
    }
}
