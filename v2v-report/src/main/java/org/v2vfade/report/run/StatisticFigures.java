package org.v2vfade.report.run;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.v2vfade.report.plot.Axis;
import org.v2vfade.report.plot.Figure;
import org.v2vfade.report.plot.Series;
import org.v2vfade.scenario.Plan;
import org.v2vfade.study.estimate.Interval;
import org.v2vfade.study.estimate.Metric;
import org.v2vfade.study.estimate.Summary;
import org.v2vfade.study.results.Finding;

/** The figures of a run's metrics. */
final class StatisticFigures {
    /** As many as there are colours. */
    private static final int MAX_CURVES = 7;

    private static final int MAX_CATEGORIES = 12;
    private static final int FEWEST_ATTEMPTS = 10;
    private static final Pattern QUANTITY = Pattern.compile("([-+]?\\d+(?:\\.\\d+)?(?:[eE][-+]?\\d+)?) *([^\\d,]*)");
    private static final String BARS = "Bars are 95 % intervals.";

    private static final String TAIL_BARS =
            "Bars are 95 % intervals. Points that are not known within a factor of two have none; the tables give theirs.";

    private final Plan plan;
    private final List<Finding> results;
    private final Labels labels;

    StatisticFigures(Plan plan, List<Finding> results, Labels labels) {
        this.plan = plan;
        this.results = results;
        this.labels = labels;
    }

    Figure errorRate() {
        return swept("per", "Packet error rate", "Packet error rate", Finding::errorRate, Finding::theory);
    }

    Figure age() {
        return swept(
                "age",
                "Age of information",
                "Mean age (s)",
                result -> Metric.AOI_MEAN.of(result.summary()),
                result -> Double.NaN);
    }

    Figure blackout() {
        return swept(
                "blackout",
                "Blackouts",
                "Share of time past the deadline",
                result -> Metric.BLACKOUT.of(result.summary()),
                result -> Double.NaN);
    }

    /** Against the numeric swept key with the most values; with none, against the sweep's points. */
    private Figure swept(
            String name,
            String title,
            String quantity,
            Function<Finding, Interval> estimate,
            ToDoubleFunction<Finding> closedForm) {
        Optional<Integer> key = IntStream.range(0, plan.sweptKeys().size())
                .boxed()
                .filter(i -> unit(i).isPresent())
                .max(Comparator.<Integer, Long>comparing(i -> results.stream()
                                .map(result -> result.labels().get(i))
                                .distinct()
                                .count())
                        .thenComparing(i -> i));
        List<List<Finding>> curves = key.isEmpty()
                ? List.of(spread(results, MAX_CATEGORIES))
                : List.copyOf(labels.group(results, i -> i != key.get()));
        ToDoubleFunction<Finding> x = key.isEmpty()
                ? result -> IntStream.range(0, curves.get(0).size())
                        .filter(i -> curves.get(0).get(i).labels().equals(result.labels()))
                        .findFirst()
                        .orElseThrow()
                : result -> Double.parseDouble(
                        quantity(result, key.get()).map(parts -> parts.group(1)).orElseThrow());
        List<Series> series = new ArrayList<>();
        int colour = 0;
        for (List<Finding> curve : spread(curves, MAX_CURVES)) {
            List<Finding> sorted =
                    curve.stream().sorted(Comparator.comparingDouble(x)).toList();
            String label = key.isEmpty() ? quantity : labels.of(curve.get(0), i -> i != key.get());
            boolean theory = sorted.stream().anyMatch(result -> !Double.isNaN(closedForm.applyAsDouble(result)));
            if (theory) {
                series.add(new Series(
                        "Theory",
                        key.isEmpty() ? Series.Style.CROSSES : Series.Style.LINE,
                        key.isEmpty() ? 1 : colour,
                        key.isEmpty(),
                        sorted.stream()
                                .map(result ->
                                        new Series.Point(x.applyAsDouble(result), closedForm.applyAsDouble(result)))
                                .toList()));
            }
            series.add(new Series(
                    label,
                    theory || key.isEmpty() ? Series.Style.MARKS : Series.Style.JOINED_MARKS,
                    colour++,
                    theory || key.isPresent(),
                    sorted.stream()
                            .map(result -> point(x.applyAsDouble(result), estimate.apply(result)))
                            .toList()));
        }
        Axis axis = key.map(i -> Axis.linear(plan.sweptKeys().get(i)
                        + unit(i).filter(unit -> !unit.isEmpty())
                                .map(unit -> " (" + unit + ")")
                                .orElse("")))
                .orElseGet(() ->
                        Axis.categories(curves.get(0).stream().map(labels::of).toList()));
        DoubleSummaryStatistics rates = results.stream()
                .mapToDouble(result -> estimate.apply(result).value())
                .filter(value -> value > 0)
                .summaryStatistics();
        boolean log = rates.getMax() > 10 * rates.getMin();
        String caption = BARS
                + (log && rates.getCount() < results.size() ? " Points at zero are left out." : "")
                + (key.isEmpty() ? shown(results.size(), MAX_CATEGORIES) : shown(curves.size(), MAX_CURVES));
        return new Figure(
                name,
                title,
                caption,
                axis,
                log ? Axis.log(quantity) : Axis.linear(quantity).between(0, Double.NaN),
                series);
    }

