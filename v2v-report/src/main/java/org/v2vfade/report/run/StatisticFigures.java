package org.v2vfade.report.run;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.v2vfade.report.plot.Axis;
import org.v2vfade.report.plot.Figure;
import org.v2vfade.report.plot.Labels;
import org.v2vfade.report.plot.Series;
import org.v2vfade.report.plot.SweepAxis;
import org.v2vfade.scenario.Plan;
import org.v2vfade.sim.metrics.Obstacle;
import org.v2vfade.study.estimate.Interval;
import org.v2vfade.study.estimate.Metric;
import org.v2vfade.study.estimate.Reception;
import org.v2vfade.study.estimate.Summary;
import org.v2vfade.study.results.Finding;

/** The figures of a run's metrics. */
final class StatisticFigures {
    private static final int FEWEST_ATTEMPTS = 10;
    private static final String BARS = "Bars are 95 % intervals.";

    private static final String TAIL_BARS =
            "Bars are 95 % intervals. Points that are not known within a factor of two have none; the tables give theirs.";

    private final SweepAxis sweep;
    private final List<Finding> results;
    private final Labels labels;

    StatisticFigures(Plan plan, List<Finding> results, Labels labels) {
        sweep = new SweepAxis(plan, labels);
        this.results = results;
        this.labels = labels;
    }

    Figure errorRate() {
        return swept("per", "Packet error rate", "Packet error rate", 1, Finding::errorRate, Finding::theory);
    }

    Figure age() {
        return swept("age", "Age of information", "Mean age (s)", Metric.AOI_MEAN);
    }

    Figure blackout() {
        return swept("blackout", "Blackouts", "Share of time past the deadline", Metric.BLACKOUT);
    }

    private Figure swept(String name, String title, String quantity, Metric metric) {
        return swept(name, title, quantity, 10, result -> metric.of(result.summary()), result -> Double.NaN);
    }

    /** The axis is logarithmic if the greatest value is at least so many times the least above zero. */
    private Figure swept(
            String name,
            String title,
            String quantity,
            double logFrom,
            Function<Finding, Interval> estimate,
            ToDoubleFunction<Finding> closedForm) {
        boolean sideBySide = sweep.key().isEmpty();
        List<Series> series = new ArrayList<>();
        int colour = 0;
        for (SweepAxis.Curve curve : sweep.curves()) {
            List<Series.Point> forms = curve.points().stream()
                    .map(i -> new Series.Point(sweep.x(i), closedForm.applyAsDouble(results.get(i))))
                    .toList();
            boolean theory = forms.stream().anyMatch(point -> !Double.isNaN(point.y()));
            if (theory) {
                series.add(new Series(
                        sideBySide || curve.label().isEmpty() ? "Theory" : curve.label() + ", theory",
                        sideBySide ? Series.Style.CROSSES : Series.Style.LINE,
                        sideBySide ? 1 : colour,
                        sideBySide,
                        forms));
            }
            series.add(new Series(
                    sideBySide ? quantity : curve.label(),
                    theory || sideBySide ? Series.Style.MARKS : Series.Style.JOINED_MARKS,
                    colour++,
                    theory || !sideBySide,
                    curve.points().stream()
                            .map(i -> point(sweep.x(i), estimate.apply(results.get(i))))
                            .toList()));
        }
        DoubleSummaryStatistics values = results.stream()
                .mapToDouble(result -> estimate.apply(result).value())
                .filter(value -> value > 0)
                .summaryStatistics();
        boolean log = values.getMax() >= logFrom * values.getMin();
        String caption = BARS
                + (log && values.getCount() < results.size() ? " Points at zero are left out." : "")
                + sweep.omitted();
        Axis y = log
                ? Axis.log(quantity).notUnder(values.getMin() / 10, series)
                : Axis.linear(quantity).between(0, Double.NaN);
        return new Figure(name, title, caption, sweep.axis(), y, series);
    }

