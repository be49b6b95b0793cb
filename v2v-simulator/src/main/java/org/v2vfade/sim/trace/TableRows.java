package org.v2vfade.sim.trace;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvRecord;
import java.io.BufferedReader;
import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.v2vfade.sim.input.BadInputException;
import org.v2vfade.sim.input.Text;
import org.v2vfade.sim.mobility.Position;
import org.v2vfade.sim.mobility.VehicleId;
import org.v2vfade.sim.trace.TableLayout.Column;

/** A table's rows in the file's order. Empty rows, comments and repeats of the header are passed over. */
final class TableRows implements Closeable {
    /** Stands in a row of SUMO's that marks a timestep, but has no vehicle. */
    static final VehicleId NOBODY = new VehicleId("", -1);

    private final Text text;
    private final TableLayout layout;
    private final Iterator<CsvRecord> records;
    private final Fields fields;
    private final int requiredCells;
    private final boolean fromSumo;
    private long line;

    TableRows(Text text, TableLayout layout) throws IOException {
        this.text = text;
        this.layout = layout;
        // A title is not CSV, and may hold a stray quote.
        BufferedReader body = new BufferedReader(text);
        for (int skipped = 0; skipped < layout.headerLine(); skipped++) {
            body.readLine();
        }
        records = layout.records(body).iterator();
        fields = new Fields(text.file(), () -> line);
        requiredCells = layout.requiredCells();
        fromSumo = layout.fromSumo();
    }

    @Nullable
    Sample next() throws IOException {
        try {
            while (records.hasNext()) {
                CsvRecord record = records.next();
                line = layout.headerLine() + record.getStartingLineNumber();
                List<String> cells = layout.cells(record);
                int used = cells.size();
                while (used > 0 && cells.get(used - 1).isEmpty()) {
                    used--;
                }
                boolean comment =
                        used > 0 && used < requiredCells && cells.get(0).startsWith("#");
                if (used > 0 && !comment && !cells.equals(layout.header())) {
                    return sample(cells, used);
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

    private Sample sample(List<String> cells, int used) {
        if (used > layout.header().size()) {
            throw fields.bad("the row has " + used + " cells, but the header "
                    + layout.header().size() + "; a decimal comma needs quotes, or semicolons between cells");
        }
        long nanos = fields.nanos(number(cells, Column.TIME), layout.unit(Column.TIME));
        String id = layout.cell(cells, Column.ID);
        if (fromSumo && id.isEmpty() && layout.cell(cells, Column.X).isEmpty()) {
            return new Sample(NOBODY, nanos, new Position(0, 0, 0), Double.NaN, Double.NaN, line);
        }
        return new Sample(
                fields.vehicle(id),
                nanos,
                new Position(
                        fields.number("x", number(cells, Column.X)) * layout.unit(Column.X),
                        fields.number("y", number(cells, Column.Y)) * layout.unit(Column.Y),
                        fields.optional("z", optional(cells, Column.Z), 0) * layout.unit(Column.Z)),
                fields.optional("speed", optional(cells, Column.SPEED), Double.NaN),
                Math.toRadians(fields.optional("angle", optional(cells, Column.ANGLE), Double.NaN)
                        * layout.unit(Column.ANGLE)),
                line);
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
