package org.v2vfade.report.run;

import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import org.v2vfade.scenario.Plan;
import org.v2vfade.sim.metrics.Ends;
import org.v2vfade.sim.metrics.Fate;
import org.v2vfade.study.estimate.Freshness;
import org.v2vfade.study.estimate.Interval;
import org.v2vfade.study.estimate.Metric;
import org.v2vfade.study.files.Columns;
import org.v2vfade.study.files.TextTable;
import org.v2vfade.study.results.Finding;

/** The report's tables of what is not the error rate. A column that would be empty in every row is left out. */
record MetricTables(Plan plan, List<Finding> rows) {
    private record Column(String heading, Function<Finding, Object> cell) {}

    private record Classes(Finding found, Ends ends) {}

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
        Columns<Freshness> links = new Columns<Freshness>().add("PER", set -> text(set.errorRate()));
        Metric.ofLinks().forEach(metric -> links.add(metric.heading(), set -> text(metric.of(set))));
        return new Columns<Classes>()
                .addAll(plan.sweptKeys(), row -> row.found().point().readableLabels())
                .add("from", row -> row.ends().tx())
                .add("to", row -> row.ends().rx())
                .addAll(
                        links,
                        row -> Objects.requireNonNull(
                                row.found().summary().byClasses().get(row.ends())))
                .table(rows.stream()
                        .flatMap(found ->
                                found.summary().byClasses().keySet().stream().map(ends -> new Classes(found, ends)))
                        .limit(mostRows));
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
        Columns<Finding> table = new Columns<Finding>()
                .addAll(plan.sweptKeys(), row -> row.point().readableLabels());
        columns.forEach(column -> table.add(column.heading(), column.cell()));
        return columns.isEmpty() ? new TextTable() : table.table(rows.stream());
    }

    private static String text(Interval estimate) {
        return Headline.digits(estimate.value())
                + (estimate.hasInterval() && !Double.isNaN(estimate.value())
                        ? " [" + Headline.digits(estimate.low()) + ", " + Headline.digits(estimate.high()) + "]"
                        : "");
    }
}
