package org.v2vfade.study.estimate;

import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The estimates that any set of links has: a sweep point, a pair of classes, or one link. Channels are compared in
 * them. Each is a {@link Metric} too, which gives its names.
 */
@SuppressWarnings("ImmutableEnumChecker") // The functions have no state.
public enum LinkMetric {
    AOI_MEAN(Freshness::age),
    BLACKOUT(Freshness::blackout),
    NEVER_HEARD(Freshness::neverHeard),
    LATENCY_MEAN(Freshness::latency);

    private final Function<Freshness, Side> estimator;

    LinkMetric(Function<Freshness, Side> estimator) {
        this.estimator = estimator;
    }

    /** By its column in the tables. */
    public static LinkMetric named(String column) {
        return Stream.of(values())
                .filter(each -> each.column().equals(column))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("no such metric is called '" + column + "'; they are "
                        + Stream.of(values()).map(LinkMetric::column).collect(Collectors.joining(", "))));
    }

    public Metric metric() {
        return Metric.valueOf(name());
    }

    public String column() {
        return metric().columns().get(0);
    }

    public Side side(Freshness links) {
        return estimator.apply(links);
    }

    public Interval of(Freshness links) {
        return side(links).interval();
    }
}
