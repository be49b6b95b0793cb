package org.v2vfade.study.results;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.v2vfade.sim.metrics.Fate;
import org.v2vfade.study.estimate.Interval;
import org.v2vfade.study.estimate.Losses;
import org.v2vfade.study.estimate.Metric;
import org.v2vfade.study.files.Csv;
import org.v2vfade.study.scenario.Plan;
import org.v2vfade.study.scenario.SweepPoint;

/** The CSV files of a run. */
@SuppressWarnings("ImmutableEnumChecker") // The functions have no state.
enum RunTables {
    SUMMARY(summaryColumns(), perPoint(found -> Stream.of(summaryRow(found)))),
    PRR(
            List.of("from_m", "to_m", "attempts", "received", "prr", "prr_low", "prr_high"),
            perPoint(found -> found.summary().reach().bins().stream()
                    .map(bin -> row(bin.fromMetres(), bin.toMetres(), bin.attempts(), bin.received(), bin.ratio())))),
    BURSTS(
            List.of("length_from", "length_to", "bursts", "share_at_least", "share_low", "share_high"),
            perPoint(found -> found.summary().bursts().bins().stream()
                    .map(bin -> row(bin.shortest(), bin.longest(), bin.count(), bin.atLeast())))),
    PIR(
            List.of("pir_s", "gaps", "share_at_least", "share_low", "share_high"),
            perPoint(found ->
                    found.summary().gaps().bins().stream().map(bin -> row(bin.seconds(), bin.count(), bin.atLeast())))),
    RECEIVER(
            Stream.concat(Stream.of("losses_retried"), Metric.AVOIDABLE.columns().stream())
                    .toList(),
            perPoint(
                    found -> Stream.of(row(found.summary().losses().retried(), Metric.AVOIDABLE.of(found.summary()))))),
    COMPARISONS(
            List.of(
                    "baseline",
                    "per",
                    "baseline_per",
                    "difference",
                    "difference_low",
                    "difference_high",
                    "ratio",
                    "ratio_low",
                    "ratio_high"),
            (findings, csv) -> findings.pairings()
                    .forEach(pair -> csv.row(
                            pair.subject().labels(),
                            row(
                                            findings.channelOf(pair.baseline(), SweepPoint::labels),
                                            pair.subject().errorRate().value(),
                                            pair.baseline().errorRate().value(),
                                            pair.contrast().difference(),
                                            pair.contrast().ratio())
                                    .toArray())));

    private final List<String> columns;
    private final BiConsumer<Findings, Csv> rows;

    RunTables(List<String> columns, BiConsumer<Findings, Csv> rows) {
        this.columns = columns;
        this.rows = rows;
    }

    /** Those that a plan gives. */
    static Stream<RunTables> of(Plan plan) {
        return Stream.of(values()).filter(table -> switch (table) {
            case PRR -> plan.hasNetwork();
            case RECEIVER ->
                plan.points().stream()
                        .anyMatch(point -> point.scenario().radio().bitByBit());
            case COMPARISONS -> plan.comparesChannels();
            default -> true;
        });
    }

    String fileName() {
        return name().toLowerCase(Locale.ROOT) + ".csv";
    }

    void write(Findings findings, Path file) {
        try (Csv csv = new Csv(file)) {
            csv.row(findings.plan().sweptKeys(), columns.toArray());
            rows.accept(findings, csv);
        }
    }

    private static BiConsumer<Findings, Csv> perPoint(Function<Finding, Stream<List<Object>>> rows) {
        return (findings, csv) -> findings.points()
                .forEach(found -> rows.apply(found).forEach(row -> csv.row(found.labels(), row.toArray())));
    }

    private static Stream<Metric> metrics() {
        return Stream.of(Metric.values()).filter(metric -> metric.topic() != Metric.Topic.RECEIVER);
    }

    private static List<Fate> causes() {
        return List.of(Fate.WEAK, Fate.COLLISION, Fate.BUSY, Fate.DROPPED);
    }

    private static List<String> summaryColumns() {
        List<String> columns = new ArrayList<>(
                List.of("attempts", "received", "per", "per_low", "per_high", "per_theory", "replications"));
        causes().forEach(cause -> columns.add("lost_" + cause.name().toLowerCase(Locale.ROOT)));
        metrics().forEach(metric -> columns.addAll(metric.columns()));
        return columns;
    }

    private static List<Object> summaryRow(Finding found) {
        Losses losses = found.summary().losses();
        List<Object> row = row(
                losses.attempts(),
                losses.count(Fate.RECEIVED),
                losses.rate(),
                found.theory(),
                found.summary().replications());
        causes().forEach(cause -> row.add(losses.count(cause)));
        metrics().forEach(metric -> row.addAll(row(metric.of(found.summary()))));
        return row;
    }

    /** An interval takes three cells. */
    private static List<Object> row(Object... values) {
        List<Object> cells = new ArrayList<>();
        for (Object value : values) {
            cells.addAll(
                    value instanceof Interval estimate
                            ? List.of(estimate.value(), estimate.low(), estimate.high())
                            : List.of(value));
        }
        return cells;
    }
}
