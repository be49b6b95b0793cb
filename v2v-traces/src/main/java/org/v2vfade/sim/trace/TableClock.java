package org.v2vfade.sim.trace;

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

    /** Trackers write 08:01:00 as 080100, and a spreadsheet then drops the leading zero. */
    private static final Pattern PACKED = Pattern.compile("([01]\\d|2[0-3])([0-5]\\d)([0-5]\\d(?:\\.\\d*)?)");

    private final Header header;
    private final double unit;
    private final boolean packed;
    private final Timeline timeline;
    private @Nullable String firstDay;
    private boolean timesOfDay = true;
    private boolean mayBePacked;
    private boolean padded;
    private final BitSet hundreds = new BitSet();

    TableClock(Header header, Timeline timeline) {
        this.header = header;
        this.timeline = timeline;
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
        if (mayBePacked) {
            hundreds.set((int) (nanos / 100_000_000_000L));
        }
        return timeline.unwrap(nanos);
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
        return mayBePacked && hundreds.cardinality() > 1 && (padded || usualGapNanos <= 30_000_000_000L);
    }

    /** Whether a time is from before the logger's clock was set. */
    boolean isUnset(long nanos) {
        return nanos < timeline.setNanos();
    }
}