    Figure reception() {
        return curves(
                "prr",
                "Reception against distance",
                BARS + " Bins with under " + FEWEST_ATTEMPTS + " attempts are left out.",
                Axis.linear("Distance (m)").between(0, Double.NaN),
                Axis.linear("Packet reception ratio").between(0, 1),
                summary -> summary.reach().bins().stream()
                        .filter(bin -> bin.attempts() >= FEWEST_ATTEMPTS)
                        // The cautious bound of a bin with no spread would fill the plot.
                        .map(bin -> bin.ratio().value() % 1 == 0
                                ? new Series.Point(
                                        bin.centreMetres(), bin.ratio().value())
                                : point(bin.centreMetres(), bin.ratio())));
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
        for (Finding result : spread(results, MAX_CURVES)) {
            series.add(new Series(
                    labels.of(result),
                    Series.Style.JOINED_MARKS,
                    series.size(),
                    true,
                    thin(points.apply(result.summary()).toList(), x.log())));
        }
        return new Figure(name, title, caption + shown(results.size(), MAX_CURVES), x, y, series);
    }

    /** Leaves out marks that would lie on top of each other. */
    private static List<Series.Point> thin(List<Series.Point> points, boolean log) {
        if (!log) {
            return spread(points, 50);
        }
        List<Series.Point> kept = new ArrayList<>();
        points.stream()
                .filter(point -> kept.isEmpty()
                        || point.x() > 1.12 * kept.get(kept.size() - 1).x())
                .forEachOrdered(kept::add);
        return kept;
    }

    /** At most so many items, evenly spread from the first to the last. */
    static <T> List<T> spread(List<T> items, int most) {
        return items.size() <= most
                ? items
                : IntStream.range(0, most)
                        .mapToObj(i -> items.get((int) Math.round(i * (items.size() - 1.0) / (most - 1))))
                        .toList();
    }

    private static String shown(int all, int most) {
        return all <= most ? "" : " " + most + " of " + all + " are shown; the CSV files hold them all.";
    }

    private static Series.Point point(double x, Interval y) {
        return y.hasInterval() ? new Series.Point(x, y.value(), y.low(), y.high()) : new Series.Point(x, y.value());
    }

    /** On a logarithmic axis, the wide intervals of a tail would bury the curves. */
    private static Series.Point inTail(double x, Interval y) {
        return y.low() >= y.value() / 2 && y.high() <= 2 * y.value() ? point(x, y) : new Series.Point(x, y.value());
    }

    private static Optional<Matcher> quantity(Finding result, int key) {
        return Optional.of(QUANTITY.matcher(result.labels().get(key))).filter(Matcher::matches);
    }

    /** The unit, perhaps empty, if all of a key's values are numbers in the same one. */
    private Optional<String> unit(int key) {
        List<Optional<String>> units = results.stream()
                .map(result -> quantity(result, key).map(parts -> parts.group(2)))
                .distinct()
                .toList();
        return units.size() == 1 ? units.get(0) : Optional.empty();
    }
}
