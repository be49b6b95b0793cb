package org.v2vfade.study;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.descriptive.DescriptiveStatistics;
import org.v2vfade.scenario.Assignment;
import org.v2vfade.scenario.ScenarioText;
import org.v2vfade.scenario.StudyInput;
import org.v2vfade.scenario.SweepPoint;
import org.v2vfade.sim.metrics.Outcome;
import org.v2vfade.sim.run.Replication;
import org.v2vfade.study.estimate.Contrast;
import org.v2vfade.study.estimate.Interval;
import org.v2vfade.study.estimate.Metric;
import org.v2vfade.study.estimate.PacketDependence;
import org.v2vfade.study.estimate.Summary;

/**
 * Counts how often each interval covers the true value. The truth is the value over all of a scenario's replications,
 * which are then dealt into small studies.
 */
final class Coverage {
    private final Map<String, int[]> printedAndCovered = new TreeMap<>();
    private final Map<Integer, Double> widthsOverNeeded = new TreeMap<>();

    /** Some replications of a scenario, as they are stored. */
    record Runs(SweepPoint point, List<Outcome> outcomes) {
        static SweepPoint read(String text, int replications) {
            boolean listsAFewVehicles = !text.contains("highway: {") && text.split("position", -1).length < 20;
            return new StudyInput(
                            ScenarioText.of(text),
                            List.of(
                                    Assignment.ofOption("replications=" + replications),
                                    Assignment.ofOption("output.links=" + listsAFewVehicles)),
                            List.of(),
                            List.of())
                    .read()
                    .points()
                    .get(0);
        }

        static Runs of(String text, int replications) {
            return of(read(text, replications), 0, replications);
        }

        static Runs of(SweepPoint point, int from, int count) {
            return new Runs(
                    point,
                    IntStream.range(from, from + count)
                            .parallel()
                            .mapToObj(number -> new Replication(point.scenario(), number, null, false).run(done -> {}))
                            .toList());
        }

        Summary summary(int from, int count) {
            Summary summary = new Summary(point.scenario(), point.traits(), false);
            outcomes.subList(from, from + count).forEach(summary::add);
            return summary;
        }

        Summary all() {
            return summary(0, outcomes.size());
        }
    }

    /** By column; a table's rows follow their column's name after a space. */
    static Map<String, Interval> estimates(Summary summary) {
        Map<String, Interval> all = new TreeMap<>(Map.of("per", summary.losses().rate()));
        Stream.of(Metric.values()).forEach(metric -> all.put(metric.column(), metric.of(summary)));
        summary.byLink().forEach((ends, link) -> {
            all.put("link_per " + ends, link.errorRate());
            Metric.ofLinks().stream().forEach(each -> all.put("link_" + each.column() + " " + ends, each.of(link)));
        });
        summary.reach().bins().forEach(bin -> all.put("prr " + bin.fromMetres(), bin.ratio()));
        summary.bursts().bins().forEach(bin -> all.put("bursts " + bin.shortest(), bin.atLeast()));
        summary.gaps()
                .bins()
                .forEach(bin ->
                        all.put("pir " + Math.round(32 * Math.log(bin.seconds()) / Math.log(2)), bin.atLeast()));
        return all;
    }

    private static Map<String, Interval> contrasts(Summary a, Summary b) {
        Map<String, Contrast> contrasts = new TreeMap<>(
                Map.of("", Contrast.of(a.losses().side(), b.losses().side())));
        Metric.ofLinks().stream()
                .forEach(each -> contrasts.put(
                        each.column() + "_",
                        Contrast.of(a.freshness().side(each), b.freshness().side(each))));
        Map<String, Interval> all = new TreeMap<>();
        contrasts.forEach((name, contrast) ->
                all.putAll(Map.of(name + "difference", contrast.difference(), name + "ratio", contrast.ratio())));
        return all;
    }

    /** Deals the replications into studies of each size. */
    void deal(Runs runs, int... sizes) {
        Map<String, Interval> truths = estimates(runs.all());
        for (int size : sizes) {
            for (int from = 0; from + size <= runs.outcomes().size(); from += size) {
                judge(size, estimates(runs.summary(from, size)), truths);
            }
        }
    }

