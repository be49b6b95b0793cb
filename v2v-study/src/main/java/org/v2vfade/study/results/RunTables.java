package org.v2vfade.study.results;

import java.nio.file.Path;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.v2vfade.scenario.Plan;
import org.v2vfade.scenario.SweepPoint;
import org.v2vfade.scenario.document.Values;
import org.v2vfade.sim.metrics.Ends;
import org.v2vfade.sim.metrics.Fate;
import org.v2vfade.study.estimate.Bursts;
import org.v2vfade.study.estimate.Contrast;
import org.v2vfade.study.estimate.Freshness;
import org.v2vfade.study.estimate.Interval;
import org.v2vfade.study.estimate.Metric;
import org.v2vfade.study.estimate.Reach;
import org.v2vfade.study.estimate.Reception;
import org.v2vfade.study.estimate.ReceptionGaps;
import org.v2vfade.study.estimate.Summary;
import org.v2vfade.study.files.Columns;
import org.v2vfade.study.files.Csv;

/** The CSV files of a run. */
@SuppressWarnings("ImmutableEnumChecker") // The functions have no state.
enum RunTables {
    SUMMARY(perPoint(summary(), List::of)),
    PRR(perPoint(bins(), found -> found.summary().reach().bins())),
    STATES(perPoint(
            new Columns<Map.Entry<String, Reception>>()
                    .add("state", Map.Entry::getKey)
                    .addAll(bins(), Map.Entry::getValue),
            found -> binsByState(found.summary().reach()))),
    BURSTS(perPoint(bursts(), found -> found.summary().bursts().bins())),
    PIR(perPoint(gaps(), found -> found.summary().gaps().bins())),
    RECEIVER(perPoint(receiver(), found -> List.of(found.summary()))),
    COMPARISONS(perPair(comparisons(), List::of)),
    STATE_COMPARISONS(perPair(
            parts(),
            pair -> Stream.concat(pair.states().stream(), pair.bins().stream()).toList())),
    CLASSES(perPoint(links("_class"), found -> found.summary().byClasses().entrySet())),
    LINKS(perPoint(links(""), found -> found.summary().byLink().entrySet()));

    private final BiConsumer<Findings, Csv> writer;

