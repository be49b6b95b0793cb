package org.v2vfade.traces.text;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import de.siegmar.fastcsv.reader.FieldMismatchStrategy;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToIntFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.io.IOUtils;
import org.v2vfade.sim.input.BadInputException;
import org.v2vfade.sim.input.Clock;

/**
 * A table as people save it: with any separator, perhaps a title, a row of units, comments, empty rows and a decimal
 * comma. Each number in a cell such as {@code POINT(12.5 41.9)} is a column.
 */
public final class CsvTable {
    private static final int MAX_TITLE_LINES = 100;
    private static final int MAX_NUMBER = 400;
    private static final Pattern NUMERIC = Pattern.compile("[-+−]?[.,]?\\d");
    private static final Pattern GROUPED = Pattern.compile("[-+]?[1-9]\\d{0,2}([.,' ])\\d{3}(\\1\\d{3})*");
    private static final Pattern POINT = Pattern.compile("(?i)(?:SRID=\\d+;)?POINT ?Z? ?\\( *([^()]{1,200}?) *\\)");

    private final Path file;
    private final List<String> head;
    private List<String> headings = List.of();
    private List<String> headerCells = List.of();
    private char separator;
    private int headerLine;
    private int linesAbove;
    private boolean decimalComma;

    /**
     * Finds the first line that lacks the fewest of the columns which the caller needs.
     *
     * @param isHeader whether that line is the header. Otherwise it is the first row, and a header may stand above it
     */
    public CsvTable(Path file, boolean isHeader, ToIntFunction<List<String>> lacking) {
        this.file = file;
        head = TextFiles.head(file).lines().toList();
        int least = Integer.MAX_VALUE;
        char best = ',';
        // Spaces come last, as a title in words may name the columns too.
        for (List<Character> candidates : List.of(List.of(';', '\t', '|', ','), List.of(' '))) {
            for (int line = 0; line < Math.min(MAX_TITLE_LINES, head.size()) && least > 0; line++) {
                for (char candidate : candidates) {
                    separator = candidate;
                    int lacks = lacking.applyAsInt(isHeader ? headings(line) : cells(line));
                    if (lacks < least) {
                        least = lacks;
                        best = candidate;
                        headerLine = line;
                    }
                }
            }
        }
        separator = best;
        settle(isHeader);
    }

    private void settle(boolean isHeader) {
        int width = cells(headerLine).size();
        linesAbove =
                !isHeader ? headerLine : (isUnits(nextFilled(headerLine)) ? nextFilled(headerLine) : headerLine) + 1;
        for (int back = 0; !isHeader && back < 2 && headings(headerLine - 1).size() == width; back++) {
            headerLine--;
        }
        headerCells = headerLine < linesAbove ? cells(headerLine) : List.of();
        headings = headerLine < linesAbove ? headings(headerLine) : Collections.nCopies(width, "");
    }

    private int nextFilled(int line) {
        return IntStream.range(line + 1, head.size())
                .filter(next -> !head.get(next).matches("[\\s,;|]*+|#(?!N/A).*"))
                .findFirst()
                .orElse(line + 1);
    }

    private boolean isUnits(int line) {
        return !cells(line).isEmpty()
                && cells(line).stream().noneMatch(cell -> NUMERIC.matcher(cell).lookingAt());
    }

    /** A unit in the row under a heading joins it in brackets. */
    private List<String> headings(int line) {
        List<String> names = new ArrayList<>(cells(line));
        List<String> below = line < 0 ? List.of() : wholeCells(nextFilled(line));
        for (int i = Math.min(names.size(), below.size()) - 1; i >= 0; i--) {
            String unit = below.get(i).replaceAll("^[(\\[ ]+|[)\\]]$", "");
            int numbers = split(List.of(below.get(i))).size();
            if (numbers > 1) {
                names.remove(i);
                names.addAll(
                        i,
                        Stream.of("point x", "point y", "point z", "")
                                .limit(numbers)
                                .toList());
            } else if (!unit.matches("-?")
                    && isUnits(nextFilled(line))
                    && !names.get(i).matches("(?i).*[(\\[]" + Pattern.quote(unit) + ".")) {
                names.set(i, names.get(i) + " (" + unit + ")");
            }
        }
        return names;
    }

