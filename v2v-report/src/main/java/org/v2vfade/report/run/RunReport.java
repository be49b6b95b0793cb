package org.v2vfade.report.run;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.v2vfade.report.plot.Axis;
import org.v2vfade.report.plot.Figure;
import org.v2vfade.report.plot.HeatMap;
import org.v2vfade.report.plot.Labels;
import org.v2vfade.report.plot.Page;
import org.v2vfade.report.plot.WarmUp;
import org.v2vfade.scenario.Plan;
import org.v2vfade.scenario.SweepPoint;
import org.v2vfade.scenario.document.Json;
import org.v2vfade.sim.metrics.Obstacle;
import org.v2vfade.study.estimate.Metric;
import org.v2vfade.study.files.Staging;
import org.v2vfade.study.results.Findings;
import org.v2vfade.study.results.Reporter;
import org.v2vfade.study.results.ResultText;

/** Lays out a run's page: the answer first, then the evidence, then what was run. */
public final class RunReport implements Reporter {
    private static final int MAX_ROWS = 200;

    /** For {@link ServiceLoader}. */
    public RunReport() {}

    @Override
    public List<String> fileNames(Plan plan) {
        long closeUps = plan.points().stream().filter(SweepPoint::closeUp).count();
        List<String> figures = new ArrayList<>(List.of("per", "prr", "age", "blackout", "bursts", "gaps", "map"));
        Stream.of(Obstacle.values()).forEach(state -> figures.add("awareness-" + state.word()));
        for (int i = 0; i < closeUps; i++) {
            figures.addAll(List.of("fading-" + i, "fading-" + i + "-packets", "spectrum-" + i));
        }
        Stream<String> files = figures.stream().flatMap(name -> Stream.of(name + ".svg", name + ".csv"));
        return plan.wantsFigures()
                ? Stream.concat(Stream.of(FILE_NAME), files.map(name -> FIGURE_PREFIX + name))
                        .toList()
                : List.of(FILE_NAME);
    }

    @Override
    public void prepare() {
        WarmUp.start();
    }

    @Override
    public String page(Findings findings, @Nullable Staging figures, Consumer<String> warn) throws IOException {
        Plan plan = findings.plan();
        Labels labels = new Labels(plan);
        StatisticFigures statistics = new StatisticFigures(plan, findings.points(), labels);
        MetricTables metrics = new MetricTables(
                plan, findings.points().stream().limit(MAX_ROWS).toList());
        Page page = new Page(plan.name(), warn);
        new Headline(findings, labels).sentences().forEach(page::lead);
        Stream.concat(plan.warnings().stream(), findings.warnings().stream())
                .forEach(warning -> page.text("Warning: " + warning + "."));
        page.figures(
                plan.hasNetwork()
                        ? List.of(statistics.errorRate(), statistics.reception())
                        : List.of(statistics.errorRate()));
        errorRates(findings, page);
        List<Figure> awareness = statistics.awareness();
        if (!awareness.isEmpty()) {
            page.heading("Awareness, by the link's state")
                    .text(
                            "Awareness is the share of the attempts after which the receiver holds a message from that sender that is younger than traffic.deadline. It is the reliability that a warning application sees.")
                    .figures(awareness)
                    .table(new ResultText(findings, MAX_ROWS).stateComparisons());
        }
        freshness(findings, statistics, metrics, page);
        if (!metrics.receiver().rows().isEmpty()) {
            page.heading("What the receiver costs")
                    .text(
                            "Lost frames were decoded again with the same noise and interference, by a receiver that knows the channel.")
                    .table(metrics.receiver());
        }
        page.heading("Bursts and gaps")
                .figures(List.of(statistics.bursts(), statistics.gaps()))
                .table(metrics.timing());
        page.text(
                "Brackets hold 95 % intervals. A link that lost packets independently, at the same error rate, would have bursts of 1 / (1 − PER)."
                        + (plan.hasNetwork()
                                ? " In a network, far links raise the mean burst by losing most of their packets."
                                : ""));
        if (metrics.hasCauses()) {
            page.heading("Causes of loss")
                    .text(
                            "Each is a share of all attempts. A weak signal would have been lost on an empty channel too.");
        } else if (!metrics.network().rows().isEmpty()) {
            page.heading("Range");
        }
        page.table(metrics.network());
        closeUps(findings, labels, page);
        if (figures != null) {
            page.writeFigures(figures, FIGURE_PREFIX);
        }
        return page.heading("The scenario, with its defaults")
                .code(Json.of(plan.resolved()))
                .html();
    }

