package org.v2vfade.sim.input;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.v2vfade.sim.radio.Decibels;
import org.v2vfade.sim.radio.ErrorModel;
import org.v2vfade.sim.radio.Rate;

/** A user's table of packet error rates against the SNR, perhaps for several data rates and frame sizes. */
public final class ErrorTable {
    private static final int MAX_ROWS = 100_000;
    private static final int MAX_TITLE_LINES = 100;
    private static final double BAND_HZ = 10e6;

    /** A curve that starts under this error rate leaves out the SNRs at which most frames are lost. */
    private static final double WHOLE_CURVE = 0.9;

    /** A spreadsheet's errors, such as #N/A and #DIV/0!, start like one. */
    private static final Pattern COMMENT = Pattern.compile("\\s*#(?!N/A|NV|[A-Z/0]+[!?])");

    /** A measured curve may rise by this factor and this much more, through noise. */
    private static final double NOISE_FACTOR = 1.25;

    private static final double NOISE = 0.002;

    /** The columns, by their headings without case, spaces and marks. */
    private enum Column {
        PER("(per|fer|bler|(packet|frame)?error(rate|ratio))(%|percent)?"),
        SNR("si?nr(db)?"),
        EBN0("ebn[0o](db)?"),
        RATE("(data)?rate(mbps|mbs|mbits)?"),
        BYTES("bytes|(frame|packet)?(size|length)(b|bytes)?");

        private final Pattern heading;

        Column(String heading) {
            this.heading = Pattern.compile(heading);
        }
    }

    /** The rows of one curve share these. Each is 0 if the table has no such column. */
    private record Frames(double megabits, double bytes) {}

    private record Row(double level, double per, long line) {}

    private final Path file;
    private final Map<Column, Integer> columns = new EnumMap<>(Column.class);
    private final Map<Frames, TreeMap<Double, Row>> curves = new LinkedHashMap<>();
    private List<String> header = List.of();
    private char separator;
    private final Consumer<String> warn;
    private boolean warnedOfStart;

    /** Reads it, and refuses one that cannot be an error curve. */
    public ErrorTable(Path file, Consumer<String> warn) {
        this.file = file;
        this.warn = warn;
        try (TextReader text = InputFiles.text(file);
                BufferedReader lines = new BufferedReader(text)) {
            long number = 0;
            for (String line = lines.readLine();
                    line != null && (!header.isEmpty() || number < MAX_TITLE_LINES);
                    line = lines.readLine()) {
                if (++number > MAX_ROWS) {
                    throw new BadInputException(
                            file, number, "more than the limit of " + MAX_ROWS + " lines for an error table");
                }
                if (header.isEmpty()) {
                    tryHeader(line, number);
                } else if (!COMMENT.matcher(line).lookingAt()) {
                    add(cells(line), number);
                }
            }
            text.warning().ifPresent(warn);
        } catch (IOException e) {
            throw BadInputException.unreadable(file, e);
        }
        if (curves.isEmpty()) {
            throw new BadInputException(
                    file,
                    1,
                    "an error table needs a header with the columns per, and snr_db or ebn0_db, and rows under it");
        }
        curves.values().forEach(curve -> check(List.copyOf(curve.values()), warn));
    }

