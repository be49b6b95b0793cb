package org.v2vfade.sim.trace;

import com.carrotsearch.hppc.LongLongHashMap;
import java.nio.file.Path;
import java.util.BitSet;
import java.util.LongSummaryStatistics;
import java.util.Set;
import java.util.function.Consumer;
import org.v2vfade.sim.input.BadInputException;

/** Finds from a table's times, in the file's order, whether its clock runs over or was not yet set in some rows. */
final class TimelineCheck {
    private static final long MINUTE_NANOS = 60_000_000_000L;
    private static final int DAY_MINUTES = 24 * 60;
    private static final int WEEK_MINUTES = 7 * DAY_MINUTES;

    /** A spreadsheet saves a time as minutes and seconds, and loggers count the seconds of a day or of a GPS week. */
    private static final Set<Integer> PERIOD_MINUTES = Set.of(60, DAY_MINUTES, WEEK_MINUTES);

    /** A receiver with no fix counts from 1970 or from 1980, and no log runs from then until 2001. */
    private static final long UNSET_NANOS = 400_000_000_000_000_000L;

    private static final long SET_NANOS = 1_000_000_000_000_000_000L;

    private final Path file;
    private final LongSummaryStatistics times = new LongSummaryStatistics();
    private final LongLongHashMap last = new LongLongHashMap();
    private final BitSet minutes = new BitSet();
    private boolean ordered = true;
    private boolean fallsBack;

    TimelineCheck(Path file) {
        this.file = file;
    }

    /** Takes the next row, and whether every time so far has been a time of day. */
    void see(TraceRow row, boolean timesOfDay) {
        ordered &= row.nanos() >= times.getMax();
        times.accept(row.nanos());
        minutes.set((int) Math.min(WEEK_MINUTES, row.nanos() / MINUTE_NANOS));
        if (timesOfDay && !row.vehicle().equals(TableRows.NOBODY)) {
            fallsBack |= last.put(row.vehicle().number(), row.nanos()) - row.nanos() > DAY_MINUTES / 2 * MINUTE_NANOS;
            Trace.checkVehicles(last.size(), file, row.line());
        }
    }

    boolean ordered() {
        return ordered;
    }

    /** Whether a vehicle's time of day has fallen back as it does at midnight. */
    boolean passesMidnight() {
        return fallsBack;
    }

    /** A log whose clock runs over starts after its longest pause. */
    Timeline timeline(boolean timesOfDay, Consumer<String> warn) {
        if (times.getMin() < UNSET_NANOS && times.getMax() > SET_NANOS) {
            return new Timeline(UNSET_NANOS, 0, 0);
        }
        int pause = 0;
        int start = 0;
        for (int from = minutes.nextClearBit(minutes.nextSetBit(0) + 1); from < minutes.length(); ) {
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
        if (timesOfDay && (fallsBack || (nearMidnight && pause > DAY_MINUTES / 2))) {
            warn.accept("the times of day pass midnight, so the log is taken to start in the evening");
            return new Timeline(0, start * MINUTE_NANOS, DAY_MINUTES * MINUTE_NANOS);
        }
        int period = minutes.length();
        if (!ordered && minutes.get(0) && PERIOD_MINUTES.contains(period) && pause > period / 2) {
            warn.accept("the times run up to " + 60 * period + " s and begin again at 0, so they are taken to run on");
            return new Timeline(0, start * MINUTE_NANOS, period * MINUTE_NANOS);
        }
        return Timeline.PLAIN;
    }
}
