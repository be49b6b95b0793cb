package org.v2vfade.sim.trace;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.v2vfade.sim.input.BadInputException;
import org.v2vfade.sim.input.InputFiles;

/** Finds a table's header, its separator, its columns with their units, and its decimal mark, from the file's start. */
final class TableLayout {
    private static final int MAX_TITLE_LINES = 100;
    private static final Pattern HEADING = Pattern.compile(
            "(?:vehicle[ _-]?(?=.)|timestep[ _-]?(?=time))?([a-z]+?)(?:(?: *[(\\[] *|[ _]+(?:in )?)([^)\\]]+?) *[)\\]]?)?");
    private static final Pattern GROUPED = Pattern.compile("[-+]?[1-9]\\d{0,2}([.,' ])\\d{3}(\\1\\d{3})*");
    private static final Map<String, Double> LENGTHS = Map.of("m", 1.0, "km", 1e3, "deg", 1.0, "°", 1.0);

    /** A column, with the names and the units that it may have. */
    enum Column {
        TIME("time|t|timestep|timestamp"),
        ID("id|vehicle|veh|node|name"),
        X("x|lon|lng|long|longitude"),
        Y("y|lat|latitude"),
        Z("z|elevation|altitude"),
        SPEED("speed"),
        ANGLE("angle|heading");

        private final String names;

        Column(String names) {
            this.names = names;
        }

        Map<String, Double> units() {
            return switch (this) {
                case TIME ->
                    Map.of("s", 1.0, "sec", 1.0, "seconds", 1.0, "ms", 1e-3, "us", 1e-6, "µs", 1e-6, "min", 60.0);
                case ID -> Map.of("id", 1.0);
                case X, Y, Z -> LENGTHS;
                case SPEED ->
                    Map.of(
                            "m/s", 1.0, "mps", 1.0, "m_s", 1.0, "km/h", 1 / 3.6, "kmh", 1 / 3.6, "kph", 1 / 3.6, "km_h",
                            1 / 3.6, "mph", 0.44704);
                case ANGLE -> Map.of("deg", 1.0, "°", 1.0, "degrees", 1.0, "rad", 180 / Math.PI);
            };
        }
    }

    private record Heading(int index, double unit, String text) {}

    private final Map<Column, Heading> columns = new EnumMap<>(Column.class);
    private final Path file;
    private List<String> header = List.of();
    private long headerLine;
    private char separator;
    private boolean decimalComma;

    TableLayout(Path file, String head, Optional<Boolean> statedComma) {
        this.file = file;
        List<String> lines = head.lines().toList();
        for (String line : lines.subList(0, Math.min(MAX_TITLE_LINES, lines.size()))) {
            headerLine++;
            for (char candidate : ",;\t| ".toCharArray()) {
                separator = candidate;
                if (readHeader(line)) {
                    // The head may end in the middle of a row.
                    List<String> rows = lines.subList(
                            (int) headerLine,
                            Math.max((int) headerLine, lines.size() - (head.length() > 30_000 ? 1 : 0)));
                    decimalComma = statedComma.orElseGet(() -> hasDecimalComma(rows));
                    return;
                }
            }
        }
        throw new BadInputException(
                file,
                1,
                "not a trace that can be read: expected SUMO's FCD in XML or CSV, an ns-2 movement file, or a table"
                        + " whose header names time, id, x and y. It starts with "
                        + BadInputException.quote(
                                head.strip().lines().findFirst().orElse("")));
    }

    CsvReader<CsvRecord> records(Reader text) {
        return CsvReader.builder()
                .fieldSeparator(separator)
                .allowExtraFields(true)
                .allowMissingFields(true)
                .trimWhitespacesAroundQuotes(separator != ' ' && separator != '\t')
                .maxBufferSize(2 * InputFiles.MAX_LINE)
                .ofCsvRecord(text);
    }

    /** Trimmed. Between spaces there are no empty cells, only wider gaps. */
    List<String> cells(CsvRecord record) {
        List<String> cells = new ArrayList<>(record.getFieldCount());
        for (String field : record.getFields()) {
            if (separator != ' ' || !field.isEmpty()) {
                cells.add(field.strip());
            }
        }
        return cells;
    }

    private List<String> cells(String line) {
        try (CsvReader<CsvRecord> reader = records(new StringReader(line))) {
            return reader.stream().findFirst().map(this::cells).orElse(List.of());
        } catch (IOException | CsvParseException e) {
            return List.of();
        }
    }

