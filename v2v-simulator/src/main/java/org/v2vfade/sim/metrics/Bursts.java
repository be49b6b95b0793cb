package org.v2vfade.sim.metrics;

import java.util.List;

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
        length.add((double) tally.counts[Tally.BURST_LOSSES], (double) tally.sum(Tally.BURSTS, Tally.BURST_BINS));
        lengths.add(tally, Tally.BURSTS, Tally.BURST_BINS);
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
                        Tally.burstLength(bin.index()),
                        Tally.burstLength(bin.index() + 1) - 1,
                        bin.count(),
                        bin.atLeast()))
                .toList();
    }
}
