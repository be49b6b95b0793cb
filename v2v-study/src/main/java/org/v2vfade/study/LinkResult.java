package org.v2vfade.study;

import java.util.List;
import java.util.Map;
import org.v2vfade.sim.metrics.Ends;
import org.v2vfade.study.estimate.Freshness;
import org.v2vfade.study.estimate.Metric;

/**
 * The result on the links from one sender to one receiver, or from one class to another: a row of {@code links.csv} or
 * of {@code classes.csv}. Immutable.
 */
public final class LinkResult {
    private final Ends ends;
    private final Freshness links;

    private LinkResult(Ends ends, Freshness links) {
        this.ends = ends;
        this.links = links;
    }

    static List<LinkResult> of(Map<Ends, Freshness> sets) {
        return sets.entrySet().stream()
                .map(set -> new LinkResult(set.getKey(), set.getValue()))
                .toList();
    }

    /** {@return the sender's id, or the name of the senders' class} */
    public String tx() {
        return ends.tx();
    }

    /** {@return the receiver's id, or the name of the receivers' class} */
    public String rx() {
        return ends.rx();
    }

    /** {@return the number of pairs of a packet and a receiver in range} */
    public long attempts() {
        return links.attempts();
    }

    /** {@return the attempts that succeeded} */
    public long received() {
        return links.received();
    }

    /** {@return the share of the attempts that were lost} */
    public Estimate errorRate() {
        return new Estimate(links.errorRate());
    }

    /**
     * Gives one of the other estimates.
     *
     * @param column {@code aoi_mean_s}, {@code blackout}, {@code never_heard} or {@code latency_mean_s}
     * @return the estimate
     * @throws IllegalArgumentException for any other name
     */
    public Estimate metric(String column) {
        return new Estimate(Metric.named(column, Metric.ofLinks()).of(links));
    }

    @Override
    public String toString() {
        return tx() + " to " + rx() + ": PER " + errorRate();
    }
}