    private boolean readHeader(String line) {
        header = cells(line);
        columns.clear();
        List<String> faults = new ArrayList<>();
        for (int i = 0; i < header.size(); i++) {
            String text =
                    header.get(i).toLowerCase(Locale.ROOT).replace('μ', 'µ').replaceFirst("^# *", "");
            Matcher heading = HEADING.matcher(text);
            for (Column column : Column.values()) {
                if (text.length() < 60 && heading.matches() && heading.group(1).matches(column.names)) {
                    Double unit = heading.group(2) == null
                            ? Double.valueOf(1)
                            : column.units().get(heading.group(2));
                    if (unit == null && text.matches(".*[(\\[].*")) {
                        faults.add("the column " + BadInputException.quote(header.get(i))
                                + " has a unit that is not one of "
                                + new TreeSet<>(column.units().keySet()));
                        unit = Double.NaN;
                    }
                    Heading twin = unit == null ? null : columns.putIfAbsent(column, new Heading(i, unit, text));
                    if (twin != null) {
                        faults.add("the columns " + BadInputException.quote(header.get(twin.index())) + " and "
                                + BadInputException.quote(header.get(i))
                                + " give the same thing; rename or remove one");
                    }
                }
            }
        }
        boolean found = columns.keySet().containsAll(List.of(Column.TIME, Column.ID, Column.X, Column.Y));
        if (found && !faults.isEmpty()) {
            throw new BadInputException(file, headerLine, faults.get(0));
        }
        return found;
    }

    /** A mark that cannot be grouping thousands decides. A file that shows only 1,234 and the like is ambiguous. */
    private boolean hasDecimalComma(List<String> rows) {
        BadInputException doubt = null;
        for (int row = 0; row < rows.size(); row++) {
            List<String> cells = rows.get(row).startsWith("#") ? List.of() : cells(rows.get(row));
            for (Column column : EnumSet.complementOf(EnumSet.of(Column.ID))) {
                String text = cell(cells, column);
                int comma = text.lastIndexOf(',');
                int point = text.lastIndexOf('.');
                if (comma != point && !GROUPED.matcher(text).matches()) {
                    return comma > point;
                }
                if (comma >= 0 && doubt == null) {
                    doubt = new BadInputException(
                            file,
                            headerLine + row + 1,
                            "the comma in " + BadInputException.quote(text)
                                    + " may mark decimals or thousands; set network.decimal-mark to comma or point");
                }
            }
        }
        if (doubt != null) {
            throw doubt;
        }
        return false;
    }

    /** Empty if the table or the row has no such column. */
    String cell(List<String> cells, Column column) {
        Heading heading = columns.get(column);
        return heading == null || heading.index() >= cells.size() ? "" : cells.get(heading.index());
    }

    /** A cell with a decimal point and no grouping, or as it is if it is not a number in this file's style. */
    String number(List<String> cells, Column column, Fields fields) {
        String text = cell(cells, column);
        char other = decimalComma ? '.' : ',';
        if (text.indexOf(other) < 0 && text.indexOf(' ') < 0 && text.indexOf('\'') < 0) {
            return decimalComma ? text.replace(',', '.') : text;
        }
        int mark = text.indexOf(decimalComma ? ',' : '.');
        String whole = mark < 0 ? text : text.substring(0, mark);
        if (GROUPED.matcher(whole).matches()) {
            return whole.replaceAll("[.,' ]", "") + (mark < 0 ? "" : "." + text.substring(mark + 1));
        }
        if (text.matches("[-+]?\\d*[.,]\\d+")) {
            throw fields.bad(BadInputException.quote(text) + " has another decimal mark than the "
                    + (decimalComma ? "comma" : "point")
                    + " of this file; use one throughout, or set network.decimal-mark");
        }
        return text;
    }

    double unit(Column column) {
        Heading heading = columns.get(column);
        return heading == null ? 1 : heading.unit();
    }

    boolean degrees() {
        return Objects.requireNonNull(columns.get(Column.X)).text().matches("(vehicle.?)?l.*|.*(deg|°).*");
    }

    /** SUMO's CSV lists every timestep, and has rows with no vehicle. */
    boolean fromSumo() {
        return Objects.requireNonNull(columns.get(Column.TIME)).text().matches("timestep[ _-]?time");
    }

    /** The least number of cells that holds every column in use that a row must have. */
    int requiredCells() {
        return Stream.of(Column.TIME, Column.ID, Column.X, Column.Y)
                .mapToInt(column -> Objects.requireNonNull(columns.get(column)).index() + 1)
                .max()
                .orElseThrow();
    }

    List<String> header() {
        return header;
    }

    long headerLine() {
        return headerLine;
    }
}
