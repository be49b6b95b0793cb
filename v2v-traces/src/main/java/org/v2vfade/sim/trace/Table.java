package org.v2vfade.sim.trace;

import com.carrotsearch.hppc.LongHashSet;
import com.carrotsearch.hppc.LongLongHashMap;
import java.io.Closeable;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.Iterator;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.ObjLongConsumer;
import org.jspecify.annotations.Nullable;
import org.v2vfade.sim.input.BadInputException;
import org.v2vfade.sim.input.InputFiles;
import org.v2vfade.sim.input.TextReader;

/**
 * SUMO's CSV or a plain table, as timesteps. One in order of time is streamed; any other is sorted in memory.
 *
 * <p>A plain table does not list timesteps, and its vehicles may be recorded at different instants. So there a vehicle
 * is absent when the gap between two of its rows is over one and a half times the table's median gap.
 */
final class Table implements TimestepReader.Opener {
    private static final int MAX_SORTED_ROWS = 5_000_000;

    /** Few logs are this sparse, while a log in milliseconds that is read as seconds often is. */
    private static final long SUSPECT_GAP_NANOS = 90_000_000_000L;

    private final Path file;
    private final TableLayout layout;
    private final @Nullable List<TraceRow> sorted;
    private final long maxGapNanos;
    private final Timeline timeline;
    private final List<String> leftOut;

    /** It has seen every row. */
    private final TableClock clock;

    Table(Path file, String head, TraceOptions options, Consumer<String> warn) throws IOException {
        this.file = file;
        layout = new TableLayout(file, head, options);
        Consumer<String> warnOfFile = warning -> warn.accept(file + ": " + warning);
        layout.header().warn(warnOfFile);
        Scan scan = new Scan(Timeline.PLAIN);
        timeline = scan.times.timeline(scan.clock.timesOfDay(), warnOfFile);
        clock = scan.clock;
        scan = timeline.equals(Timeline.PLAIN) ? scan : new Scan(timeline);
        // SUMO's persons are no surprise.
        scan.leftOut.apply(!layout.header().fromSumo()).forEach(warnOfFile);
        leftOut = scan.leftOut.apply(true);
        sorted = scan.times.ordered() ? null : load();
        maxGapNanos = layout.header().fromSumo()
                ? 0
                : options.maxGapNanos().isPresent() ? options.maxGapNanos().get() : usualGapLimit(options, warnOfFile);
    }

    private interface Rows {
        @Nullable
        TraceRow next() throws IOException;
    }

    private TableRows rows(TableClock with) throws IOException {
        TextReader text = InputFiles.text(file);
        try {
            return new TableRows(text, layout, with);
        } catch (IOException | RuntimeException e) {
            text.close();
            throw e;
        }
    }

    private void read(Consumer<TraceRow> action) throws IOException {
        if (sorted != null) {
            sorted.forEach(action);
            return;
        }
        try (TableRows rows = rows(new TableClock(layout.header(), timeline))) {
            for (TraceRow row = rows.next(); row != null; row = rows.next()) {
                action.accept(row);
            }
        }
    }

    /** What one reading in the file's order shows. */
    private final class Scan {
        final TableClock clock;
        final TimelineCheck times = new TimelineCheck(file);
        final Function<Boolean, List<String>> leftOut;

        Scan(Timeline known) throws IOException {
            clock = new TableClock(layout.header(), known);
            long count = 0;
            try (TableRows rows = rows(clock)) {
                for (TraceRow row = rows.next(); row != null; row = rows.next()) {
                    times.see(row, clock.timesOfDay());
                    boolean mayYetBeOrdered = times.passesMidnight() && known.equals(Timeline.PLAIN);
                    if (++count > MAX_SORTED_ROWS && !times.ordered() && !mayYetBeOrdered) {
                        throw new BadInputException(
                                file,
                                row.line(),
                                "more than the limit of " + MAX_SORTED_ROWS
                                        + " rows for a table that is not in order of time; sort it");
                    }
                }
                leftOut = rows::leftOut;
            }
        }
    }

    @Override
    public List<String> leftOut() {
        return leftOut;
    }

    @Override
    public List<String> adviceOnIds(int ids) {
        return List.of("the column " + layout.header().name(Column.ID) + " holds " + ids
                + " ids; if another tells the vehicles apart, name it with network.columns.id");
    }

