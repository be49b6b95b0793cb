package org.v2vfade.study.estimate;

import com.carrotsearch.hppc.DoubleArrayList;
import java.util.stream.IntStream;
import org.v2vfade.sim.metrics.Fate;
import org.v2vfade.sim.metrics.Outcome;
import org.v2vfade.sim.metrics.Tally;

/** How many attempts were lost, and why. */
public final class Losses {
    /** Enough to know how two sweep points go together. */
    private static final int GROUPS_KEPT = 2000;

    private static final int FATES = Fate.values().length;

    private final PacketDependence dependence;
    private final boolean intervals;
    private final double together;
    private final Ratio lost;
    private final Ratio avoided;
    private final DoubleArrayList lostByGroup = new DoubleArrayList();
    private final DoubleArrayList attemptsByGroup = new DoubleArrayList();
    private final long[] fates = new long[FATES];
    private int replications;

    Losses(PacketDependence dependence) {
        this.dependence = dependence;
        intervals = dependence.allowsIntervals();
        together = dependence.attemptsTogether();
        lost = new Ratio(intervals);
        avoided = new Ratio(intervals);
    }

    void add(Outcome outcome) {
        replications++;
        for (Tally tally : outcome.tallies()) {
            lost.add((double) tally.lost(), (double) tally.attempts());
            if (lostByGroup.size() < GROUPS_KEPT) {
                lostByGroup.add((double) tally.lost());
                attemptsByGroup.add((double) tally.attempts());
            }
            avoided.add((double) tally.avoided(), (double) tally.retried());
            for (Fate fate : Fate.values()) {
                fates[fate.ordinal()] += tally.count(fate);
            }
        }
    }

    public long attempts() {
        return lost.denominator();
    }

    public long count(Fate fate) {
        return fates[fate.ordinal()];
    }

    public Interval rate() {
        return lost.proportion(together, Double.POSITIVE_INFINITY).orMore(unseen());
    }

    /** How many losses on the air the ideal receiver has tried. */
    public long retried() {
        return avoided.denominator();
    }

    /** The share of those that it has decoded. */
    Interval avoidable() {
        return avoided.proportion();
    }

    /** How far the losses of the first groups are from what the overall rate would give them. */
    double[] residuals() {
        return IntStream.range(0, lostByGroup.size())
                .mapToDouble(i -> lostByGroup.get(i) - lost.value() * attemptsByGroup.get(i))
                .toArray();
    }

    /** See {@link PacketDependence#attemptsTogether}. */
    double attemptsTogether() {
        return together;
    }

    int replications() {
        return replications;
    }

    boolean hasIntervals() {
        return intervals;
    }

    /** The share of all attempts that a lump of losses which no replication has shown may take. */
    double unseen() {
        return dependence.unseenShare(replications);
    }
}
