package org.v2vfade.study.estimate;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.v2vfade.sim.metrics.LinkCount;

/**
 * The estimates beside the error rate. Each row gives three columns of {@code summary.csv}, a name in the Java API, and
 * a column of the report. A metric of links also gets its comparisons, and columns in {@code classes.csv} and
 * {@code links.csv}. The order is that of the released columns, so a new row goes at the end.
 */
@SuppressWarnings("ImmutableEnumChecker") // The functions have no state.
public enum Metric {
    PIR_MEAN("_s", Topic.TIMING, "mean gap (s)", summary -> summary.gaps().mean()),
    PIR_P95("_s", Topic.TIMING, "95th percentile (s)", summary -> summary.gaps().exceededBy(0.05)),
    PIR_P99("_s", Topic.TIMING, "99th percentile (s)", summary -> summary.gaps().exceededBy(0.01)),
    BURST_MEAN("", Topic.TIMING, "mean burst", summary -> summary.bursts().mean()),
    CBR("", Topic.NETWORK, "channel busy ratio", summary -> summary.load().busyRatio()),
    RANGE_90(
            "_m",
            Topic.NETWORK,
            "range at 90 % PRR (m)",
            summary -> summary.reach().reliableMetres()),
    CBR_ETSI("", Topic.NETWORK, "ETSI's busy ratio", summary -> summary.load().etsiBusyRatio()),
    AVOIDABLE(
            "",
            Topic.RECEIVER,
            "share of losses that an ideal receiver would have avoided",
            summary -> summary.losses().avoidable()),
    AOI_MEAN(
            "_s",
            "mean age (s)",
            new OfLinks(LinkCount.AGE_INTEGRAL, 1e18, LinkCount.OBSERVED, 1e9, false, Freshness::age)),
    BLACKOUT(
            "",
            "share of time blacked out",
            new OfLinks(LinkCount.BLACKOUT, 1e9, LinkCount.OBSERVED, 1e9, true, Freshness::blackout)),
    NEVER_HEARD(
            "",
            "share of links never heard",
            new OfLinks(LinkCount.NEVER_HEARD, 1, LinkCount.LINKS, 1, true, Freshness::neverHeard)),
    LATENCY_MEAN(
            "_s",
            "mean latency (s)",
            new OfLinks(LinkCount.LATENCIES, 1e9, LinkCount.RECEIVED, 1, false, Freshness::latency));

    /**
     * A ratio of two counts, each over its scale. Any set of links has it: a sweep point, a pair of classes, or one
     * link. Channels are compared in it.
     *
     * @param isRare whether a replication says something of it only if the first count is above 0; otherwise, if it has
     *     a loss
     * @param rule gives the interval
     */
    record OfLinks(
            LinkCount over,
            double overScale,
            LinkCount under,
            double underScale,
            boolean isRare,
            BiFunction<Freshness, Paired, Side> rule) {}

    /** What a metric is about. */
    public enum Topic {
        TIMING,
        FRESHNESS,
        NETWORK,
        /** These are in {@code receiver.csv}. */
        RECEIVER
    }

    private final String unit;
    private final Topic topic;
    private final String heading;
    private final Function<Summary, Interval> estimator;
    private final @Nullable OfLinks ofLinks;

    Metric(String unit, Topic topic, String heading, Function<Summary, Interval> estimator) {
        this.unit = unit;
        this.topic = topic;
        this.heading = heading;
        this.estimator = estimator;
        ofLinks = null;
    }

    Metric(String unit, String heading, OfLinks ofLinks) {
        this.unit = unit;
        this.heading = heading;
        this.ofLinks = ofLinks;
        topic = Topic.FRESHNESS;
        estimator = summary -> of(summary.freshness());
    }

    /** Those that any set of links has. */
    public static List<Metric> ofLinks() {
        return Stream.of(values()).filter(metric -> metric.ofLinks != null).toList();
    }

    /** Finds one by its column in the tables. */
    public static Metric named(String column, List<Metric> among) {
        return among.stream()
                .filter(each -> each.column().equals(column))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("no metric is called '" + column + "'; they are "
                        + among.stream().map(Metric::column).collect(Collectors.joining(", "))));
    }

    OfLinks counts() {
        return Objects.requireNonNull(ofLinks);
    }

    public Interval of(Freshness links) {
        return links.side(this).interval();
    }

    public String column() {
        return stem() + unit;
    }

    /** Its column's name without the unit. */
    public String stem() {
        return name().toLowerCase(Locale.ROOT);
    }

    public String unit() {
        return unit;
    }

    public Topic topic() {
        return topic;
    }

    public String heading() {
        return heading;
    }

    public Interval of(Summary summary) {
        return estimator.apply(summary);
    }
}
