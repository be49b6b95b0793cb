package org.v2vfade.sim.trace;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.v2vfade.sim.input.BadInputException;
import org.v2vfade.sim.input.Clock;
import org.v2vfade.sim.input.InputFiles;

/** Finds a table's header, its separator and its decimal mark, from the file's start. */
final class TableLayout {
    private static final int MAX_TITLE_LINES = 100;
    private static final int MAX_NUMBER = 400;
    private static final Pattern GROUPED = Pattern.compile("[-+]?[1-9]\\d{0,2}([.,' ])\\d{3}(\\1\\d{3})*");
    private static final Pattern NUMERIC = Pattern.compile("[-+−]?[.,]?\\d[-+\\d.,' eE]*");

    private static final Pattern POINT =
            Pattern.compile("(?i)(?:SRID=\\d+;)?POINT ?Z? ?\\( *(\\S+) +([^ )]+)(?: +([^ )]+))? *\\)");

    private final Path file;
    private final Header header;
    private final boolean decimalComma;
    private int linesAbove;
    private char separator;

    /** Whether each number in a cell such as {@code POINT(12.5 41.9)} counts as a column. */
    private boolean splitsPoints;

    TableLayout(Path file, String head, TraceOptions options) {
        this.file = file;
        List<String> lines = head.lines().toList();
        Map<String, String> choices = options.columns();
        boolean numbered = choices.values().stream()
                                .filter(choice -> choice.matches("\\d+ *([(\\[].*)?"))
                                .count()
                        >= Column.REQUIRED.size()
                && new Header(Collections.nCopies(1000, ""), choices).missing().isEmpty();
        header = header(lines, choices, numbered);
        header.fault().ifPresent(fault -> {
            throw new BadInputException(file, Math.max(1, linesAbove), fault);
        });
        // The head may end in the middle of a row.
        List<String> rows =
                lines.subList(linesAbove, Math.max(linesAbove, lines.size() - (head.length() > 30_000 ? 1 : 0)));
        decimalComma = options.decimalComma().orElseGet(() -> hasDecimalComma(rows));
    }

    /** Points are split only in a table that gives no positions otherwise. */
    private Header header(List<String> lines, Map<String, String> choices, boolean numbered) {
        try {
            return numbered ? aboveFirstRow(lines, choices) : byNames(lines, choices);
        } catch (BadInputException e) {
            if (splitsPoints
                    || lines.stream()
                            .limit(MAX_TITLE_LINES)
                            .noneMatch(line -> POINT.matcher(line).find())) {
                throw e;
            }
            splitsPoints = true;
            return header(lines, choices, numbered);
        }
    }

    /** A line's cells as headings. The one above a point becomes x and y, and z if the point has three numbers. */
    private List<String> headings(List<String> lines, int line) {
        List<String> headings = new ArrayList<>(cells(lines.get(line)));
        List<String> below = splitsPoints && line + 1 < lines.size() ? wholeCells(lines.get(line + 1)) : List.of();
        for (int i = Math.min(below.size(), headings.size()) - 1; i >= 0; i--) {
            int numbers = numbersOf(below.get(i)).size();
            if (numbers > 1) {
                headings.remove(i);
                headings.addAll(i, List.of("x", "y", "z").subList(0, numbers));
            }
        }
        return headings;
    }

    private static List<String> numbersOf(String cell) {
        Matcher point = POINT.matcher(cell);
        return point.matches()
                ? Stream.of(point.group(1), point.group(2), point.group(3))
                        .filter(Objects::nonNull)
                        .toList()
                : List.of(cell);
    }

    boolean hasCommas() {
        return separator == ',';
    }

    /** The first line that names every column that is needed. */
    private Header byNames(List<String> lines, Map<String, String> choices) {
        Header nearest = new Header(List.of(), choices);
        int nearestLine = 1;
        for (int line = 0; line < Math.min(MAX_TITLE_LINES, lines.size()); line++) {
            for (char candidate : ",;\t| ".toCharArray()) {
                separator = candidate;
                Header tried = new Header(headings(lines, line), choices);
                if (tried.missing().isEmpty()) {
                    linesAbove = line + 1;
                    linesAbove += linesAbove < lines.size() && tried.takeUnits(cells(lines.get(linesAbove))) ? 1 : 0;
                    return tried;
                }
                if (tried.missing().size() < nearest.missing().size()) {
                    nearest = tried;
                    nearestLine = line + 1;
                }
            }
        }
        throw new BadInputException(
                file,
                nearestLine,
                (nearest.missing().size() < Column.REQUIRED.size()
                                ? ""
                                : "not a trace that can be read: expected SUMO's FCD in XML or CSV, an ns-2 or BonnMotion"
                                        + " movement file, or a table. As a table: ")
                        + nearest.fault().orElseThrow() + ". The line is "
                        + BadInputException.quote(lines.get(nearestLine - 1)));
    }

