package org.v2vfade.sim.trace;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvRecord;
import java.io.BufferedReader;
import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.v2vfade.sim.input.BadInputException;
import org.v2vfade.sim.input.TextReader;
import org.v2vfade.sim.mobility.Position;
import org.v2vfade.sim.mobility.VehicleId;

/** A table's rows in the file's order. Empty rows, comments and repeats of the header are passed over. */
final class TableRows implements Closeable {
    /** Stands in a row that marks an instant, but places no vehicle. */
    static final VehicleId NOBODY = new VehicleId("", -1);

    private final TextReader text;
    private final TableLayout layout;
    private final Iterator<CsvRecord> records;
    private final FieldParser fields;
    private final int requiredCells;
    private final Header header;
    private final TableClock clock;
    private final double[] units;
    private long line;

    private long persons;
    private long unplaced;
    private long untimed;

    TableRows(TextReader text, TableLayout layout, TableClock clock) throws IOException {
        this.clock = clock;
        this.text = text;
        this.layout = layout;
        // A title is not CSV, and may hold a stray quote.
        BufferedReader body = new BufferedReader(text);
        for (int skipped = 0; skipped < layout.linesAbove(); skipped++) {
            body.readLine();
        }
        records = layout.records(body).iterator();
        fields = new FieldParser(text.file(), () -> line);
        header = layout.header();
        requiredCells = header.requiredCells();
        units = Stream.of(Column.values()).mapToDouble(header::unit).toArray();
    }

    @Nullable
    TraceRow next() throws IOException {
        try {
            while (records.hasNext()) {
                CsvRecord record = records.next();
                line = layout.linesAbove() + record.getStartingLineNumber();
                List<String> cells = layout.cells(record);
                int used = cells.size();
                while (used > 0 && cells.get(used - 1).isEmpty()) {
                    used--;
                }
                boolean comment =
                        used > 0 && used < requiredCells && cells.get(0).startsWith("#");
                if (used > 0 && !comment && !cells.equals(header.cells())) {
                    TraceRow row = sample(cells, used);
                    if (!clock.isUnset(row.nanos())) {
                        return row;
                    }
                    untimed++;
                }
            }
            return null;
        } catch (UncheckedIOException e) {
            throw Objects.requireNonNull(e.getCause());
        } catch (CsvParseException e) {
            if (e.getCause() instanceof BadInputException refusal) {
                throw refusal;
            }
            throw fields.bad(
                    "the row after this is not valid CSV, or is past a limit; look for a quote that is not closed");
        }
    }

    private TraceRow sample(List<String> cells, int used) {
        if (used > header.cells().size()) {
            throw fields.bad(
                    "the row has " + used + " cells, but the header "
                            + header.cells().size()
                            + (layout.hasCommas()
                                            && used - header.cells().size()
                                                    <= header.cells().size()
                                    ? "; a decimal comma needs quotes, or semicolons between cells"
                                    : "; if its columns repeat for each instant, reshape the table to one row for each vehicle and instant"));
        }
        long nanos = clock.nanos(number(cells, Column.TIME), cells, fields);
        String id = header.cell(cells, Column.ID);
        String x = optional(cells, Column.X);
        boolean nowhere = x.isEmpty() && optional(cells, Column.Y).isEmpty();
        // A named vehicle's row that ends early has been cut off, while one with empty cells has had no fix.
        boolean noFix = nowhere && !id.isEmpty() && cells.size() >= requiredCells;
        boolean person = header.isPerson(cells);
        if (person || noFix || (nowhere && id.isEmpty() && (cells.size() >= requiredCells || header.fromSumo()))) {
            persons += person ? 1 : 0;
            unplaced += noFix && !person ? 1 : 0;
            return new TraceRow(NOBODY, nanos, new Position(0, 0, 0), Double.NaN, Double.NaN, line);
        }
        return new TraceRow(
                fields.vehicle(id).ofType(header.type(cells)),
                nanos,
                new Position(
                        fields.number("x", x.isEmpty() ? number(cells, Column.X) : x) * unit(Column.X),
                        fields.number("y", number(cells, Column.Y)) * unit(Column.Y),
                        value("z", cells, Column.Z)),
                header.has(Column.VX)
                        ? Math.hypot(value("vx", cells, Column.VX), value("vy", cells, Column.VY)) / unit(Column.VX)
                        : fields.optional("speed", optional(cells, Column.SPEED), Double.NaN),
                Math.toRadians(value("angle", cells, Column.ANGLE)),
                line);
    }

    /** NaN if it is missing. */
    private double value(String name, List<String> cells, Column column) {
        return fields.optional(name, optional(cells, column), Double.NaN) * unit(column);
    }

    @SuppressWarnings("EnumOrdinal") // An array, as this is read for every cell.
    private double unit(Column column) {
        return units[column.ordinal()];
    }

    /** Says which of the rows so far were left out. */
    List<String> leftOut(boolean withPersons) {
        List<String> sentences = new ArrayList<>();
        if (persons > 0 && withPersons) {
            sentences.add(persons + " rows are of persons or other things that are not vehicles, and are left out");
        }
        if (unplaced > 0) {
            sentences.add(unplaced + " rows have no position, and are left out");
        }
        if (untimed > 0) {
            sentences.add(untimed
                    + " rows are decades before the others, as from a clock that was not yet set, and are left out");
        }
        return sentences;
    }

    private String number(List<String> cells, Column column) {
        return layout.number(cells, column, fields);
    }

    /** R, pandas and spreadsheets each have a word for a missing value. */
    private String optional(List<String> cells, Column column) {
        String text = number(cells, column);
        return !text.isEmpty()
                        && !Character.isDigit(text.charAt(text.length() - 1))
                        && text.matches("(?i)#?n/?a|nan|null|-")
                ? ""
                : text;
    }

    @Override
    public void close() throws IOException {
        text.close();
    }
}