    private List<String> cells(int line) {
        return split(wholeCells(line));
    }

    /** A header may be written as a comment. */
    private List<String> wholeCells(int line) {
        try {
            return line < 0 || line >= head.size()
                    ? List.of()
                    : cells(reader(separator)
                            .ofSingleCsvRecord(head.get(line).replaceFirst("^\\s*# *(?=\\p{L})", "") + "\n"));
        } catch (CsvParseException e) {
            return List.of();
        }
    }

    static CsvReader.CsvReaderBuilder reader(char separator) {
        return CsvReader.builder()
                .fieldSeparator(separator)
                .skipEmptyLines(false)
                .extraFieldStrategy(FieldMismatchStrategy.IGNORE)
                .missingFieldStrategy(FieldMismatchStrategy.IGNORE)
                .allowUnclosedQuote(false)
                .trimWhitespacesAroundQuotes(separator > ' ')
                .maxBufferSize(TextFiles.MAX_LINE);
    }

    /** Between spaces there are no empty cells, only wider gaps. */
    private List<String> cells(CsvRecord record) {
        List<String> cells = new ArrayList<>(record.getFieldCount());
        for (String field : record.getFields()) {
            if (separator != ' ' || !field.isEmpty()) {
                cells.add(TextFiles.plain(field));
            }
        }
        return cells;
    }

    private static List<String> split(List<String> cells) {
        for (String cell : cells) {
            if (cell.endsWith(")")) {
                return cells.stream()
                        .map(text -> Map.entry(text, POINT.matcher(text)))
                        .flatMap(each -> each.getValue().matches()
                                ? Stream.of(each.getValue().group(1).split(" +", 3))
                                : Stream.of(each.getKey()))
                        .toList();
            }
        }
        return cells;
    }

    /** Empty ones if the table has no header. */
    public List<String> headings() {
        return headings;
    }

    /** A refusal of the header. */
    public BadInputException bad(String cause) {
        return new BadInputException(file, headerLine + 1L, cause);
    }

    /** Learns the decimal mark from the first in some columns that cannot be grouping thousands. */
    public void findDecimalMark(Optional<Boolean> givenComma, Collection<Integer> columns, String remedy) {
        decimalComma = givenComma.orElse(false);
        BadInputException doubt = null;
        for (int line = linesAbove; line < head.size() && givenComma.isEmpty(); line++) {
            List<String> cells = head.get(line).startsWith("#") ? List.of() : cells(line);
            for (int column : columns) {
                String text = column < cells.size() ? cells.get(column) : "";
                int comma = text.lastIndexOf(',');
                if (text.length() > MAX_NUMBER || comma == text.lastIndexOf('.') || Clock.date(text) >= 0) {
                    continue;
                }
                if (!GROUPED.matcher(text).matches()) {
                    decimalComma = comma > text.lastIndexOf('.');
                    return;
                } else if (comma >= 0 && doubt == null) {
                    doubt = new BadInputException(
                            file,
                            line + 1L,
                            "the comma in " + BadInputException.quote(text) + " may mark decimals or thousands; "
                                    + remedy);
                }
            }
        }
        if (doubt != null) {
            throw doubt;
        }
    }

    static BadInputException refusal(Path file, long line, RuntimeException failure, String otherwise) {
        if (failure.getCause() instanceof IOException cause) {
            return BadInputException.unreadable(file, cause);
        }
        return failure.getCause() instanceof BadInputException cause
                ? cause
                : new BadInputException(file, line, otherwise);
    }

