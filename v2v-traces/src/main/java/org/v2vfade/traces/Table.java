package org.v2vfade.traces;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.Iterator;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.v2vfade.sim.input.BadInputException;
import org.v2vfade.traces.text.CsvTable;

/** SUMO's CSV or a plain table. One in order of time is streamed; any other is sorted in memory. */
final class Table {
    private static final int MAX_SORTED_ROWS = 5_000_000;

    private final Path file;
    private final TraceOptions options;
    private final CsvTable cells;
    private final Header header;

    Table(Path file, TraceOptions options) {
        this.file = file;
        this.options = options;
        Map<String, String> choices = options.columns();
        // Columns that are given by number need no header, and the table starts at the first line with a position.
        boolean numbered =
                new Header(Collections.nCopies(1000, ""), choices).missing().isEmpty();
        cells = new CsvTable(
                file,
                !numbered,
                line -> numbered
                        ? lacksForRow(line)
                        : new Header(line, choices).missing().size());
        header = new Header(cells.headings(), choices);
        header.fault().ifPresent(fault -> {
            throw cells.bad(fault);
        });
        cells.findDecimalMark(
                options.decimalComma(),
                EnumSet.complementOf(EnumSet.of(Column.ID, Column.DATE)).stream()
                        .filter(header::has)
                        .map(header::index)
                        .toList(),
                "set network.decimal-mark to comma or point");
    }

    private int lacksForRow(List<String> line) {
        Header bare = new Header(Collections.nCopies(line.size(), ""), options.columns());
        Predicate<Column> number = column -> line.get(bare.index(column)).matches("[-+−]?[.,]?\\d.*");
        boolean row = bare.missing().isEmpty()
                && number.test(Column.TIME)
                && (number.test(Column.X) || number.test(Column.Y));
        return row ? 0 : 1 + bare.missing().size();
    }

    /** Reads the table once, to learn whether it is in order. */
    Rows.Source source(Consumer<String> warn) {
        header.unusedSpeed()
                .ifPresent(
                        cell -> warn.accept(
                                file + ": the column " + BadInputException.quote(cell)
                                        + " is not used, so speeds come from the positions; network.columns.speed can name it, or 'none'"));
        LongSummaryStatistics times = new LongSummaryStatistics();
        boolean ordered = true;
        boolean skipsForty = false;
        long zeroNanos;
        try (TableRows rows = new TableRows(file, cells, header, options, 0)) {
            for (TraceRow row = rows.next(); row != null; row = rows.next()) {
                ordered &= row.nanos() >= times.getMax();
                skipsForty |= times.getCount() > 0 && TableClock.skipsForty(times.getMax(), row.nanos());
                times.accept(row.nanos());
                if (!ordered && times.getCount() > MAX_SORTED_ROWS) {
                    throw new BadInputException(
                            file,
                            row.line(),
                            "more than the limit of " + MAX_SORTED_ROWS
                                    + " rows for a table that is not in order of time; sort it");
                }
            }
            if (rows.mayBePacked && skipsForty && !options.lenient()) {
                throw cells.bad(
                        "the times look like hhmmss, as none ends in 60 to 99. Give their unit with network.columns: 'time: (hhmmss)', or 'time: (s)' if they are seconds");
            }
            zeroNanos = rows.firstDayNanos;
        }
        Supplier<Rows> opener = () -> new TableRows(file, cells, header, options, zeroNanos);
        boolean streams = ordered && !(TableClock.wasUnset(times) && times.getCount() <= MAX_SORTED_ROWS);
        return new Rows.Source(
                "a table",
                header.degrees(),
                header.unit(header.has(Column.VX) ? Column.VX : Column.SPEED),
                header.fromSumo(),
                streams ? opener : sorted(opener, warn));
    }

    private Supplier<Rows> sorted(Supplier<Rows> opener, Consumer<String> warn) {
        List<TraceRow> all = new ArrayList<>();
        try (Rows rows = opener.get()) {
            for (TraceRow row = rows.next(); row != null; row = rows.next()) {
                all.add(row);
            }
        }
        TableClock.putInOrder(all, file, options.degrees().orElse(header.degrees()), warn);
        return () -> {
            Iterator<TraceRow> rows = all.iterator();
            return () -> rows.hasNext() ? rows.next() : null;
        };
    }
}
