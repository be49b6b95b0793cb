package org.v2vfade.traces;

import java.nio.file.Path;
import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.v2vfade.sim.input.BadInputException;
import org.v2vfade.sim.input.Clock;
import org.v2vfade.sim.mobility.Position;
import org.v2vfade.traces.text.CsvTable;

/** A table's rows in the file's order. */
final class TableRows implements Rows {
    /** Trackers write 08:01:00 as 080100, and a spreadsheet then drops the leading zero. */
    private static final Pattern PACKED = Pattern.compile("([01]\\d|2[0-3])([0-5]\\d)([0-5]\\d(?:\\.\\d*)?)");

    /** A time after 1973 counts from 1970, and so holds its date. */
    static final long DATED_NANOS = 100_000_000_000_000_000L;

    /** The earliest date that has stood beside a number of seconds. */
    long firstDayNanos = Long.MAX_VALUE;

    /** Whether every time so far could be hhmmss, although the heading does not say so. */
    boolean mayBePacked;

    private final CsvTable.CsvRows cells;
    private final Header header;
    private final FieldParser fields;
    private final ActorTypes types;
    private final long zeroNanos;
    private final boolean packed;
    private final int requiredCells;
    private final Map<Column, Double> units = new EnumMap<>(Column.class);
    private String lastTime = "";
    private String lastDay = "";
    private long nanos = -1;

    /** Numbers of seconds beside dates count from the start of a given day. */
    TableRows(Path file, CsvTable table, Header header, TraceOptions options, long zeroNanos) {
        cells = table.rows();
        this.header = header;
        this.zeroNanos = zeroNanos;
        fields = new FieldParser(file, cells::line);
        types = new ActorTypes(options.classes());
        packed = header.unitName(Column.TIME).matches("(?i)hhmmss(\\.s+)?");
        mayBePacked = header.unitName(Column.TIME).isEmpty() && !header.fromSumo();
        requiredCells =
                1 + Column.REQUIRED.stream().mapToInt(header::index).max().orElseThrow();
        Stream.of(Column.values()).forEach(column -> units.put(column, header.unit(column)));
    }

    @Override
    public @Nullable TraceRow next() {
        if (!cells.next()) {
            return null;
        }
        readTime(cells.number(header.index(Column.TIME)), cells.text(header.index(Column.DATE)));
        String id = cells.text(header.index(Column.ID));
        String leftOut = leftOut(id);
        if (!leftOut.isEmpty()) {
            return TraceRow.ofNobody(leftOut, nanos, cells.line());
        }
        Position position = new Position(value(Column.X), value(Column.Y), value(Column.Z));
        boolean nowhere = Double.isNaN(position.x()) && Double.isNaN(position.y());
        if (nowhere && id.isEmpty()) {
            return TraceRow.ofNobody("", nanos, cells.line());
        }
        // A row that ends early has been cut off, while one with two empty cells has had no fix.
        if (cells.width() < requiredCells || (!nowhere && Double.isNaN(position.x() + position.y()))) {
            throw cells.bad(
                    (Double.isNaN(position.x()) ? "x" : Double.isNaN(position.y()) ? "y" : "the id") + " is missing");
        }
        double speed = header.has(Column.VX)
                ? Math.hypot(value(Column.VX), value(Column.VY)) / unit(Column.VX)
                : written(Column.SPEED);
        return new TraceRow(
                fields.vehicle(id).ofType(cells.text(header.kinds[0])),
                nanos,
                position,
                speed,
                value(Column.ANGLE),
                cells.line());
    }

    /** What the row calls its thing, if that is no vehicle. Only SUMO's tag means cargo by a container. */
    private String leftOut(String id) {
        String type = cells.text(header.kinds[0]);
        for (int column : header.kinds) {
            String kind = cells.text(column);
            if ((types.leavesOut(kind) || (column != header.kinds[0] && kind.equals("container")))
                    && !types.keeps(type)) {
                return kind;
            }
        }
        return header.kinds[0] < 0 && ActorTypes.namesPedestrian(id) ? "pedestrian" : "";
    }

    /** A date is never ignored. One that cannot be read for sure must at least stay the same. */
    private void readTime(String written, String day) {
        if (nanos >= 0 && written.equals(lastTime) && day.equals(lastDay)) {
            return;
        }
        String time = packed && !written.contains(":") ? unpack(written) : written;
        if (time.isEmpty() && !written.isEmpty()) {
            throw cells.bad("the time " + BadInputException.quote(written) + " is not hhmmss");
        }
        mayBePacked = mayBePacked
                && time.matches("\\d{5,6}(\\.\\d*)?")
                && !unpack(time).isEmpty();
        long dated = day.isEmpty() || !time.contains(":") ? -1 : Clock.date(day + " " + time);
        long dayNanos = day.isEmpty() || dated >= 0 ? -1 : Clock.date(day + " 00:00");
        nanos = dated >= 0 ? dated : fields.nanos(time, unit(Column.TIME));
        if (nanos < DATED_NANOS && dayNanos >= 0) {
            firstDayNanos = Math.min(firstDayNanos, dayNanos);
            nanos += dayNanos - zeroNanos;
        } else if (dated < 0 && nanos < DATED_NANOS && !lastTime.isEmpty() && !day.equals(lastDay)) {
            throw cells.bad("the date changes to " + BadInputException.quote(day)
                    + "; write dates as 2024-05-31, or set network.columns.date to none");
        }
        lastTime = written;
        lastDay = day;
    }

    /** Empty if it is not hhmmss. */
    private static String unpack(String text) {
        int digits = text.contains(".") ? text.indexOf('.') : text.length();
        Matcher parts = PACKED.matcher("0".repeat(Math.max(0, 6 - digits)) + text);
        return parts.matches() && digits > 0 ? parts.replaceFirst("$1:$2:$3") : "";
    }

    private double written(Column column) {
        int index = header.index(column);
        return index < 0 ? Double.NaN : fields.optional(column.key(), cells.number(index));
    }

    private double value(Column column) {
        return written(column) * unit(column);
    }

    private double unit(Column column) {
        return Objects.requireNonNull(units.get(column));
    }

    @Override
    public void close() {
        cells.close();
    }
}
