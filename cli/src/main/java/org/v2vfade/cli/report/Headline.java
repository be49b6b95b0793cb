package org.v2vfade.cli.report;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.v2vfade.cli.output.PointResult;
import org.v2vfade.cli.scenario.Study;
import org.v2vfade.sim.metrics.Estimate;

/** The answer in a few sentences. Where channels are swept, each is compared with the first. */
final class Headline {
    private static final int MAX_SENTENCES = 6;

    private Headline() {}

    static List<String> of(Study study, List<PointResult> all, Labels labels) {
        List<PointResult> results =
                all.stream().filter(result -> result.summary().attempts() > 0).toList();
        if (results.isEmpty()) {
            return List.of("No packet had a receiver in range.");
        }
        IntPredicate channel = key -> study.sweptKeys().get(key).matches("channel(\\..*)?");
        List<String> sentences = new ArrayList<>();
        boolean others = IntStream.range(0, study.sweptKeys().size()).anyMatch(channel.negate());
        for (List<PointResult> group : labels.group(results, channel.negate())) {
            PointResult baseline = group.get(0);
            for (PointResult result : group.subList(1, group.size())) {
                sentences.add((others ? "At " + labels.of(result, channel.negate()) + ": under " : "Under ")
                        + labels.of(result, channel) + ", " + loss(result) + ", " + comparison(result, baseline)
                        + " under " + labels.of(baseline, channel) + "." + bursts(result, baseline));
            }
        }
        if (!sentences.isEmpty() && sentences.size() <= MAX_SENTENCES) {
            return sentences;
        }
        if (results.size() == 1) {
            return List.of("Under " + labels.of(results.get(0)) + ", " + loss(results.get(0)) + ".");
        }
        Comparator<PointResult> byLoss = Comparator.comparingDouble(
                result -> result.summary().errorRate().value());
        PointResult best = Collections.min(results, byLoss);
        PointResult worst = Collections.max(results, byLoss);
        return List.of(
                "At best (" + labels.of(best) + "), " + loss(best) + ".",
                "At worst (" + labels.of(worst) + "), " + loss(worst) + ".");
    }

    private static String loss(PointResult result) {
        Estimate per = result.summary().errorRate();
        return percent(per.value()) + " of packets are lost ("
                + (per.hasInterval()
                        ? "95 % interval: " + percent(per.low()) + " to " + percent(per.high())
                        : "with no interval")
                + ")";
    }

    private static String comparison(PointResult result, PointResult baseline) {
        Estimate ours = result.summary().errorRate();
        Estimate theirs = baseline.summary().errorRate();
        if (!ours.hasInterval() || !theirs.hasInterval()) {
            return "against " + percent(theirs.value());
        }
        if (ours.low() <= theirs.high() && theirs.low() <= ours.high()) {
            return "which overlaps the interval of the " + percent(theirs.value());
        }
        return theirs.value() == 0
                ? "against none"
                : digits(ours.value() / theirs.value()) + " times the " + percent(theirs.value());
    }

    private static String bursts(PointResult result, PointResult baseline) {
        double ours = result.summary().meanBurst().value();
        double theirs = baseline.summary().meanBurst().value();
        return Double.isNaN(ours + theirs)
                ? ""
                : " Losses come in bursts of " + digits(ours) + " packets on average, against " + digits(theirs) + ".";
    }

    static String percent(double share) {
        return Double.isNaN(share) ? "-" : digits(100 * share) + " %";
    }

    /** Three significant digits. */
    static String digits(double value) {
        return Double.isFinite(value)
                ? new BigDecimal(value, new MathContext(3)).stripTrailingZeros().toPlainString()
                : "-";
    }
}
