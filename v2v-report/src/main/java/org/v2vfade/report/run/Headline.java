package org.v2vfade.report.run;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.v2vfade.report.plot.Labels;
import org.v2vfade.study.estimate.Interval;
import org.v2vfade.study.estimate.Metric;
import org.v2vfade.study.results.Finding;
import org.v2vfade.study.results.Findings;
import org.v2vfade.study.results.Pairing;

/** The answer in a few sentences. Where channels are swept, each is compared with the first. */
final class Headline {
    private static final int MAX_SENTENCES = 6;

    private final Findings findings;
    private final Labels labels;

    Headline(Findings findings, Labels labels) {
        this.findings = findings;
        this.labels = labels;
    }

    List<String> sentences() {
        List<Finding> results =
                findings.points().stream().filter(Headline::hasAttempts).toList();
        List<Pairing> pairs = findings.pairings().stream()
                .filter(pair -> hasAttempts(pair.subject()) && hasAttempts(pair.baseline()))
                .toList();
        if (results.isEmpty()) {
            return List.of("No packet had a receiver in range.");
        }
        if (!pairs.isEmpty() && pairs.size() <= MAX_SENTENCES) {
            return pairs.stream().map(this::compare).toList();
        }
        if (results.size() == 1) {
            return List.of("Under " + labels.of(results.get(0).point()) + ", " + loss(results.get(0)) + "."
                    + age(results.get(0)));
        }
        Comparator<Finding> byLoss =
                Comparator.comparingDouble(result -> result.errorRate().value());
        Finding best = Collections.min(results, byLoss);
        Finding worst = Collections.max(results, byLoss);
        return Stream.concat(
                        Stream.of(
                                "At best (" + labels.of(best.point()) + "), " + loss(best) + "." + age(best),
                                "At worst (" + labels.of(worst.point()) + "), " + loss(worst) + "." + age(worst)),
                        pairs.stream()
                                .max(Comparator.comparingDouble(pair ->
                                        Math.abs(pair.contrast().difference().value())))
                                .map(pair -> "The largest of " + pairs.size() + " differences between channels: "
                                        + compare(pair))
                                .stream())
                .toList();
    }

    private static boolean hasAttempts(Finding result) {
        return result.summary().losses().attempts() > 0;
    }

    private String compare(Pairing pair) {
        IntPredicate channel = findings.plan()::isChannelKey;
        boolean others = IntStream.range(0, findings.plan().sweptKeys().size()).anyMatch(channel.negate());
        Interval ratio = pair.contrast().ratio();
        Interval difference = pair.contrast().difference();
        return (others ? "At " + labels.of(pair.subject().point(), channel.negate()) + ": under " : "Under ")
                + pair.subject().point().readableChannel() + ", " + loss(pair.subject()) + ", against "
                + percent(pair.baseline().errorRate().value())
                + " under " + pair.baseline().point().readableChannel() + ". The difference is "
                + digits(100 * difference.value()) + " percentage points" + ends(difference, 100)
                + (Double.isNaN(ratio.value()) ? "" : ", and the ratio " + withEnds(ratio))
                + (difference.low() <= 0 && difference.high() >= 0
                        ? "; this run cannot tell the two error rates apart."
                        : ".")
                + age(pair) + bursts(pair.subject(), pair.baseline());
    }

    /** Results of earlier releases have no ages. */
    private static String age(Finding result) {
        Interval age = Metric.AOI_MEAN.of(result.summary());
        return Double.isNaN(age.value())
                ? ""
                : " The newest message on a link is " + digits(1e3 * age.value()) + " ms old on average"
                        + ends(age, 1e3) + ", and older than " + deadline(result) + " for "
                        + share(Metric.BLACKOUT, result) + " of the time; " + share(Metric.NEVER_HEARD, result)
                        + " of the links are never heard.";
    }

    private static String age(Pairing pair) {
        Interval difference = pair.in(Metric.AOI_MEAN).difference();
        return Double.isNaN(difference.value())
                ? ""
                : " The mean age of information is "
                        + digits(1e3
                                * Metric.AOI_MEAN.of(pair.subject().summary()).value()) + " ms against "
                        + digits(1e3
                                * Metric.AOI_MEAN.of(pair.baseline().summary()).value()) + " ms, a difference of "
                        + digits(1e3 * difference.value()) + " ms" + ends(difference, 1e3) + ". It is over "
                        + deadline(pair.subject()) + " for " + share(Metric.BLACKOUT, pair.subject())
                        + " of the time against " + share(Metric.BLACKOUT, pair.baseline()) + ", and "
                        + share(Metric.NEVER_HEARD, pair.subject()) + " of the links are never heard against "
                        + share(Metric.NEVER_HEARD, pair.baseline()) + ".";
    }

    private static String deadline(Finding result) {
        return digits(result.point().scenario().traffic().deadlineNanos() / 1e9) + " s";
    }

    private static String share(Metric metric, Finding result) {
        return percent(metric.of(result.summary()).value());
    }

    private static String ends(Interval estimate, double scale) {
        if (!estimate.hasInterval()) {
            return "";
        }
        return " (" + digits(scale * estimate.low())
                + (Double.isNaN(estimate.high()) ? " or more" : " to " + digits(scale * estimate.high())) + ")";
    }

    /** With enough digits to tell a ratio near 1 from its ends. */
    private static String withEnds(Interval ratio) {
        double width = (ratio.high() - ratio.low()) / ratio.value();
        if (!(width > 0 && width < 0.1)) {
            return digits(ratio.value()) + ends(ratio, 1);
        }
        int count = Math.min(8, 2 - (int) Math.floor(Math.log10(width)));
        return digits(ratio.value(), count) + " (" + digits(ratio.low(), count) + " to " + digits(ratio.high(), count)
                + ")";
    }

    private static String loss(Finding result) {
        Interval per = result.errorRate();
        return percent(per.value()) + " of packets are lost ("
                + (per.hasInterval()
                        ? "95 % interval: " + percent(per.low()) + " to " + percent(per.high())
                        : "with no interval")
                + ")";
    }

    private static String bursts(Finding result, Finding baseline) {
        double ours = result.summary().bursts().mean().value();
        double theirs = baseline.summary().bursts().mean().value();
        return Double.isNaN(ours + theirs)
                ? ""
                : " Losses come in bursts of " + digits(ours) + " packets on average, against " + digits(theirs) + ".";
    }

    static String percent(double share) {
        return Double.isNaN(share) ? "-" : digits(100 * share) + " %";
    }

    /** Three significant digits, with an exponent in place of more than three zeros after the point. */
    static String digits(double value) {
        return digits(value, 3);
    }

    private static String digits(double value, int count) {
        if (!Double.isFinite(value)) {
            return "-";
        }
        BigDecimal rounded = new BigDecimal(value, new MathContext(count)).stripTrailingZeros();
        int exponent = rounded.precision() - rounded.scale() - 1;
        return exponent < -4
                ? rounded.movePointLeft(exponent).toPlainString() + "e" + exponent
                : rounded.toPlainString();
    }
}