    /** The same for the error rate alone. */
    void dealErrorRates(Runs runs, int size) {
        Map<String, Interval> truth = Map.of("per", runs.all().losses().rate());
        for (int from = 0; from + size <= runs.outcomes().size(); from += size) {
            judge(size, Map.of("per", runs.summary(from, size).losses().rate()), truth);
        }
    }

    /** The median width of the error rate's interval in studies of one size, over what its true spread needs. */
    static double errorRateWidth(Runs runs, int size) {
        DescriptiveStatistics rates = new DescriptiveStatistics();
        DescriptiveStatistics widths = new DescriptiveStatistics();
        for (int from = 0; from + size <= runs.outcomes().size(); from += size) {
            Interval rate = runs.summary(from, size).losses().rate();
            rates.addValue(rate.value());
            widths.addValue(rate.high() - rate.low());
        }
        return widths.getPercentile(50) / (2 * 1.96 * rates.getStandardDeviation());
    }

    /** Takes each of some lone replications as a study. */
    void dealLone(Runs many, Runs lone) {
        Map<String, Interval> truths = estimates(many.all());
        IntStream.range(0, lone.outcomes().size()).forEach(i -> judge(1, estimates(lone.summary(i, 1)), truths));
    }

    void dealPairs(Runs a, Runs b, int... sizes) {
        Map<String, Interval> truths = contrasts(a.all(), b.all());
        for (int size : sizes) {
            DescriptiveStatistics differences = new DescriptiveStatistics();
            DescriptiveStatistics widths = new DescriptiveStatistics();
            for (int from = 0; from + size <= a.outcomes().size(); from += size) {
                Map<String, Interval> found = contrasts(a.summary(from, size), b.summary(from, size));
                judge(size, found, truths);
                Interval difference = found.get("difference");
                differences.addValue(difference.value());
                if (lossy(from, size, a, b) >= 10
                        && !mayHideDeadLink(from, size, a)
                        && !mayHideDeadLink(from, size, b)) {
                    widths.addValue(difference.high() - difference.low());
                }
            }
            if (widths.getN() >= 10 && differences.getStandardDeviation() > 0) {
                widthsOverNeeded.put(size, widths.getPercentile(50) / (2 * 1.96 * differences.getStandardDeviation()));
            }
        }
    }

    /** How many of some replications have a loss under any of the channels. */
    private static long lossy(int from, int size, Runs... channels) {
        return IntStream.range(from, from + size)
                .filter(i -> Stream.of(channels)
                        .anyMatch(
                                runs -> runs.outcomes().get(i).tallies().get(0).lost() > 0))
                .count();
    }

    /** Such a study cannot tell a link that is dead one time in 25 from one that never is, so it cannot be narrow. */
    private static boolean mayHideDeadLink(int from, int size, Runs runs) {
        return new PacketDependence(runs.point().scenario(), runs.point().traits()).standsStill()
                && lossy(from, size, runs) < 10;
    }

    private void judge(int size, Map<String, Interval> found, Map<String, Interval> truths) {
        found.forEach((name, estimate) -> {
            double truth = truths.getOrDefault(name, Interval.UNKNOWN).value();
            if (estimate.hasInterval() && !Double.isNaN(truth)) {
                int[] counts =
                        printedAndCovered.computeIfAbsent(name.split(" ")[0] + " from " + size, unused -> new int[2]);
                counts[0]++;
                counts[1] += truth < estimate.low() - 1e-9 || truth > estimate.high() + 1e-9 ? 0 : 1;
            }
        });
    }

    /**
     * For each estimate and size of study, such as "per from 10": how many intervals were printed, and how many
     * covered.
     */
    Map<String, int[]> counts() {
        return printedAndCovered;
    }

    /**
     * For each size of study with ten lossy replications: the median width of a difference's interval over what its
     * spread needs.
     */
    Map<Integer, Double> widths() {
        return widthsOverNeeded;
    }
}