    private List<TraceRow> load() throws IOException {
        List<TraceRow> rows = new ArrayList<>();
        read(rows::add);
        rows.sort(Comparator.comparingLong(TraceRow::nanos));
        return rows;
    }

    private void forEachGap(ObjLongConsumer<TraceRow> action) throws IOException {
        LongLongHashMap last = new LongLongHashMap();
        read(row -> {
            long before = last.getOrDefault(row.vehicle().number(), row.nanos());
            last.put(row.vehicle().number(), row.nanos());
            Trace.checkVehicles(last.size(), file, row.line());
            if (row.nanos() > before && !row.vehicle().equals(TableRows.NOBODY)) {
                action.accept(row, row.nanos() - before);
            }
        });
    }

    private long usualGapLimit(TraceOptions options, Consumer<String> warn) throws IOException {
        Gaps gaps = new Gaps();
        forEachGap((row, gap) -> gaps.add(gap));
        if (clock.looksPacked(gaps.median()) && !options.lenient()) {
            throw new BadInputException(
                    file,
                    "the times look like hhmmss, as none ends in 60 to 99. Give their unit with network.columns: 'time: (hhmmss)', or 'time: (s)' if they are seconds");
        }
        if (gaps.median() > SUSPECT_GAP_NANOS && !layout.header().hasUnit(Column.TIME)) {
            warn.accept("a vehicle's rows are about " + Gaps.text(gaps.median())
                    + " apart; if the times are not seconds, give their unit with network.columns, as in 'time: (ms)'");
        }
        if (gaps.countOver(gaps.limit()) > 0) {
            reportAbsences(gaps.limit(), options, warn);
        }
        return gaps.limit();
    }

    private void reportAbsences(long limit, TraceOptions options, Consumer<String> warn) throws IOException {
        LongHashSet joined = new LongHashSet();
        DoubleSummaryStatistics absent = new DoubleSummaryStatistics();
        DoubleSummaryStatistics all = new DoubleSummaryStatistics();
        forEachGap((row, gap) -> {
            all.accept((double) gap);
            if (gap > limit) {
                absent.accept((double) gap);
            } else {
                joined.add(row.vehicle().number());
            }
        });
        String rule = "over " + Gaps.text(limit);
        forEachGap((row, gap) -> {
            if (!joined.contains(row.vehicle().number()) && !options.lenient()) {
                throw new BadInputException(
                        file,
                        row.line(),
                        "the rows of vehicle "
                                + BadInputException.quote(row.vehicle().name()) + " are all " + rule
                                + " apart, so it would never be present; set network.max-gap to the longest gap to drive through");
            }
        });
        warn.accept("a vehicle is taken to be absent in a gap of " + rule + " between its rows. There are "
                + absent.getCount() + ", which take out "
                + new BigDecimal(100 * absent.getSum() / all.getSum(), new MathContext(2)).toPlainString()
                + " % of the vehicles' time; network.max-gap changes that");
    }

    @Override
    public TimestepReader open() throws IOException {
        if (sorted != null) {
            Iterator<TraceRow> rows = sorted.iterator();
            return new Steps(() -> rows.hasNext() ? rows.next() : null, () -> {});
        }
        TableRows rows = rows(new TableClock(layout.header(), timeline));
        return new Steps(rows::next, rows);
    }

    private final class Steps implements TimestepReader {
        private final Rows rows;
        private final Closeable source;
        private @Nullable TraceRow ahead;

        Steps(Rows rows, Closeable source) throws IOException {
            this.rows = rows;
            this.source = source;
            ahead = rows.next();
        }

        @Override
        public @Nullable Timestep next() throws IOException {
            if (ahead == null) {
                return null;
            }
            Timestep step = new Timestep(ahead.nanos(), ahead.line());
            for (; ahead != null && ahead.nanos() == step.nanos(); ahead = rows.next()) {
                if (!ahead.vehicle().equals(TableRows.NOBODY)) {
                    step.add(ahead, file);
                }
            }
            return step;
        }

        @Override
        public boolean degrees() {
            return layout.header().degrees();
        }

        @Override
        public double speedUnit() {
            return layout.header().unit(layout.header().has(Column.VX) ? Column.VX : Column.SPEED);
        }

        @Override
        public long maxGapNanos() {
            return maxGapNanos;
        }

        @Override
        public void close() throws IOException {
            source.close();
        }
    }
}
