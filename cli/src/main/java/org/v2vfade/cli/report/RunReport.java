package org.v2vfade.cli.report;

import java.io.IOException;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.v2vfade.cli.output.Json;
import org.v2vfade.cli.output.PointResult;
import org.v2vfade.cli.output.RunTables;
import org.v2vfade.cli.output.TextTable;
import org.v2vfade.cli.plot.Page;
import org.v2vfade.cli.scenario.Study;
import org.v2vfade.sim.metrics.Estimate;
import org.v2vfade.sim.metrics.Fate;
import org.v2vfade.sim.metrics.Summary;

/** Lays out a run's page: the answer first, then the evidence, then what was run. */
public final class RunReport {
    private static final int MAX_ROWS = 200;

    private RunReport() {}

    public static Page of(Study study, List<PointResult> results, List<String> warnings) throws IOException {
        Labels labels = new Labels(study);
        StatisticFigures statistics = new StatisticFigures(study, results, labels);
        Page page = new Page(study.name());
        Headline.of(study, results, labels).forEach(page::lead);
        Stream.concat(study.warnings().stream(), warnings.stream())
                .forEach(warning -> page.text("Warning: " + warning + "."));
        page.figures(
                study.hasNetwork()
                        ? List.of(statistics.errorRate(), statistics.reception())
                        : List.of(statistics.errorRate()));
        List<PointResult> rows = results.subList(0, Math.min(MAX_ROWS, results.size()));
        page.table(new RunTables(study, rows).errorRates());
        if (rows.stream().anyMatch(row -> !Double.isNaN(row.summary().theoryErrorRate()))) {
            page.text(
                    "The theory is for infinitely many sinusoids. A model with 16 a ring is a few per cent away from it, which a long run can show.");
        }
        if (rows.size() < results.size()) {
            page.text("The tables show the first " + MAX_ROWS + " sweep points; summary.csv has all " + results.size()
                    + ".");
        }
        page.heading("Bursts and gaps")
                .figures(List.of(statistics.bursts(), statistics.gaps()))
                .table(timing(study, rows));
        page.text(
                "Brackets hold 95 % intervals. A link that lost packets independently, at the same error rate, would have bursts of 1 / (1 − PER)."
                        + (study.hasNetwork()
                                ? " In a network, far links raise the mean burst by losing most of their packets."
                                : ""));
        page.heading("Causes of loss")
                .text("Each is a share of all attempts. A weak signal would have been lost on an empty channel too.")
                .table(causes(study, rows));
        List<SceneFigures> scenes = study.illustratedPoints().stream()
                .map(results::get)
                .map(result -> new SceneFigures(result, labels.of(result)))
                .toList();
        page.heading("One link, and the vehicles")
                .figures(Stream.concat(
                                IntStream.range(0, scenes.size())
                                        .mapToObj(i -> scenes.get(i).fading("fading-" + i))
                                        .flatMap(List::stream),
                                Stream.of(scenes.get(0).map()))
                        .toList());
        return page.heading("The scenario, with its defaults").code(Json.of(study.resolved()));
    }

    private static TextTable timing(Study study, List<PointResult> results) {
        TextTable table = new TextTable();
        table.row(
                study.sweptKeys(),
                "mean burst",
                "if independent",
                "mean gap (s)",
                "95th percentile (s)",
                "99th percentile (s)");
        for (PointResult result : results) {
            Summary summary = result.summary();
            table.row(
                    result.labels(),
                    text(summary.meanBurst()),
                    Headline.digits(1 / (1 - summary.errorRate().value())),
                    text(summary.meanGapSeconds()),
                    text(summary.gapSeconds(0.05)),
                    text(summary.gapSeconds(0.01)));
        }
        return table;
    }

    private static TextTable causes(Study study, List<PointResult> results) {
        TextTable table = new TextTable();
        table.row(
                study.sweptKeys(),
                "weak signal",
                "collision",
                "receiver busy or sending",
                "dropped from the queue",
                "channel busy ratio",
                "ETSI's busy ratio",
                "range at 90 % PRR (m)");
        for (PointResult result : results) {
            Summary summary = result.summary();
            Function<Fate, String> share = fate -> Headline.percent(summary.count(fate) / (double) summary.attempts());
            table.row(
                    result.labels(),
                    share.apply(Fate.WEAK),
                    share.apply(Fate.COLLISION),
                    share.apply(Fate.BUSY),
                    share.apply(Fate.DROPPED),
                    text(summary.busyRatio()),
                    text(summary.etsiBusyRatio()),
                    text(summary.reliableRangeMetres()));
        }
        return table;
    }

    private static String text(Estimate estimate) {
        return Headline.digits(estimate.value())
                + (estimate.hasInterval() && !Double.isNaN(estimate.value())
                        ? " [" + Headline.digits(estimate.low()) + ", " + Headline.digits(estimate.high()) + "]"
                        : "");
    }
}
