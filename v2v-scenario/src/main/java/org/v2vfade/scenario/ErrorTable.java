package org.v2vfade.scenario;

import java.nio.file.Path;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.v2vfade.sim.input.BadInputException;
import org.v2vfade.sim.radio.Decibels;
import org.v2vfade.sim.radio.ErrorModel;
import org.v2vfade.sim.radio.Rate;
import org.v2vfade.traces.text.CsvTable;
import org.v2vfade.traces.text.Numbers;

/** A user's table of packet error rates against the SNR, perhaps for several data rates and frame sizes. */
final class ErrorTable {
    private static final int MAX_ROWS = 100_000;
    private static final double BAND_HZ = 10e6;

    /** A curve that starts under this error rate leaves out the SNRs at which most frames are lost. */
    private static final double WHOLE_CURVE = 0.9;

    /** A measured curve may rise by this factor and this much more, through noise. */
    private static final double NOISE_FACTOR = 1.25;

    private static final double NOISE = 0.002;

    // The columns, by their headings without case, spaces and marks.
    private static final String PER = "(per|fer|bler|(packet|frame)?error(rate|ratio))(%|percent)?";
    private static final String SNR = "si?nr(db)*";
    private static final String EBN0 = "ebn[0o](db)*";
    private static final String RATE = "(data)?rate(mbps|mbs|mbits)*";
    private static final String BYTES = "bytesb?|(frame|packet)?(size|length)(b|bytes)*";

    /** The rows of one curve share these. Each is 0 if the table has no such column. */
    private record Frames(double megabits, double bytes) {}

    private record Entry(double level, double per, long line, List<String> others) {}

    private final Path file;
    private final Consumer<String> warn;
    private final CsvTable table;
    private final int per;
    private final int snr;
    private final int rate;
    private final int bytes;
    private final Map<Frames, NavigableMap<Double, Entry>> curves = new LinkedHashMap<>();

    /** All sweep points share these. */
    private final Map<List<Object>, ErrorModel> models = new HashMap<>();

    private boolean warnedOfStart;

    /** Reads it, and refuses one that cannot be an error curve. */
    ErrorTable(Path file, Consumer<String> warn) {
        this.file = file;
        this.warn = warn;
        table = new CsvTable(
                file,
                true,
                cells -> (find(cells, PER).isEmpty() ? 1 : 0)
                        + (find(cells, SNR + "|" + EBN0).isEmpty() ? 1 : 0));
        per = column(PER);
        snr = column(SNR);
        rate = column(RATE);
        bytes = column(BYTES);
        read(snr < 0 ? column(EBN0) : snr);

        List<Entry> noisy = curves.values().stream()
                .flatMap(curve -> rises(List.copyOf(curve.values())))
                .toList();
        if (!noisy.isEmpty()) {
            warn.accept(file + ":" + noisy.get(0).line()
                    + ": the error rate rises a little with the SNR, which is taken for noise and kept (" + noisy.size()
                    + " in all)");
        }
    }

    private static List<Integer> find(List<String> headings, String names) {
        return IntStream.range(0, headings.size())
                .filter(i -> headings.get(i)
                        .toLowerCase(Locale.ROOT)
                        .replaceAll("[^a-z0-9%]", "")
                        .matches(names))
                .boxed()
                .toList();
    }

    private int column(String names) {
        List<Integer> found = find(table.headings(), names);
        if (found.size() > 1) {
            throw table.bad(
                    "two columns give the same thing; put the curves under each other, with rate_mbps and bytes");
        }
        return found.isEmpty() ? -1 : found.get(0);
    }

    private void read(int level) {
        List<Integer> used =
                Stream.of(per, level, rate, bytes).filter(column -> column >= 0).toList();
        table.findDecimalMark(Optional.empty(), used, "write it with a point");
        try (CsvTable.CsvRows rows = table.rows()) {
            while (per >= 0 && level >= 0 && rows.next()) {
                if (rows.line() > MAX_ROWS) {
                    throw rows.bad("more than the limit of " + MAX_ROWS + " lines for an error table");
                }
                boolean percent = (table.headings().get(per) + rows.text(per)).matches("(?i).*(%|percent).*");
                List<String> others = IntStream.range(0, table.headings().size())
                        .mapToObj(i -> used.contains(i) ? "" : rows.text(i))
                        .toList();
                add(
                        rows,
                        new Entry(
                                number(rows, level) + 0.0,
                                number(rows, per) / (percent ? 100 : 1),
                                rows.line(),
                                others));
            }
        }
        if (curves.isEmpty()) {
            throw table.bad(
                    "an error table needs a header with the columns per, and snr_db or ebn0_db, and rows under it");
        }
    }

