package org.v2vfade.validation.theory;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.v2vfade.fading.theory.Performance;
import org.v2vfade.report.plot.Axis;
import org.v2vfade.report.plot.Figure;
import org.v2vfade.report.plot.Labels;
import org.v2vfade.report.plot.Series;
import org.v2vfade.report.plot.SweepAxis;
import org.v2vfade.scenario.Plan;
import org.v2vfade.sim.channel.LinkChannel;
import org.v2vfade.sim.radio.Decibels;
import org.v2vfade.sim.scenario.Scenario;
import org.v2vfade.study.files.Csv;

/** {@code performance.csv}, with a row for each sweep point, and its figures. */
final class PerformanceTable {
    static final String NAME = "performance.csv";
    private static final String MEAN_SNR = "link.mean-snr";
    private static final int STEPS = 60;

    private final Plan plan;

    /** By sweep point. Those that differ only in their SNR share one. */
    private final List<Optional<Performance>> links;

    private final List<Map<Measure, Double>> rows;

    PerformanceTable(Plan plan, Consumer<String> warn) {
        this.plan = plan;
        Map<List<Object>, Optional<Performance>> distinct = new HashMap<>();
        Set<String> causes = new LinkedHashSet<>();
        links = plan.points().stream()
                .map(point -> distinct.computeIfAbsent(
                        point.link(point.scenario().radio().antennas()),
                        unused -> performance(point.scenario(), causes::add)))
                .toList();
        causes.forEach(warn);
        rows = IntStream.range(0, links.size()).parallel().mapToObj(this::row).toList();
    }

    private Map<Measure, Double> row(int point) {
        Map<Measure, Double> row = new EnumMap<>(Measure.class);
        Stream.of(Measure.values()).forEach(measure -> row.put(measure, value(measure, point, meanSnr(point))));
        return row;
    }

    double get(int point, Measure measure) {
        return rows.get(point).getOrDefault(measure, Double.NaN);
    }

    private static Optional<Performance> performance(Scenario scenario, Consumer<String> warn) {
        if (scenario.channel().profile().taps().size() > 1) {
            warn.accept(NAME + " is empty under multipath, as its closed forms are for a flat channel");
            return Optional.empty();
        }
        LinkChannel.whyNotCombined(scenario).ifPresent(warn);
        return LinkChannel.combined(scenario).map(Performance::new);
    }

    private double meanSnr(int point) {
        return plan.points().get(point).scenario().link().meanSnr();
    }

    private double value(Measure measure, int point, double meanSnr) {
        return links.get(point)
                .map(link -> measure.of(
                        link,
                        meanSnr,
                        plan.points().get(point).scenario().radio().outageSnr()))
                .orElse(Double.NaN);
    }

    void write(Path file) {
        try (Csv csv = new Csv(file)) {
            csv.row(
                    plan.sweptKeys(),
                    Stream.of(Measure.values()).map(Measure::column).toArray());
            for (int point = 0; point < rows.size(); point++) {
                csv.row(
                        plan.points().get(point).labels(),
                        rows.get(point).values().toArray());
            }
        }
    }

    /** Against the swept key with the most values. With none, they are against a mean SNR of 0 to 40 dB. */
    List<Figure> figures() {
        Labels labels = new Labels(plan);
        SweepAxis sweep = new SweepAxis(plan, labels);
        boolean bySnr = sweep.key().orElse(MEAN_SNR).equals(MEAN_SNR);
        List<SweepAxis.Curve> curves = sweep.key().isPresent()
                ? sweep.curves()
                : SweepAxis.spread(
                        IntStream.range(0, rows.size())
                                .mapToObj(i -> new SweepAxis.Curve(
                                        labels.of(plan.points().get(i)), List.of(i)))
                                .toList(),
                        SweepAxis.MAX_CURVES);
        List<Figure> figures = new ArrayList<>();
        for (Measure measure : Measure.values()) {
            List<Series> series = IntStream.range(0, curves.size())
                    .mapToObj(colour -> bySnr
                            ? againstSnr(measure, curves.get(colour), colour)
                            : againstKey(measure, sweep, curves.get(colour), colour))
                    .filter(curve -> curve.points().stream().anyMatch(point -> !Double.isNaN(point.y())))
                    .toList();
            if (!series.isEmpty()) {
                figures.add(measure.figure("", "", bySnr ? Axis.linear("Mean SNR (dB)") : sweep.axis(), series));
            }
        }
        return figures;
    }

    private Series againstSnr(Measure measure, SweepAxis.Curve curve, int colour) {
        int first = curve.points().get(0);
        double from = Decibels.ofRatio(meanSnr(first));
        double to = Decibels.ofRatio(meanSnr(curve.points().get(curve.points().size() - 1)));
        return Series.of(
                curve.label(),
                Series.Style.LINE,
                colour,
                from < to ? Series.grid(from, to, STEPS) : Series.grid(0, 40, STEPS),
                db -> measure == Measure.AMOUNT_OF_FADING ? Double.NaN : value(measure, first, Decibels.toRatio(db)));
    }

    private Series againstKey(Measure measure, SweepAxis sweep, SweepAxis.Curve curve, int colour) {
        Stream<Series.Point> points = curve.points().stream().map(i -> new Series.Point(sweep.x(i), get(i, measure)));
        return Series.of(curve.label(), Series.Style.LINE, colour, points);
    }
}
