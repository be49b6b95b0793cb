package org.v2vfade.cli.output;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.v2vfade.cli.scenario.Study;
import org.v2vfade.sim.metrics.Estimate;
import org.v2vfade.sim.metrics.Fate;
import org.v2vfade.sim.metrics.Ratio;
import org.v2vfade.sim.metrics.Summary;
import org.v2vfade.sim.metrics.Tally;

/** The tables of {@code run}. */
public final class RunTables {
    /** The format of a results folder. It rises only if a reader of the old one would be misled. */
    private static final int FORMAT = 1;

    private static final String PRR = "prr.csv";
    static final List<String> NAMES = List.of("summary.csv", PRR, "bursts.csv", "pir.csv", PacketTable.NAME);
    private static final List<Fate> CAUSES = List.of(Fate.WEAK, Fate.COLLISION, Fate.BUSY, Fate.DROPPED);

    /** An estimate that takes three columns of the summary. The unit, if any, ends each name. */
    private record Metric(String name, String unit, Function<Summary, Estimate> estimate) {}

    private static final List<Metric> METRICS = List.of(
            new Metric("pir_mean", "_s", Summary::meanGapSeconds),
            new Metric("pir_p95", "_s", summary -> summary.gapSeconds(0.05)),
            new Metric("pir_p99", "_s", summary -> summary.gapSeconds(0.01)),
            new Metric("burst_mean", "", Summary::meanBurst),
            new Metric("cbr", "", Summary::busyRatio),
            new Metric("range_90", "_m", Summary::reliableRangeMetres),
            new Metric("cbr_etsi", "", Summary::etsiBusyRatio));

    private final Study study;
    private final List<PointResult> results;

    public RunTables(Study study, List<PointResult> results) {
        this.study = study;
        this.results = results;
    }

    /** The files that a run of a study writes, but for its report and its packets. */
    public static List<String> names(Study study) {
        return Stream.concat(NAMES.stream(), Stream.of(OwnFiles.RECORD))
                .filter(name -> !name.equals(PacketTable.NAME) && (study.hasNetwork() || !name.equals(PRR)))
                .toList();
    }

    public TextTable errorRates() {
        TextTable table = new TextTable();
        table.row(study.sweptKeys(), "attempts", "received", "PER", "95 % interval", "theory");
        for (PointResult result : results) {
            Summary summary = result.summary();
            Estimate per = summary.errorRate();
            table.row(
                    result.labels(),
                    Long.toString(summary.attempts()),
                    Long.toString(summary.count(Fate.RECEIVED)),
                    TextTable.brief(per.value()),
                    per.hasInterval() ? TextTable.brief(per.low()) + " to " + TextTable.brief(per.high()) : "-",
                    TextTable.brief(summary.theoryErrorRate()));
        }
        return table;
    }

    /** What the results give cause to warn of. */
    public List<String> warnings() {
        List<String> warnings = new ArrayList<>();
        if (results.stream().anyMatch(result -> result.summary().attempts() == 0)) {
            warnings.add("no packet had a receiver in range; check the duration, the interval and the range");
        }
        results.stream()
                .filter(result -> result.summary().imprecision() > 1)
                .limit(10)
                .forEach(result -> warnings.add("the precision was not reached within "
                        + result.summary().replications() + " replications for " + study.describe(result.point())
                        + "; raise max-replications"));
        return warnings;
    }

    public void write(Staging staging) {
        summary(staging.file("summary.csv"));
        if (study.hasNetwork()) {
            write(
                    staging.file(PRR),
                    List.of("from_m", "to_m", "attempts", "received", "prr", "prr_low", "prr_high"),
                    summary -> IntStream.range(0, summary.bins().size()).mapToObj(i -> {
                        Ratio bin = summary.bins().get(i);
                        return cells(
                                summary.reception(i),
                                i * Tally.BIN_METRES,
                                summary.binEndMetres(i),
                                bin.denominator(),
                                bin.numerator());
                    }));
        }
        write(
                staging.file("bursts.csv"),
                List.of("length_from", "length_to", "bursts", "share_at_least", "share_low", "share_high"),
                summary -> summary.bursts().stream()
                        .map(bin -> cells(
                                bin.atLeast(),
                                Summary.burstLength(bin.index()),
                                Summary.burstLength(bin.index() + 1) - 1,
                                bin.count())));
        write(
                staging.file("pir.csv"),
                List.of("pir_s", "gaps", "share_at_least", "share_low", "share_high"),
                summary -> summary.gaps().stream().map(bin -> cells(bin.atLeast(), summary.seconds(bin), bin.count())));
    }

    /** Adds the record of the run, moves everything that is staged into the folder, and clears an earlier run away. */
    public void publish(Staging staging, String report, double wallSeconds) throws IOException {
        Map<String, Object> run = new LinkedHashMap<>();
        run.put("format", FORMAT);
        run.put("version", Version.TEXT);
        run.put("wall_time_s", Math.round(wallSeconds * 1000) / 1000.0);
        run.put("vehicles", study.vehicles());
        Map<String, String> tables = new LinkedHashMap<>();
        for (String name : NAMES) {
            if (staging.names().contains(name)) {
                tables.put(name, OwnFiles.checksum(staging.scratch().resolve(name)));
            }
        }
        run.put(OwnFiles.LISTED, tables);
        run.put("scenario", study.resolved());
        Files.writeString(staging.file(OwnFiles.RECORD), Json.of(run));
        List<Path> stale = staging.own()
                .leftOver(Stream.of(PRR, PacketTable.NAME, report)
                        .filter(name -> !staging.names().contains(name))
                        .toList());
        staging.publish();
        for (Path file : stale) {
            Files.deleteIfExists(file);
        }
    }

    private void summary(Path file) {
        List<String> columns = new ArrayList<>(
                List.of("attempts", "received", "per", "per_low", "per_high", "per_theory", "replications"));
        CAUSES.forEach(cause -> columns.add("lost_" + cause.name().toLowerCase(Locale.ROOT)));
        METRICS.forEach(metric ->
                Stream.of("", "_low", "_high").forEach(end -> columns.add(metric.name() + end + metric.unit())));
        write(file, columns, summary -> {
            List<Object> row = cells(summary.errorRate(), summary.attempts(), summary.count(Fate.RECEIVED));
            row.addAll(List.of(summary.theoryErrorRate(), summary.replications()));
            CAUSES.forEach(cause -> row.add(summary.count(cause)));
            METRICS.forEach(metric -> row.addAll(cells(metric.estimate().apply(summary))));
            return Stream.of(row);
        });
    }

    /** Some cells, and then an estimate's three. */
    private static List<Object> cells(Estimate estimate, Object... before) {
        List<Object> cells = new ArrayList<>(List.of(before));
        cells.addAll(List.of(estimate.value(), estimate.low(), estimate.high()));
        return cells;
    }

    private void write(Path file, List<String> columns, Function<Summary, Stream<List<Object>>> rows) {
        try (Csv csv = new Csv(file)) {
            csv.row(study.sweptKeys(), columns.toArray());
            results.forEach(
                    result -> rows.apply(result.summary()).forEach(row -> csv.row(result.labels(), row.toArray())));
        }
    }
}
