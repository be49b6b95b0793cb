package org.v2vfade.study.results;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.v2vfade.scenario.Plan;
import org.v2vfade.scenario.SweepPoint;
import org.v2vfade.sim.channel.AverageErrorRate;
import org.v2vfade.study.estimate.Interval;
import org.v2vfade.study.estimate.Metric;
import org.v2vfade.study.estimate.PacketDependence;
import org.v2vfade.study.estimate.Summary;

/**
 * All that a run has found. Tables, reports and the Java API are made from this alone.
 *
 * @param pairings each channel against the first, among the points that differ in nothing else
 * @param warnings what the results give cause to warn of
 */
public record Findings(Plan plan, List<Finding> points, List<Pairing> pairings, List<String> warnings) {
    private static final int MAX_WARNINGS = 10;

    /** Links that are never heard are worth a warning once they have this share of all links' time. */
    private static final double DEAD_SHARE = 0.01;

    public static Findings of(Plan plan, List<Summary> summaries) {
        return of(plan, summaries, i -> AverageErrorRate.of(plan.points().get(i).scenario()));
    }

    /** The same, with the error rate that theory gives each sweep point. */
    public static Findings of(Plan plan, List<Summary> summaries, IntToDoubleFunction theory) {
        List<Finding> points = IntStream.range(0, summaries.size())
                .mapToObj(i -> new Finding(plan.points().get(i), summaries.get(i), theory.applyAsDouble(i)))
                .toList();
        return new Findings(plan, points, pairings(plan, points), warnings(plan, points));
    }

    private static List<Pairing> pairings(Plan plan, List<Finding> points) {
        int compared = plan.comparedKey().orElse(-1);
        Map<List<String>, Finding> baselines = new HashMap<>();
        List<Pairing> pairings = new ArrayList<>();
        for (Finding point : points) {
            List<String> others = IntStream.range(0, plan.sweptKeys().size())
                    .filter(key -> key != compared)
                    .mapToObj(point.labels()::get)
                    .toList();
            Finding baseline = baselines.putIfAbsent(others, point);
            if (baseline != null
                    && !baseline.point().channel().equals(point.point().channel())) {
                pairings.add(Pairing.of(point, baseline));
            }
        }
        return List.copyOf(pairings);
    }

    private static List<String> warnings(Plan plan, List<Finding> points) {
        List<String> warnings = new ArrayList<>();
        if (points.stream().anyMatch(found -> found.summary().losses().attempts() == 0)) {
            warnings.add("no packet had a receiver in range; check the duration, the interval and the range");
        }
        missingIntervals(plan, points).ifPresent(warnings::add);
        deadLinks(plan, points).ifPresent(warnings::add);
        points.stream()
                .filter(found -> found.summary().stoppingRule().imprecision() > 1)
                .limit(MAX_WARNINGS)
                .forEach(found -> warnings.add("the precision was not reached within "
                        + found.summary().replications() + " replications for " + plan.describe(found.point())
                        + "; raise max-replications"));
        return List.copyOf(warnings);
    }

    /**
     * Names the estimates that rest on too few replications. Where one replication gives none at all, the plan has said
     * so.
     */
    private static Optional<String> missingIntervals(Plan plan, List<Finding> points) {
        List<Finding> lacking = points.stream()
                .filter(found -> PacketDependence.knowsMotion(found.point().scenario()))
                .filter(found ->
                        (found.errorRate().hasInterval() || found.summary().replications() > 1)
                                && !bare(found).isEmpty())
                .toList();
        return lacking.stream()
                .findFirst()
                .map(first -> "there is no interval on " + String.join(", ", bare(first)) + " for "
                        + plan.describe(first.point())
                        + (lacking.size() > 1
                                ? ", and some are missing at " + (lacking.size() - 1) + " more points"
                                : "")
                        + ": too few replications had anything to measure. Ages, bursts, gaps and ranges need "
                        + PacketDependence.FEWEST_FOR_TIMING + " that do; raise replications");
    }

    private static Optional<String> deadLinks(Plan plan, List<Finding> points) {
        return points.stream()
                .filter(found -> found.summary().freshness().deadShare() >= DEAD_SHARE)
                .max(Comparator.comparingDouble(
                        found -> found.summary().freshness().deadShare()))
                .map(worst -> String.format(
                        Locale.ROOT,
                        "the gaps between receptions hide dead links: for %s, %.1f %% of the links are never heard, and those have no gaps. Compare aoi_mean_s, blackout and never_heard instead",
                        plan.describe(worst.point()),
                        100 * Metric.NEVER_HEARD.of(worst.summary()).value()));
    }

    private static List<String> bare(Finding found) {
        return Stream.of(Metric.values())
                .filter(metric -> {
                    Interval estimate = metric.of(found.summary());
                    return metric != Metric.RANGE_90 && !Double.isNaN(estimate.value()) && !estimate.hasInterval();
                })
                .map(Metric::column)
                .toList();
    }

    /** The values of a point's swept channel keys. */
    public String channelOf(Finding found, Function<SweepPoint, List<String>> labels) {
        return IntStream.range(0, plan.sweptKeys().size())
                .filter(plan::isChannelKey)
                .mapToObj(labels.apply(found.point())::get)
                .collect(Collectors.joining(", "));
    }
}