    private void add(CsvTable.CsvRows rows, Entry row) {
        if (row.per() < 0 || row.per() > 1) {
            throw rows.bad("an error rate is from 0 to 1, not " + BadInputException.quote(rows.text(per))
                    + "; for per cent, head the column 'per (%)'");
        }
        Entry twin = curves.computeIfAbsent(
                        new Frames(number(rows, rate), number(rows, bytes)), unused -> new TreeMap<>())
                .putIfAbsent(row.level(), row);
        if (twin != null && twin.per() != row.per()) {
            throw rows.bad("line " + twin.line() + " has another error rate at " + row.level() + " dB"
                    + severalCurves(twin, row));
        }
    }

    /** Names any other column that tells two rows apart. Its meaning is not known: an MCS differs between standards. */
    private String severalCurves(Entry one, Entry other) {
        return IntStream.range(0, one.others().size())
                        .filter(i -> !one.others().get(i).equals(other.others().get(i)))
                        .mapToObj(i -> "; the column "
                                + BadInputException.quote(table.headings().get(i)) + " is not used")
                        .findFirst()
                        .orElse("")
                + "; tell several curves apart with rate_mbps and bytes";
    }

    private double number(CsvTable.CsvRows rows, int column) {
        double value = column < 0 ? 0 : Numbers.parse(rows.number(column).replaceFirst(" ?%$", ""));
        if (Double.isNaN(value)) {
            throw rows.bad(BadInputException.quote(table.headings().get(column)) + " must be a number, not "
                    + BadInputException.quote(rows.text(column)));
        }
        return value;
    }

    /** The rows at which a curve rises by no more than noise would make it. Any greater rise is refused. */
    private Stream<Entry> rises(List<Entry> curve) {
        Entry lowest = curve.get(0);
        if (curve.size() < 2) {
            throw new BadInputException(file, lowest.line(), "a curve needs at least two rows");
        }
        Stream.Builder<Entry> noisy = Stream.builder();
        for (Entry row : curve) {
            boolean endsHigher = row.equals(curve.get(curve.size() - 1))
                    && row.per() > curve.get(0).per() + NOISE;
            if (row.per() > NOISE_FACTOR * lowest.per() + NOISE || endsHigher) {
                throw new BadInputException(
                        file,
                        row.line(),
                        "the error rate rises with the SNR, from " + lowest.per() + " in line " + lowest.line() + " to "
                                + row.per() + "; check for a slip, or for a share of frames received"
                                + severalCurves(lowest, row));
            }
            if (row.per() > lowest.per()) {
                noisy.add(row);
            } else {
                lowest = row;
            }
        }
        return noisy.build();
    }

    /** The receiver for frames of one rate and size; empty if the table has no rows for them. */
    Optional<ErrorModel> receiver(Rate frameRate, int frameBytes) {
        double shift = snr >= 0 ? 0 : Decibels.ofRatio(BAND_HZ / frameRate.bitsPerSecond());
        Frames frames = new Frames(rate < 0 ? 0 : frameRate.bitsPerSecond() / 1e6, bytes < 0 ? 0 : frameBytes);
        return Optional.ofNullable(curves.get(frames))
                .map(curve -> models.computeIfAbsent(List.of(frames, shift), unused -> model(curve.values(), shift)));
    }

    private ErrorModel model(Collection<Entry> curve, double shiftDb) {
        Entry first = curve.iterator().next();
        if (first.per() < WHOLE_CURVE && !warnedOfStart) {
            warnedOfStart = true;
            warn.accept(file + ":" + first.line() + ": the error table does not reach 1. It starts with " + first.per()
                    + " at " + first.level() + " dB, and every frame below that is lost; add rows for lower SNRs");
        }
        return ErrorModel.table(
                curve.stream().mapToDouble(row -> row.level() - shiftDb).toArray(),
                curve.stream().mapToDouble(Entry::per).toArray());
    }
}