    private void tryHeader(String line, long number) {
        for (char candidate : ";\t,| ".toCharArray()) {
            separator = candidate;
            List<String> cells = cells(line.replaceFirst("^\\s*#", ""));
            columns.clear();
            boolean doubled = false;
            for (int i = 0; i < cells.size(); i++) {
                String plain = cells.get(i).toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9%]", "");
                for (Column column : Column.values()) {
                    doubled |= column.heading.matcher(plain).matches() && columns.put(column, i) != null;
                }
            }
            // A title in words may name both, so only a line of few cells is split at spaces.
            if (columns.containsKey(Column.PER)
                    && (columns.containsKey(Column.SNR) || columns.containsKey(Column.EBN0))
                    && (candidate != ' ' || columns.size() == cells.size())) {
                if (doubled) {
                    throw new BadInputException(
                            file,
                            number,
                            "two columns give the same thing; put the curves under each other, with rate_mbps and bytes");
                }
                header = cells;
                return;
            }
        }
    }

    private List<String> cells(String line) {
        try (CsvReader<CsvRecord> reader =
                CsvReader.builder().fieldSeparator(separator).ofCsvRecord(line)) {
            return reader.stream()
                    .flatMap(row -> row.getFields().stream())
                    .map(String::strip)
                    .filter(cell -> separator != ' ' || !cell.isEmpty())
                    .toList();
        } catch (IOException | CsvParseException e) {
            return List.of(line);
        }
    }

    private void add(List<String> cells, long line) {
        boolean units = curves.isEmpty()
                && cells.stream().allMatch(cell -> cell.matches("(?i)[(\\[]?(db|-|b|bytes|mb/s|mbps)?[)\\]]?"));
        if (units || cells.stream().allMatch(String::isEmpty) || cells.equals(header)) {
            return;
        }
        if (cells.stream().skip(header.size()).anyMatch(cell -> !cell.isEmpty())) {
            throw new BadInputException(
                    file,
                    line,
                    "the row has more cells than the header; a decimal comma needs quotes, or semicolons between cells");
        }
        boolean percent = (cell(header, Column.PER) + cell(cells, Column.PER)).matches("(?i).*(%|percent).*");
        Row row = new Row(
                number(cells, columns.containsKey(Column.SNR) ? Column.SNR : Column.EBN0, line),
                number(cells, Column.PER, line) / (percent ? 100 : 1),
                line);
        if (row.per() < 0 || row.per() > 1) {
            throw new BadInputException(
                    file,
                    line,
                    "an error rate is from 0 to 1, not " + BadInputException.quote(cell(cells, Column.PER))
                            + "; for per cent, head the column 'per (%)'");
        }
        Row twin = curves.computeIfAbsent(
                        new Frames(number(cells, Column.RATE, line), number(cells, Column.BYTES, line)),
                        unused -> new TreeMap<>())
                .putIfAbsent(row.level() + 0.0, row);
        if (twin != null && twin.per() != row.per()) {
            throw new BadInputException(
                    file,
                    line,
                    "line " + twin.line() + " has another error rate at " + row.level()
                            + " dB; tell several curves apart with rate_mbps and bytes");
        }
    }

    private String cell(List<String> cells, Column column) {
        int index = columns.getOrDefault(column, cells.size());
        return index < cells.size() ? cells.get(index) : "";
    }

    private double number(List<String> cells, Column column, long line) {
        if (!columns.containsKey(column)) {
            return 0;
        }
        String text = cell(cells, column);
        double value = Numbers.parse((column == Column.PER ? text.replaceFirst(" ?%$", "") : text).replace(',', '.'));
        if (Double.isNaN(value)) {
            throw new BadInputException(
                    file,
                    line,
                    BadInputException.quote(cell(header, column)) + " must be a number, not "
                            + BadInputException.quote(text));
        }
        return value;
    }

    private void check(List<Row> curve, Consumer<String> warn) {
        if (curve.size() < 2) {
            throw new BadInputException(file, curve.get(0).line(), "a curve needs at least two rows");
        }
        Row lowest = curve.get(0);
        for (Row row : curve) {
            if (row.per() > lowest.per()) {
                String rise = "the error rate rises with the SNR, from " + lowest.per() + " in line " + lowest.line()
                        + " to " + row.per();
                if (row.per() > NOISE_FACTOR * lowest.per() + NOISE
                        || row.per() > curve.get(0).per()) {
                    throw new BadInputException(
                            file, row.line(), rise + "; is it a share of frames received, or a slip?");
                }
                warn.accept(file + ":" + row.line() + ": " + rise + ", which is taken for noise and kept");
            }
            lowest = row.per() <= lowest.per() ? row : lowest;
        }
    }

    private NavigableMap<Double, Row> checkStart(NavigableMap<Double, Row> curve) {
        Row first = curve.firstEntry().getValue();
        if (first.per() < WHOLE_CURVE && !warnedOfStart) {
            warnedOfStart = true;
            warn.accept(file + ":" + first.line() + ": the error table does not reach 1. It starts with " + first.per()
                    + " at " + first.level() + " dB, and every frame below that is lost; add rows for lower SNRs");
        }
        return curve;
    }

    /** The receiver for frames of one rate and size; empty if the table has no rows for them. */
    public Optional<ErrorModel> receiver(Rate rate, int bytes) {
        double shift = columns.containsKey(Column.SNR) ? 0 : Decibels.ofRatio(BAND_HZ / rate.bitsPerSecond());
        return Optional.ofNullable(curves.get(new Frames(
                        columns.containsKey(Column.RATE) ? rate.bitsPerSecond() / 1e6 : 0,
                        columns.containsKey(Column.BYTES) ? bytes : 0)))
                .map(this::checkStart)
                .map(curve -> ErrorModel.table(
                        curve.values().stream()
                                .mapToDouble(row -> row.level() - shift)
                                .toArray(),
                        curve.values().stream().mapToDouble(Row::per).toArray()));
    }
}