    RunTables(BiConsumer<Findings, Csv> writer) {
        this.writer = writer;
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
            writer.accept(findings, csv);
        }
    }

    private static <T> BiConsumer<Findings, Csv> perPoint(Columns<T> columns, Function<Finding, Collection<T>> rows) {
        return (findings, csv) -> {
            csv.row(findings.plan().sweptKeys(), columns.headings());
            for (Finding found : findings.points()) {
                rows.apply(found).forEach(row -> csv.row(found.labels(), columns.cells(row)));
            }
        };
    }

    private static <T> BiConsumer<Findings, Csv> perPair(Columns<T> columns, Function<Pairing, List<T>> rows) {
        return (findings, csv) -> {
            csv.row(plus(findings.plan().sweptKeys(), "baseline"), columns.headings());
            for (Pairing pair : findings.pairings()) {
                List<String> labels =
                        plus(pair.subject().labels(), findings.channelOf(pair.baseline(), SweepPoint::labels));
                rows.apply(pair).forEach(row -> csv.row(labels, columns.cells(row)));
            }
        };
    }

    private static List<String> plus(List<String> cells, String last) {
        return Stream.concat(cells.stream(), Stream.of(last)).toList();
    }

    private static Columns<Finding> summary() {
        Columns<Finding> columns = new Columns<Finding>()
                .add("attempts", found -> found.summary().losses().attempts())
                .add("received", found -> found.summary().losses().count(Fate.RECEIVED))
                .addAll(estimate("per", ""), Finding::errorRate)
                .add("per_theory", Finding::theory)
                .add("replications", found -> found.summary().replications())
                .addAll(causes(), found -> found.summary().losses()::count);
        for (Metric metric : Metric.values()) {
            if (metric.topic() != Metric.Topic.RECEIVER) {
                columns.addAll(estimate(metric.stem(), metric.unit()), found -> metric.of(found.summary()));
            }
        }
        return columns;
    }

    private static Columns<Reception> bins() {
        return new Columns<Reception>()
                .add("from_m", Reception::fromMetres)
                .add("to_m", Reception::toMetres)
                .add("attempts", Reception::attempts)
                .add("received", Reception::received)
                .addAll(estimate("prr", ""), Reception::ratio)
                .addAll(
                        causes(),
                        bin -> cause -> Objects.requireNonNullElse(bin.lost().get(cause), ""))
                .addAll(estimate("awareness", ""), Reception::awareness);
    }

    /** An earlier release's attempts have no state. */
    private static List<Map.Entry<String, Reception>> binsByState(Reach reach) {
        Map<String, Reach.Curve> curves =
                new LinkedHashMap<>(reach.hasStates() ? Map.of() : Map.of("", reach.everyState()));
        reach.byState().forEach((state, curve) -> curves.put(state.word(), curve));
        return curves.entrySet().stream()
                .flatMap(curve -> curve.getValue().bins().stream().map(bin -> Map.entry(curve.getKey(), bin)))
                .toList();
    }

    private static Columns<Bursts.Bin> bursts() {
        return new Columns<Bursts.Bin>()
                .add("length_from", Bursts.Bin::shortest)
                .add("length_to", Bursts.Bin::longest)
                .add("bursts", Bursts.Bin::count)
                .addAll(tail(), Bursts.Bin::atLeast);
    }

    private static Columns<ReceptionGaps.Bin> gaps() {
        return new Columns<ReceptionGaps.Bin>()
                .add("pir_s", ReceptionGaps.Bin::seconds)
                .add("gaps", ReceptionGaps.Bin::count)
                .addAll(tail(), ReceptionGaps.Bin::atLeast);
    }

    private static Columns<Summary> receiver() {
        return new Columns<Summary>()
                .add("losses_retried", summary -> summary.losses().retried())
                .addAll(estimate(Metric.AVOIDABLE.stem(), Metric.AVOIDABLE.unit()), Metric.AVOIDABLE::of);
    }

    private static Columns<Pairing> comparisons() {
        Columns<Pairing> columns = new Columns<Pairing>().addAll(contrast("per", "", ""), Pairing::contrast);
        for (Metric metric : Metric.ofLinks()) {
            columns.addAll(contrast(metric.column(), metric.stem() + "_", metric.unit()), pair -> pair.in(metric));
        }
        return columns.addAll(
                contrast("awareness", "awareness_", ""),
                pair -> pair.everyState().awareness());
    }

    private static Columns<Pairing.Part> parts() {
        return new Columns<Pairing.Part>()
                .add("state", Pairing.Part::state)
                .add("from_m", part -> part.subject().fromMetres())
                .add("to_m", part -> part.subject().toMetres())
                .add("attempts", part -> part.subject().attempts())
                .addAll(contrast("per", "per_", ""), Pairing.Part::errorRate)
                .addAll(contrast("awareness", "awareness_", ""), Pairing.Part::awareness);
    }

    private static Columns<Map.Entry<Ends, Freshness>> links(String suffix) {
        Columns<Freshness> counts = new Columns<Freshness>()
                .add("attempts", Freshness::attempts)
                .add("received", Freshness::received)
                .addAll(estimate("per", ""), Freshness::errorRate);
        Metric.ofLinks().forEach(metric -> counts.addAll(estimate(metric.stem(), metric.unit()), metric::of));
        return new Columns<Map.Entry<Ends, Freshness>>()
                .add("tx" + suffix, set -> set.getKey().tx())
                .add("rx" + suffix, set -> set.getKey().rx())
                .addAll(counts, Map.Entry::getValue);
    }

    private static Columns<Function<Fate, Object>> causes() {
        Columns<Function<Fate, Object>> columns = new Columns<>();
        for (Fate cause : List.of(Fate.WEAK, Fate.COLLISION, Fate.BUSY, Fate.DROPPED)) {
            columns.add("lost_" + Values.word(cause), count -> count.apply(cause));
        }
        return columns;
    }

    /** The prefix starts the names of the difference and the ratio. */
    private static Columns<Contrast> contrast(String column, String prefix, String unit) {
        return new Columns<Contrast>()
                .add(column, Contrast::first)
                .add("baseline_" + column, Contrast::second)
                .addAll(estimate(prefix + "difference", unit), Contrast::difference)
                .addAll(estimate(prefix + "ratio", ""), Contrast::ratio);
    }

    private static Columns<Interval> estimate(String stem, String unit) {
        return ends(stem + unit, stem, unit);
    }

    private static Columns<Interval> tail() {
        return ends("share_at_least", "share", "");
    }

    private static Columns<Interval> ends(String column, String stem, String unit) {
        return new Columns<Interval>()
                .add(column, Interval::value)
                .add(stem + "_low" + unit, Interval::low)
                .add(stem + "_high" + unit, Interval::high);
    }
}