    private static void freshness(Findings findings, StatisticFigures statistics, MetricTables metrics, Page page) {
        if (metrics.freshness().rows().isEmpty()) {
            return;
        }
        page.heading("Age of information")
                .text(
                        "A link's age is the time since the newest message that it has received was generated. Unlike the gaps between receptions, it counts dead links. Brackets hold 95 % intervals.");
        // One point makes no curve.
        if (findings.points().size() > 1) {
            page.figures(
                    findings.points().stream()
                                    .anyMatch(found ->
                                            Metric.BLACKOUT.of(found.summary()).value() > 0)
                            ? List.of(statistics.age(), statistics.blackout())
                            : List.of(statistics.age()));
        }
        page.table(metrics.freshness());
        if (!findings.pairings().isEmpty()) {
            page.table(new ResultText(findings, MAX_ROWS).ageComparisons());
        }
        if (findings.plan().hasClasses()) {
            page.heading("Class by class").table(metrics.classes(MAX_ROWS));
        }
    }

    private static void errorRates(Findings findings, Page page) {
        page.table(new ResultText(findings, MAX_ROWS).errorRates());
        if (findings.points().stream().limit(MAX_ROWS).anyMatch(row -> !Double.isNaN(row.theory()))) {
            page.text(
                    "The theory is for infinitely many sinusoids. A model with 16 a ring is a few per cent away from it, which a long run can show.");
        }
        if (findings.points().size() > MAX_ROWS) {
            page.text("The tables show the first " + MAX_ROWS + " sweep points; summary.csv has all "
                    + findings.points().size() + ".");
        }
        if (!findings.pairings().isEmpty()) {
            page.heading("Channel against channel")
                    .text(
                            "Each is compared with the first channel, while the other swept keys stay equal. The table above gives every parameter. They share their seeds, which these intervals make use of.")
                    .table(new ResultText(findings, MAX_ROWS).comparisons());
        }
    }

    /** If any channel has two figures, each channel gets a row of its own. */
    private static void closeUps(Findings findings, Labels labels, Page page) {
        List<SceneFigures> scenes = findings.points().stream()
                .filter(found -> found.summary().closeUp().scene() != null)
                .map(found -> new SceneFigures(found, labels.of(found.point())))
                .toList();
        if (scenes.isEmpty()) {
            return;
        }
        Axis snr = SceneFigures.snrAxis(scenes);
        boolean inRows = scenes.stream().anyMatch(SceneFigures::needsBoth);
        List<List<Figure>> rows = IntStream.range(0, scenes.size())
                .mapToObj(i -> scenes.get(i).fading("fading-" + i, snr, inRows))
                .toList();
        page.heading("One link");
        if (rows.stream().allMatch(List::isEmpty)) {
            page.text("The link to show had no packet in range in replication 0.");
        }
        for (List<Figure> row :
                inRows ? rows : List.of(rows.stream().flatMap(List::stream).toList())) {
            page.figures(row);
        }
        List<HeatMap> spectra = IntStream.range(0, scenes.size())
                .mapToObj(i -> scenes.get(i).spectrum("spectrum-" + i))
                .flatMap(Optional::stream)
                .toList();
        if (!spectra.isEmpty()) {
            page.heading("The channel over time and frequency").heatMaps(spectra);
        }
        page.heading("The vehicles").figures(List.of(scenes.get(0).map()));
    }
}
