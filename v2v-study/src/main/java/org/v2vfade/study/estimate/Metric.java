package org.v2vfade.study.estimate;

import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * The estimates beside the error rate. Each row gives three columns of {@code summary.csv}, a name in the Java API, and
 * a column of the report. The order is that of the released columns, so a new row goes at the end.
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
    AOI_MEAN("_s", Topic.FRESHNESS, "mean age (s)", summary -> LinkMetric.AOI_MEAN.of(summary.freshness())),
    BLACKOUT("", Topic.FRESHNESS, "share of time blacked out", summary -> LinkMetric.BLACKOUT.of(summary.freshness())),
    NEVER_HEARD(
            "",
            Topic.FRESHNESS,
            "share of links never heard",
            summary -> LinkMetric.NEVER_HEARD.of(summary.freshness())),
    LATENCY_MEAN("_s", Topic.FRESHNESS, "mean latency (s)", summary -> LinkMetric.LATENCY_MEAN.of(summary.freshness()));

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

    Metric(String unit, Topic topic, String heading, Function<Summary, Interval> estimator) {
        this.unit = unit;
        this.topic = topic;
        this.heading = heading;
        this.estimator = estimator;
    }

    /** The names of the value's column, and of its interval's two. The unit, if any, ends each. */
    public List<String> columns() {
        return columns("", true);
    }

    /** The same for something that is made from it, such as {@code _difference}. */
    public List<String> columns(String made, boolean withUnit) {
        return Stream.of("", "_low", "_high")
                .map(end -> name().toLowerCase(Locale.ROOT) + made + end + (withUnit ? unit : ""))
                .toList();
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