    /** Starts at the first row. Any number of threads may each have a cursor. */
    public CsvRows rows() {
        BufferedReader text = TextFiles.open(file);
        // A title is not CSV, and may hold a stray quotation mark.
        text.lines().limit(linesAbove).forEach(title -> {});
        return new CsvRows(reader(separator).ofCsvRecord(text));
    }

    /** A cursor, which passes over empty rows, comments and repeats of the header. */
    public final class CsvRows implements AutoCloseable {
        private final CsvReader<CsvRecord> reader;
        private final Iterator<CsvRecord> records;
        private List<String> cells = List.of();
        private long line = linesAbove;

        private CsvRows(CsvReader<CsvRecord> reader) {
            this.reader = reader;
            records = reader.iterator();
        }

        /** Moves to the next row; false after the last. */
        public boolean next() {
            while (advance()) {
                int used = cells.size();
                while (used > 0 && cells.get(used - 1).isEmpty()) {
                    used--;
                }
                // An id may start like a comment, and so does a spreadsheet's error.
                boolean comment = used > 0
                        && cells.get(0).startsWith("#")
                        && cells.stream()
                                        .filter(cell -> NUMERIC.matcher(cell).lookingAt())
                                        .count()
                                < Math.min(3, headings.size() - 1);
                if (used > 0 && !comment && !cells.equals(headerCells)) {
                    if (used > headings.size()) {
                        throw bad("the row has " + used + " cells, but the header " + headings.size()
                                + (separator == ',' && used <= 2 * headings.size()
                                        ? "; a decimal comma needs quotes, or semicolons between cells"
                                        : "; if its columns repeat, reshape the table to one row for each instant"));
                    }
                    return true;
                }
            }
            return false;
        }

        private boolean advance() {
            try {
                if (!records.hasNext()) {
                    return false;
                }
                CsvRecord record = records.next();
                line = linesAbove + record.getStartingLineNumber();
                cells = split(CsvTable.this.cells(record));
            } catch (CsvParseException | UncheckedIOException e) {
                throw refusal(
                        file,
                        line + 1,
                        e,
                        "a quotation mark is not closed, or the line is longer than the limit of " + TextFiles.MAX_LINE
                                + " characters");
            }
            for (String cell : cells) {
                if (cell.indexOf('\n') >= 0
                        && cell.chars().filter(c -> c == separator).count() >= headings.size() - 1
                        && separator != ' ') {
                    throw bad("a quotation mark is not closed, and takes in the next rows");
                }
            }
            return true;
        }

        public long line() {
            return line;
        }

        public int width() {
            return cells.size();
        }

        /** Empty for a column of -1, or past the row's end. */
        public String text(int column) {
            return column < 0 || column >= cells.size() ? "" : cells.get(column);
        }

        /** With a decimal point and no grouping, or as it is if it is no number. */
        public String number(int column) {
            String text = text(column);
            if (text.length() > MAX_NUMBER
                    || (text.indexOf(decimalComma ? '.' : ',') & text.indexOf(' ') & text.indexOf('\'')) < 0) {
                return decimalComma ? text.replace(',', '.') : text;
            }
            int mark = text.indexOf(decimalComma ? ',' : '.');
            String whole = mark < 0 ? text : text.substring(0, mark);
            if (GROUPED.matcher(whole).matches()) {
                return whole.replaceAll("[.,' ]", "") + (mark < 0 ? "" : "." + text.substring(mark + 1));
            }
            if (text.matches("[-+]?\\d*[.,]\\d+")) {
                throw bad(BadInputException.quote(text) + " has another decimal mark than the "
                        + (decimalComma ? "comma" : "point") + " of this file; use one throughout");
            }
            return decimalComma ? text.replace(',', '.') : text;
        }

        public BadInputException bad(String cause) {
            return new BadInputException(file, line, cause);
        }

        @Override
        public void close() {
            IOUtils.closeQuietly(reader);
        }
    }
}
