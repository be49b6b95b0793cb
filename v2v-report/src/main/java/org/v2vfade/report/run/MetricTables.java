package org.v2vfade.report.run;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.v2vfade.scenario.Plan;
import org.v2vfade.sim.metrics.Ends;
import org.v2vfade.sim.metrics.Fate;
import org.v2vfade.study.estimate.Freshness;
import org.v2vfade.study.estimate.Interval;
import org.v2vfade.study.estimate.Metric;
import org.v2vfade.study.files.TextTable;
import org.v2vfade.study.results.Finding;

/** The report's tables of what is not the error rate. A column that would be empty in every row is left out. */
record MetricTables(Plan plan, List<Finding> rows) {
    private record Column(String heading, Function<Finding, String> cell) {}

    TextTable timing() {
        Column independent = new Column(
                "burst if independent",
                row -> Headline.digits(1 / (1 - row.errorRate().value())));
        return table(Stream.concat(metrics(Metric.Topic.TIMING), Stream.of(independent)));
    }

    TextTable freshness() {
        return table(metrics(Metric.Topic.FRESHNESS));
    }

    /** A row for each pair of classes at each sweep point, up to so many. */
    TextTable classes(int mostRows) {
        TextTable table = new TextTable();
        table.row(
                plan.sweptKeys(),
                Stream.concat(
                                Stream.of("from", "to", "PER"),
                                Metric.ofLinks().stream().map(each -> each.heading()))
                        .toArray(String[]::new));
        rows.stream()
                .flatMap(row -> row.summary().byClasses().entrySet().stream().map(pair -> Map.entry(row, pair)))
                .limit(mostRows)
                .forEach(found -> {
                    Ends ends = found.getValue().getKey();
                    Freshness links = found.getValue().getValue();
                    table.row(
                            found.getKey().point().readableLabels(),
                            Stream.concat(
                                            Stream.of(ends.tx(), ends.rx(), text(links.errorRate())),
                                            Metric.ofLinks().stream().map(each -> text(each.of(links))))
                                    .toArray(String[]::new));
                });
        return table;
    }

    TextTable receiver() {
        return table(metrics(Metric.Topic.RECEIVER));
    }

    /** Without contention, every loss is a weak signal. */
    boolean hasCauses() {
        return rows.stream().anyMatch(row -> row.point().scenario().topology().contended());
    }

    TextTable network() {
        Stream<Column> causes = Stream.of(
                cause("weak signal", Fate.WEAK),
                cause("collision", Fate.COLLISION),
                cause("receiver busy or sending", Fate.BUSY),
                cause("dropped from the queue", Fate.DROPPED));
        return table(Stream.concat(causes.filter(unused -> hasCauses()), metrics(Metric.Topic.NETWORK)));
    }

    private static Column cause(String heading, Fate fate) {
        return new Column(
                heading,
                row -> Headline.percent(row.summary().losses().count(fate)
                        / (double) row.summary().losses().attempts()));
    }

    private static Stream<Column> metrics(Metric.Topic topic) {
        return Stream.of(Metric.values())
                .filter(metric -> metric.topic() == topic)
                .map(metric -> new Column(metric.heading(), row -> text(metric.of(row.summary()))));
    }

    /** With no rows if no column is left. */
    private TextTable table(Stream<Column> all) {
        List<Column> columns = all.filter(column ->
                        rows.stream().anyMatch(row -> !column.cell().apply(row).equals("-")))
                .toList();
        TextTable table = new TextTable();
        if (!columns.isEmpty()) {
            table.row(plan.sweptKeys(), columns.stream().map(Column::heading).toArray(String[]::new));
            rows.forEach(row -> table.row(
                    row.point().readableLabels(),
                    columns.stream().map(column -> column.cell().apply(row)).toArray(String[]::new)));
        }
        return table;
    }

    private static String text(Interval estimate) {
        return Headline.digits(estimate.value())
                + (estimate.hasInterval() && !Double.isNaN(estimate.value())
                        ? " [" + Headline.digits(estimate.low()) + ", " + Headline.digits(estimate.high()) + "]"
                        : "");
    }
}
