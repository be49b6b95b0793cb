package org.v2vfade.study.estimate;

import java.util.DoubleSummaryStatistics;
import java.util.function.ToDoubleFunction;
import org.v2vfade.sim.metrics.Fate;
import org.v2vfade.sim.metrics.Outcome;
import org.v2vfade.sim.metrics.Tally;

/** How many attempts were lost, and why. */
public final class Losses {
    private static final int FATES = Fate.values().length;
    private static final int FEWEST_EVENTFUL = 3;

    final PacketDependence dependence;
    private final Paired lost;
    private final Ratio avoided;
    private final long[] fates = new long[FATES];
    private int replications;

    Losses(PacketDependence dependence) {
        this.dependence = dependence;
        lost = new Paired(dependence.fewestForShares(), Paired.KEPT);
        avoided = new Ratio(dependence.fewestForShares());
    }

    void add(Outcome outcome) {
        replications++;
        for (Tally tally : outcome.tallies()) {
            lost.add((double) tally.lost(), (double) tally.attempts(), tally.lost() > 0);
            avoided.add((double) tally.avoided(), (double) tally.retried());
            for (Fate fate : Fate.values()) {
                fates[fate.index()] += tally.count(fate);
            }
        }
    }

    public long attempts() {
        return (long) lost.ratio.denominator();
    }

    public long count(Fate fate) {
        return fates[fate.index()];
    }

    /**
     * Where losses come by degrees, the replications that have had some show how large a lump can be. Fewer than ten
     * may have seen only small ones, so what they show is scaled up.
     */
    public Interval rate() {
        int eventful = lost.eventful().cardinality();
        if (eventful < FEWEST_EVENTFUL || !dependence.losesByDegrees()) {
            return share(lost.ratio);
        }
        DoubleSummaryStatistics pulls = lost.pulls();
        double seen = Math.max(1, Math.max(pulls.getMax(), -pulls.getMin()));
        double lump = Math.min(greatest(Lump::attempts), seen * Math.max(1, Paired.ENOUGH / (double) eventful));
        return lost.ratio.share(lump, lump);
    }

    /** The error rate, for a comparison. */
    public Side side() {
        return side(lost, rate());
    }

    /** A share of some of the attempts, for a comparison. */
    Side side(Paired groups, Interval share) {
        boolean mayHideDeadLink = dependence.standsStill() && !groups.isOftenEventful();
        return new Side(groups, share, mayHideDeadLink ? dependence.fade().attempts() : 1);
    }

    /** How many losses on the air the ideal receiver has tried. */
    public long retried() {
        return (long) avoided.denominator();
    }

    /** The share of those that it has decoded. */
    Interval avoidable() {
        double together = dependence.fade().attempts();
        return avoided.share(together, together);
    }

    /** A share of some of the attempts. */
    Interval share(Ratio ratio) {
        double together = greatest(ratio.denominator(), Lump::attempts);
        return ratio.share(together, together);
    }

    /**
     * The most that any kind of lump would do to some of the attempts. They hold their part of it, but at least one
     * link's.
     */
    double greatest(double ofAttempts, ToDoubleFunction<Lump> effect) {
        double part = Math.min(1, ofAttempts / (double) attempts());
        return greatest(lump -> effect.applyAsDouble(
                new Lump(Math.max(part * lump.links(), Math.min(2, lump.links())), lump.length())));
    }

    /** The most that any kind of lump would do. */
    double greatest(ToDoubleFunction<Lump> effect) {
        return Math.max(
                effect.applyAsDouble(dependence.fade()),
                effect.applyAsDouble(dependence.clash((double) attempts(), replications)));
    }

    int replications() {
        return replications;
    }
}
