package org.v2vfade.study.results;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.v2vfade.scenario.Plan;
import org.v2vfade.scenario.SweepPoint;
import org.v2vfade.sim.metrics.Ends;
import org.v2vfade.sim.metrics.Fate;
import org.v2vfade.study.estimate.Contrast;
import org.v2vfade.study.estimate.Freshness;
import org.v2vfade.study.estimate.Interval;
import org.v2vfade.study.estimate.Losses;
import org.v2vfade.study.estimate.Metric;
import org.v2vfade.study.estimate.Reach;
import org.v2vfade.study.estimate.Reception;
import org.v2vfade.study.estimate.Side;
import org.v2vfade.study.files.Csv;

/** The CSV files of a run. */
@SuppressWarnings("ImmutableEnumChecker") // The functions have no state.
enum RunTables {
    SUMMARY(summaryColumns(), perPoint(found -> Stream.of(summaryRow(found)))),
    PRR(binColumns(), perPoint(found -> found.summary().reach().bins().stream().map(RunTables::binRow))),
    STATES(
            concat(List.of("state"), binColumns()),
            perPoint(found -> stateRows(found.summary().reach()))),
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
            comparisonColumns(),
            (findings, csv) -> findings.pairings()
                    .forEach(pair -> csv.row(
                            pair.subject().labels(),
                            comparisonRow(findings, pair).toArray()))),
    STATE_COMPARISONS(
            concat(
                    List.of("baseline", "state", "from_m", "to_m", "attempts"),
                    concat(contrastColumns("per"), contrastColumns("awareness"))),
            (findings, csv) -> findings.pairings()
                    .forEach(pair -> Stream.concat(pair.states().stream(), pair.bins().stream())
                            .forEach(part -> csv.row(
                                    pair.subject().labels(),
                                    partRow(findings.channelOf(pair.baseline(), SweepPoint::labels), part)
                                            .toArray())))),
    CLASSES(
            linkColumns("tx_class", "rx_class"),
            perPoint(found -> linkRows(found.summary().byClasses()))),
    LINKS(linkColumns("tx", "rx"), perPoint(found -> linkRows(found.summary().byLink())));

    private final List<String> columns;
    private final BiConsumer<Findings, Csv> rows;

    RunTables(List<String> columns, BiConsumer<Findings, Csv> rows) {
        this.columns = columns;
        this.rows = rows;
    }

    /** Those that a plan gives. */
    static Stream<RunTables> of(Plan plan) {
        return Stream.of(values()).filter(table -> switch (table) {
            case PRR, STATES -> plan.hasNetwork();
            case STATE_COMPARISONS -> plan.hasNetwork() && plan.comparesChannels();
            case RECEIVER ->
                plan.points().stream()
                        .anyMatch(point -> point.scenario().radio().receiver().comparesWithIdeal());
            case COMPARISONS -> plan.comparesChannels();
            case CLASSES -> plan.hasClasses();
            case LINKS -> plan.wantsLinks();
            default -> true;
        });
    }

    String fileName() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-') + ".csv";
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
        columns.addAll(causeColumns());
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

    private static List<String> causeColumns() {
        return causes().stream()
                .map(cause -> "lost_" + cause.name().toLowerCase(Locale.ROOT))
                .toList();
    }

    private static List<String> concat(List<String> first, List<String> second) {
        return Stream.concat(first.stream(), second.stream()).toList();
    }

    private static List<String> binColumns() {
        return concat(
                concat(List.of("from_m", "to_m", "attempts", "received", "prr", "prr_low", "prr_high"), causeColumns()),
                List.of("awareness", "awareness_low", "awareness_high"));
    }

    /** An earlier release's attempts have no state. */
    private static Stream<List<Object>> stateRows(Reach reach) {
        Map<String, Reach.Curve> curves =
                new LinkedHashMap<>(reach.hasStates() ? Map.of() : Map.of("", reach.everyState()));
        reach.byState().forEach((state, curve) -> curves.put(state.word(), curve));
        return curves.entrySet().stream()
                .flatMap(curve -> curve.getValue().bins().stream().map(bin -> {
                    List<Object> row = binRow(bin);
                    row.add(0, curve.getKey());
                    return row;
                }));
    }

    private static List<String> contrastColumns(String name) {
        return Stream.of(
                        "@",
                        "baseline_@",
                        "@_difference",
                        "@_difference_low",
                        "@_difference_high",
                        "@_ratio",
                        "@_ratio_low",
                        "@_ratio_high")
                .map(column -> column.replace("@", name))
                .toList();
    }

    private static List<Object> contrastCells(Side subject, Side baseline) {
        Contrast contrast = Contrast.of(subject, baseline);
        return row(subject.interval().value(), baseline.interval().value(), contrast.difference(), contrast.ratio());
    }

    private static List<Object> partRow(String baseline, Pairing.Part part) {
        List<Object> row = row(
                baseline,
                part.state(),
                part.subject().fromMetres(),
                part.subject().toMetres(),
                part.subject().attempts());
        row.addAll(contrastCells(part.subject().errorSide(), part.baseline().errorSide()));
        row.addAll(contrastCells(part.subject().awarenessSide(), part.baseline().awarenessSide()));
        return row;
    }

    private static List<Object> binRow(Reception bin) {
        List<Object> row = row(bin.fromMetres(), bin.toMetres(), bin.attempts(), bin.received(), bin.ratio());
        causes().forEach(cause -> row.add(bin.lost().isEmpty() ? "" : bin.lost().getOrDefault(cause, 0L)));
        row.addAll(row(bin.awareness()));
        return row;
    }

    private static List<String> comparisonColumns() {
        List<String> columns = new ArrayList<>(List.of(
                "baseline",
                "per",
                "baseline_per",
                "difference",
                "difference_low",
                "difference_high",
                "ratio",
                "ratio_low",
                "ratio_high"));
        for (Metric each : Metric.ofLinks()) {
            columns.addAll(List.of(each.column(), "baseline_" + each.column()));
            columns.addAll(each.columns("_difference", true));
            columns.addAll(each.columns("_ratio", false));
        }
        columns.addAll(contrastColumns("awareness"));
        return columns;
    }

    private static List<Object> comparisonRow(Findings findings, Pairing pair) {
        List<Object> row = row(
                findings.channelOf(pair.baseline(), SweepPoint::labels),
                pair.subject().errorRate().value(),
                pair.baseline().errorRate().value(),
                pair.contrast().difference(),
                pair.contrast().ratio());
        for (Metric each : Metric.ofLinks()) {
            Contrast contrast = pair.in(each);
            row.addAll(row(
                    each.of(pair.subject().summary()).value(),
                    each.of(pair.baseline().summary()).value(),
                    contrast.difference(),
                    contrast.ratio()));
        }
        row.addAll(contrastCells(
                pair.everyState().subject().awarenessSide(),
                pair.everyState().baseline().awarenessSide()));
        return row;
    }

    private static List<String> linkColumns(String tx, String rx) {
        return concat(
                List.of(tx, rx, "attempts", "received", "per", "per_low", "per_high"),
                Metric.ofLinks().stream()
                        .flatMap(each -> each.columns().stream())
                        .toList());
    }

    private static Stream<List<Object>> linkRows(Map<Ends, Freshness> sets) {
        return sets.entrySet().stream().map(set -> {
            Freshness links = set.getValue();
            List<Object> row =
                    row(set.getKey().tx(), set.getKey().rx(), links.attempts(), links.received(), links.errorRate());
            Metric.ofLinks().stream().forEach(each -> row.addAll(row(each.of(links))));
            return row;
        });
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
