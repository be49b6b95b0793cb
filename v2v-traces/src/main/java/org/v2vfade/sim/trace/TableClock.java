package org.v2vfade.sim.trace;

import java.nio.file.Path;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.v2vfade.sim.input.BadInputException;
import org.v2vfade.sim.input.Clock;

/** Reads a table's times, and notes what the way that they are written leaves in doubt. */
final class TableClock {
    private static final long DAY_NANOS = Clock.DAY_SECONDS * 1_000_000_000;
    private static final int DAY_MINUTES = 24 * 60;

    /** Trackers write 08:01:00 as 080100, and a spreadsheet then drops the leading zero. */
    private static final Pattern PACKED = Pattern.compile("([01]\\d|2[0-3])([0-5]\\d)([0-5]\\d(?:\\.\\d*)?)");

    private final Header header;
    private final double unit;
    private final boolean packed;
    private final long dayStartNanos;
    private @Nullable String firstDay;
    private boolean timesOfDay = true;
    private boolean mayBePacked;
    private boolean padded;
    private final BitSet minutes = new BitSet();

    /** A time of day before the given one belongs to the next day. */
    TableClock(Header header, long dayStartNanos) {
        this.header = header;
        this.dayStartNanos = dayStartNanos;
        unit = header.unit(Column.TIME);
        packed = header.hasPackedTimes();
        mayBePacked = !header.hasUnit(Column.TIME) && !header.fromSumo();
    }

    long nanos(String written, List<String> cells, FieldParser fields) {
        String time = packed && !written.contains(":")
                ? unpack(written)
                        .orElseThrow(
                                () -> fields.bad("the time " + BadInputException.quote(written) + " is not hhmmss"))
                : written;
        String day = header.cell(cells, Column.DATE);
        boolean ofDay = time.contains(":") && !Clock.isDate(time);
        if (ofDay && !day.isEmpty()) {
            firstDay = firstDay == null ? day : firstDay;
            if (Clock.isDate(day + " " + time)) {
                timesOfDay = false;
                mayBePacked = false;
                return fields.nanos(day + " " + time, 1);
            }
            if (!day.equals(firstDay)) {
                throw fields.bad("the date changes to " + BadInputException.quote(day) + "; write dates as 2024-05-31");
            }
        }
        long nanos = fields.nanos(time, unit);
        timesOfDay &= ofDay && nanos < DAY_NANOS;
        mayBePacked = mayBePacked
                && time.matches("\\d{5,6}(\\.\\d*)?")
                && unpack(time).isPresent();
        padded |= mayBePacked && time.startsWith("0");
        if (timesOfDay || mayBePacked) {
            minutes.set((int) (nanos / (timesOfDay ? 60_000_000_000L : 100_000_000_000L)));
        }
        return nanos < dayStartNanos ? nanos + DAY_NANOS : nanos;
    }

    private static Optional<String> unpack(String text) {
        int digits = text.contains(".") ? text.indexOf('.') : text.length();
        Matcher parts = PACKED.matcher("0".repeat(Math.max(0, 6 - digits)) + text);
        return parts.matches() && digits > 0
                ? Optional.of(parts.group(1) + ":" + parts.group(2) + ":" + parts.group(3))
                : Optional.empty();
    }

    /** Whether every time so far is a time of day with no date. */
    boolean timesOfDay() {
        return timesOfDay;
    }

    /** Whether the times pass from one hundred to the next, but never end in 60 to 99 although the rows are close. */
    boolean looksPacked(long usualGapNanos) {
        return mayBePacked && minutes.cardinality() > 1 && (padded || usualGapNanos <= 30_000_000_000L);
    }

    /**
     * The time of day at which a log that passes midnight starts, or 0 for any other log. It starts after its longest
     * pause. It passes midnight if a vehicle's times fall back, or if it has only a late evening and an early morning.
     */
    long dayStart(Path file, boolean fallsBack) {
        int pause = 0;
        int start = 0;
        for (int from = minutes.nextClearBit(minutes.nextSetBit(0) + 1); timesOfDay && from < minutes.length(); ) {
            int to = minutes.nextSetBit(from);
            start = to - from > pause ? to : start;
            pause = Math.max(pause, to - from);
            from = minutes.nextClearBit(to);
        }
        if (timesOfDay && fallsBack && pause < 60) {
            throw new BadInputException(
                    file, "the times of day go round the clock, so their days are not known; add a column of dates");
        }
        boolean nearMidnight = minutes.nextSetBit(0) + DAY_MINUTES - minutes.length() < 60;
        return timesOfDay && (fallsBack || (nearMidnight && pause > DAY_MINUTES / 2)) ? start * 60_000_000_000L : 0;
    }

    /** Whether a vehicle's time falls back as it does at midnight, from one row to the next. */
    static boolean fallsBack(long beforeNanos, long nanos) {
        return beforeNanos - nanos > DAY_NANOS / 2;
    }
}
