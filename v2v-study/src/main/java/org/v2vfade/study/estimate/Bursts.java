package org.v2vfade.study.estimate;

import java.util.List;
import org.v2vfade.sim.metrics.BurstCounts;
import org.v2vfade.sim.metrics.Tally;

/** The lengths of runs of losses on one directed link. */
public final class Bursts {
    /** The bursts of some lengths, both ends included, and the share of all bursts that are at least so long. */
    public record Bin(long shortest, long longest, long count, Interval atLeast) {}

    private final Losses losses;
    private final Ratio length;
    private final Distribution lengths;

    Bursts(Losses losses) {
        this.losses = losses;
        length = new Ratio(losses.dependence.fewestForTiming());
        lengths = new Distribution(losses, 0, bin -> (double) BurstCounts.shortest(bin), 2);
    }

    void add(Tally tally) {
        length.add((double) tally.bursts().losses(), (double) tally.bursts().count());
        lengths.add(tally.bursts().histogram());
    }

    /** A lump may be one long burst on each of its links, or many single losses. */
    public Interval mean() {
        double mean = length.value();
        return length.interval(
                        mean - 1,
                        losses.greatest(lump -> lump.links() * Math.max(1, lump.length() / 2) * (mean - 1)),
                        losses.greatest(lump -> lump.links() * Math.max(lump.length() - mean, mean)))
                .within(1, Double.POSITIVE_INFINITY);
    }

    public List<Bin> bins() {
        return lengths.bins().stream()
                .map(bin -> new Bin(
                        BurstCounts.shortest(bin.index()),
                        BurstCounts.shortest(bin.index() + 1) - 1,
                        bin.count(),
                        bin.atLeast()))
                .toList();
    }
}