    /** Columns that are given by number need no header. The table starts at the first line with a number for x or y. */
    private Header aboveFirstRow(List<String> lines, Map<String, String> choices) {
        for (linesAbove = 0; linesAbove < Math.min(MAX_TITLE_LINES, lines.size()); linesAbove++) {
            for (char candidate : ";\t|, ".toCharArray()) {
                separator = candidate;
                List<String> row = cells(lines.get(linesAbove));
                Header bare = new Header(Collections.nCopies(row.size(), ""), choices);
                if (bare.missing().isEmpty()
                        && !row.get(0).startsWith("#")
                        && Stream.of(Column.X, Column.Y)
                                .anyMatch(column ->
                                        NUMERIC.matcher(bare.cell(row, column)).matches())) {
                    return above(lines, row.size(), choices).orElse(bare);
                }
            }
        }
        throw new BadInputException(
                file, 1, "no row has numbers where network.columns puts x and y; columns count from 1");
    }

    private Optional<Header> above(List<String> lines, int width, Map<String, String> choices) {
        for (int back = Math.min(2, linesAbove); back > 0; back--) {
            Header tried = new Header(headings(lines, linesAbove - back), choices);
            if (tried.cells().size() == width && (back == 1 || tried.takeUnits(cells(lines.get(linesAbove - 1))))) {
                return Optional.of(tried);
            }
        }
        return Optional.empty();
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
        return split(wholeCells(record));
    }

    private List<String> split(List<String> cells) {
        return splitsPoints
                ? cells.stream().flatMap(cell -> numbersOf(cell).stream()).toList()
                : cells;
    }

    private List<String> wholeCells(CsvRecord record) {
        List<String> cells = new ArrayList<>(record.getFieldCount());
        for (String field : record.getFields()) {
            if (separator != ' ' || !field.isEmpty()) {
                cells.add(field.strip());
            }
        }
        return cells;
    }

    private List<String> cells(String line) {
        return split(wholeCells(line));
    }

    private List<String> wholeCells(String line) {
        try (CsvReader<CsvRecord> reader = records(new StringReader(line))) {
            return reader.stream().findFirst().map(this::wholeCells).orElse(List.of());
        } catch (IOException | CsvParseException e) {
            return List.of();
        }
    }

    /** A mark that cannot be grouping thousands decides. A file that shows only 1,234 and the like is ambiguous. */
    private boolean hasDecimalComma(List<String> rows) {
        BadInputException doubt = null;
        for (int row = 0; row < rows.size(); row++) {
            List<String> cells = rows.get(row).startsWith("#") ? List.of() : cells(rows.get(row));
            for (Column column : EnumSet.complementOf(EnumSet.of(Column.ID, Column.DATE))) {
                String text = header.cell(cells, column);
                if (text.length() > MAX_NUMBER || Clock.isDate(text)) {
                    continue;
                }
                int comma = text.lastIndexOf(',');
                int point = text.lastIndexOf('.');
                if (comma != point && !GROUPED.matcher(text).matches()) {
                    return comma > point;
                }
                if (comma >= 0 && doubt == null) {
                    doubt = new BadInputException(
                            file,
                            linesAbove + row + 1L,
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

    /** A cell with a decimal point and no grouping, or as it is if it is not a number in this file's style. */
    String number(List<String> cells, Column column, FieldParser fields) {
        String text = header.cell(cells, column);
        char other = decimalComma ? '.' : ',';
        if (text.length() > MAX_NUMBER
                || (text.indexOf(other) < 0 && text.indexOf(' ') < 0 && text.indexOf('\'') < 0)) {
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

    Header header() {
        return header;
    }

    /** The lines of title, header and units. */
    int linesAbove() {
        return linesAbove;
    }
}
