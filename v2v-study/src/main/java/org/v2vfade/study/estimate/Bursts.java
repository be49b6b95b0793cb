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
        length = new Ratio(losses.hasIntervals());
        lengths = new Distribution(losses.hasIntervals(), 0);
    }

    void add(Tally tally) {
        length.add((double) tally.bursts().losses(), (double) tally.bursts().count());
        lengths.add(tally.bursts().histogram());
    }

    /** Where losses come in lumps, all that the error rate's interval allows may come in a row. */
    public Interval mean() {
        Interval burst = length.mean(1);
        return losses.unseen() > 0
                ? burst.upTo(losses.rate().high() / losses.rate().value())
                : burst;
    }

    public List<Bin> bins() {
        return lengths.bins(losses.unseen()).stream()
                .map(bin -> new Bin(
                        BurstCounts.shortest(bin.index()),
                        BurstCounts.shortest(bin.index() + 1) - 1,
                        bin.count(),
                        bin.atLeast()))
                .toList();
    }
}