    Figure reception() {
        return byDistance(
                "prr",
                "Reception against distance",
                "Packet reception ratio",
                summary -> summary.reach().bins(),
                Reception::ratio);
    }

    /** One for each state that has had an attempt. */
    List<Figure> awareness() {
        return Stream.of(Obstacle.values())
                .filter(state -> results.stream()
                        .anyMatch(result -> result.summary().reach().byState().containsKey(state)))
                .map(state -> byDistance(
                        "awareness-" + state.word(),
                        state == Obstacle.CLEAR ? "Awareness on clear links" : "Awareness behind a " + state.word(),
                        "Awareness",
                        summary -> Stream.ofNullable(summary.reach().byState().get(state))
                                .flatMap(curve -> curve.bins().stream())
                                .toList(),
                        Reception::awareness))
                .toList();
    }

    private Figure byDistance(
            String name,
            String title,
            String quantity,
            Function<Summary, List<Reception>> bins,
            Function<Reception, Interval> share) {
        return curves(
                name,
                title,
                BARS + " Bins with under " + FEWEST_ATTEMPTS + " attempts are left out.",
                Axis.linear("Distance (m)").between(0, Double.NaN),
                Axis.linear(quantity).between(0, 1),
                summary -> bins.apply(summary).stream()
                        .filter(bin -> bin.attempts() >= FEWEST_ATTEMPTS)
                        // The cautious bound of a bin with no spread would fill the plot.
                        .map(bin -> share.apply(bin).value() % 1 == 0
                                ? new Series.Point(
                                        bin.centreMetres(), share.apply(bin).value())
                                : point(bin.centreMetres(), share.apply(bin))));
    }

    Figure bursts() {
        return curves(
                "bursts",
                "Loss bursts",
                "A burst is a run of losses on one link. The further right a curve reaches, the longer the outages. "
                        + TAIL_BARS,
                Axis.log("Burst length (packets)").between(1, Double.NaN),
                Axis.log("Share of bursts at least this long"),
                summary -> summary.bursts().bins().stream().map(bin -> inTail((double) bin.shortest(), bin.atLeast())));
    }

    Figure gaps() {
        return curves(
                "gaps",
                "Inter-reception times",
                "The time between two receptions on one link while it stays in range. A dead link has none. "
                        + TAIL_BARS,
                Axis.log("Inter-reception time (s)"),
                Axis.log("Share of gaps at least this long"),
                summary -> summary.gaps().bins().stream().map(bin -> inTail(bin.seconds(), bin.atLeast())));
    }

    private Figure curves(
            String name, String title, String caption, Axis x, Axis y, Function<Summary, Stream<Series.Point>> points) {
        List<Series> series = new ArrayList<>();
        for (Finding result : SweepAxis.spread(results, SweepAxis.MAX_CURVES)) {
            series.add(new Series(
                    labels.of(result.point()),
                    Series.Style.JOINED_MARKS,
                    series.size(),
                    true,
                    thin(points.apply(result.summary()).toList(), x.log())));
        }
        return new Figure(name, title, caption + SweepAxis.omitted(results.size(), SweepAxis.MAX_CURVES), x, y, series);
    }

    /** Leaves out marks that would lie on top of each other. */
    private static List<Series.Point> thin(List<Series.Point> points, boolean log) {
        if (!log) {
            return SweepAxis.spread(points, 50);
        }
        List<Series.Point> kept = new ArrayList<>();
        points.stream()
                .filter(point -> kept.isEmpty()
                        || point.x() > 1.12 * kept.get(kept.size() - 1).x())
                .forEachOrdered(kept::add);
        return kept;
    }

    private static Series.Point point(double x, Interval y) {
        return y.hasInterval() ? new Series.Point(x, y.value(), y.low(), y.high()) : new Series.Point(x, y.value());
    }

    /** On a logarithmic axis, the wide intervals of a tail would bury the curves. */
    private static Series.Point inTail(double x, Interval y) {
        return y.low() >= y.value() / 2 && y.high() <= 2 * y.value() ? point(x, y) : new Series.Point(x, y.value());
    }
}
