package org.v2vfade.traces;

import com.carrotsearch.hppc.LongObjectHashMap;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.v2vfade.sim.input.BadInputException;
import org.v2vfade.sim.input.Clock;

/**
 * Puts a table's rows in order of time. A clock runs over only where a vehicle's own time falls back by a whole period
 * and its positions join up. Any other long fall is refused, unless the rows are in no order at all.
 */
final class TableClock {
    private static final long SECOND = 1_000_000_000;
    private static final long MINUTE = 60 * SECOND;

    /** A spreadsheet saves a time as minutes and seconds, and loggers count the seconds of a day or of a GPS week. */
    private static final List<Long> PERIODS = List.of(60 * MINUTE, 24 * 60 * MINUTE, 7 * 24 * 60 * MINUTE);

    /** A receiver with no fix counts from 1970 or from 1980, and no log runs from then until 2001. */
    private static final long UNSET_NANOS = 400_000_000 * SECOND;

    private static final long SET_NANOS = 1_000_000_000 * SECOND;

    private TableClock() {}

    /** Whether two successive times, if they were hhmmss, would be seconds apart on either side of a minute's end. */
    static boolean skipsForty(long beforeNanos, long nanos) {
        return nanos / (100 * SECOND) == beforeNanos / (100 * SECOND) + 1 && nanos - beforeNanos <= 70 * SECOND;
    }

    static boolean wasUnset(LongSummaryStatistics times) {
        return times.getMin() < UNSET_NANOS && times.getMax() > SET_NANOS;
    }

    static void putInOrder(List<TraceRow> rows, Path file, boolean degrees, Consumer<String> warn) {
        int count = rows.size();
        if (wasUnset(rows.stream().mapToLong(TraceRow::nanos).summaryStatistics())
                && rows.removeIf(row -> row.nanos() < UNSET_NANOS)) {
            warn.accept(file + ": " + (count - rows.size())
                    + " rows are decades before the others, as from a clock that was not yet set, and are left out");
        }
        long period = period(rows, file, degrees);
        if (period > 0) {
            long start = afterLongestPause(rows, file);
            warn.accept(file + ": the clock runs over after " + Clock.text(period)
                    + " while vehicles drive on, so the times are taken to run on");
            rows.replaceAll(row -> row.nanos() >= start ? row : row.at(row.nanos() + period));
        }
        rows.sort(Comparator.comparingLong(TraceRow::nanos));
    }

    /** The time after which the clock runs over, or 0. */
    private static long period(List<TraceRow> rows, Path file, boolean degrees) {
        LongObjectHashMap<TraceRow> last = new LongObjectHashMap<>();
        BadInputException refusal = null;
        long period = 0;
        long moves = 0;
        long falls = 0;
        for (TraceRow row : rows) {
            TraceRow before = row.isNobody() ? null : last.put(row.vehicle().number(), row);
            moves += before == null ? 0 : 1;
            falls += before != null && row.nanos() < before.nanos() ? 1 : 0;
            if (before == null
                    || before.nanos() - row.nanos() < PERIODS.get(0) / 2
                    || before.nanos() > TableRows.DATED_NANOS) {
                continue;
            }
            long own = PERIODS.stream()
                    .filter(each -> each >= before.nanos())
                    .findFirst()
                    .orElse(Long.MAX_VALUE / 2);
            long gap = row.nanos() + own - before.nanos();
            if (gap <= 5 * MINUTE
                    && !Places.isOutOfReach(before.position(), row.position(), gap, degrees)
                    && (period == 0 || period == own)) {
                period = own;
            } else if (refusal == null) {
                refusal = new BadInputException(
                        file,
                        row.line(),
                        "the time of vehicle "
                                + BadInputException.quote(row.vehicle().name()) + " falls back from "
                                + Clock.text(before.nanos()) + " to " + Clock.text(row.nanos())
                                + ", as on a 12-hour clock or on another day. Use a 24-hour clock, add a column of dates, or sort the rows if the times are right");
            }
        }
        if (refusal != null && 4 * falls < moves) {
            throw refusal;
        }
        return refusal == null ? period : 0;
    }

    /** A log whose clock runs over starts there. */
    private static long afterLongestPause(List<TraceRow> rows, Path file) {
        long[] times = rows.stream().mapToLong(TraceRow::nanos).sorted().toArray();
        int start = IntStream.range(1, times.length)
                .boxed()
                .max(Comparator.comparingLong(i -> times[i] - times[i - 1]))
                .orElseThrow();
        if (times[start] - times[start - 1] < times[times.length - 1] / 24) {
            throw new BadInputException(
                    file, "the times go round the clock, so their order is not known; add a column of dates");
        }
        return times[start];
    }
}
