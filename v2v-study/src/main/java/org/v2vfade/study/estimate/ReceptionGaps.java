package org.v2vfade.study.estimate;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.v2vfade.sim.metrics.GapCounts;
import org.v2vfade.sim.metrics.Tally;
import org.v2vfade.sim.scenario.Scenario;

/** The times between two receptions on one directed link, in seconds. */
public final class ReceptionGaps {
    /** The gaps in a bin about 3 % wide: their mean, and the share of all gaps that are at least so long. */
    public record Bin(double seconds, long count, Interval atLeast) {}

    private final Losses losses;
    private final long intervalNanos;

    /** Whether contention or jitter moves messages from their times. */
    private final boolean irregular;

    /** How much that may shorten a gap. */
    private final double waitMicros;

    /** Whether every gap is a whole number of intervals. */
    private final boolean whole;

    private final Ratio micros;
    private final Distribution lengths;
    private final Map<Integer, Double> nanosByBin = new HashMap<>();

    ReceptionGaps(Scenario scenario, Losses losses) {
        this.losses = losses;
        intervalNanos = scenario.shortestIntervalNanos();
        irregular = scenario.topology().contended() || scenario.jitterNanos() > 0;
        whole = !irregular
                && scenario.senders()
                        .allMatch(sender -> sender.traffic().intervalNanos() == scenario.shortestIntervalNanos());
        waitMicros = irregular ? (scenario.longestAirtimeNanos() + scenario.jitterNanos()) / 1e3 : 0;
        micros = new Ratio(losses.dependence.fewestForTiming());
        lengths = new Distribution(
                losses,
                irregular ? 0 : GapCounts.bin(1),
                bin -> StrictMath.pow(2, (bin - GapCounts.bin(1)) / (double) GapCounts.BINS_PER_OCTAVE),
                1);
    }

    void add(Tally tally) {
        GapCounts gaps = tally.gaps();
        long[] histogram = gaps.histogram();
        lengths.add(histogram);
        double nanos = 0;
        for (int i = 0; i < histogram.length; i++) {
            if (histogram[i] > 0) {
                nanosByBin.merge(i, gaps.nanos(i), Double::sum);
                nanos += gaps.nanos(i);
            }
        }
        micros.add(Math.floor(nanos / 1000 + 0.5), (double) gaps.count());
    }

    /** A lump may be one long gap on each of its links, or a stretch with no loss. */
    public Interval mean() {
        double unit = intervalNanos / 1e3;
        double mean = micros.value();
        double excess = Math.max(0, mean - unit);
        return micros.interval(
                        unit * excess,
                        losses.greatest(lump -> lump.attempts() * excess + lump.links() * waitMicros),
                        losses.greatest(lump -> lump.links() * Math.max(lump.length() * unit, mean)))
                .within(irregular ? 0 : Math.min(unit, mean), Double.POSITIVE_INFINITY)
                .over(1e6);
    }

    /** The gap that only a share of them exceed. */
    public Interval exceededBy(double share) {
        Interval gap = lengths.upperQuantile(share, this::seconds);
        return new Interval(gap.value(), gap.low() - blur(gap.low()), gap.high() + blur(gap.high()));
    }

    /**
     * How far a gap may be from its bin's mean. With no contention or jitter, a short gap is a whole number of
     * intervals.
     */
    private double blur(double seconds) {
        boolean exact = whole && seconds / GapCounts.BINS_PER_OCTAVE < intervalNanos / 1e9;
        return exact ? 0 : seconds / GapCounts.BINS_PER_OCTAVE;
    }

    public List<Bin> bins() {
        return lengths.bins().stream()
                .map(bin -> new Bin(seconds(bin), bin.count(), bin.atLeast()))
                .toList();
    }

    private double seconds(Distribution.Bin bin) {
        return nanosByBin.getOrDefault(bin.index(), Double.NaN) / bin.count() / 1e9;
    }
}
