package org.v2vfade.study;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Function;
import org.v2vfade.study.estimate.Interval;
import org.v2vfade.study.estimate.Metric;
import org.v2vfade.study.results.Pairing;

/** One sweep point's error rate against another's. The intervals use the seeds that the two share. Immutable. */
public final class Comparison {
    private final PointResult point;
    private final PointResult baseline;
    private final Pairing pairing;

    Comparison(PointResult point, PointResult baseline, Pairing pairing) {
        this.point = point;
        this.baseline = baseline;
        this.pairing = pairing;
    }

    /** {@return the point that is compared} */
    public PointResult point() {
        return point;
    }

    /** {@return the point that it is compared with} */
    public PointResult baseline() {
        return baseline;
    }

    /** {@return the point's error rate less the baseline's} */
    public Estimate difference() {
        return new Estimate(pairing.contrast().difference());
    }

    /**
     * Compares another estimate.
     *
     * @param column {@code aoi_mean_s}, {@code blackout}, {@code never_heard} or {@code latency_mean_s}
     * @return the point's value less the baseline's
     * @throws IllegalArgumentException for any other name
     */
    public Estimate difference(String column) {
        return new Estimate(pairing.in(Metric.named(column, Metric.ofLinks())).difference());
    }

    /** {@return the point's error rate over the baseline's; only a lower end if the baseline lost nothing} */
    public Estimate ratio() {
        return new Estimate(pairing.contrast().ratio());
    }

    /**
     * Compares another estimate.
     *
     * @param column as for {@link #difference(String)}
     * @return the point's value over the baseline's
     */
    public Estimate ratio(String column) {
        return new Estimate(pairing.in(Metric.named(column, Metric.ofLinks())).ratio());
    }

    /**
     * {@return the ratio of the error rates on the links in each state: {@code clear}, {@code vehicle} and
     * {@code building}}
     */
    public Map<String, Estimate> ratioByState() {
        return byState(part -> part.errorRate().ratio());
    }

    /** {@return the point's awareness less the baseline's, on the links in each state} */
    public Map<String, Estimate> awarenessDifferenceByState() {
        return byState(part -> part.awareness().difference());
    }

    private Map<String, Estimate> byState(Function<Pairing.Part, Interval> contrast) {
        Map<String, Estimate> states = new LinkedHashMap<>();
        pairing.states().forEach(part -> states.put(part.state(), new Estimate(contrast.apply(part))));
        return Collections.unmodifiableMap(states);
    }

    @Override
    public String toString() {
        return point.name() + " against " + baseline.name() + ": difference " + difference() + ", ratio " + ratio();
    }
}
