package org.v2vfade.study.estimate;

import java.util.EnumMap;
import java.util.EnumSet;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.v2vfade.sim.metrics.DistanceCounts;
import org.v2vfade.sim.metrics.Fate;
import org.v2vfade.sim.metrics.Obstacle;

/** The attempts over some distances, in one state of the link or in all. */
public final class Reception {
    private final Reach reach;
    private final int fromBin;
    private final int toBin;
    private final DistanceCounts.Sum total = new DistanceCounts.Sum();
    private final Ratio received;
    private final Paired lost;
    private final Paired aware;

    Reception(Reach reach, int fromBin, int toBin) {
        this.reach = reach;
        this.fromBin = fromBin;
        this.toBin = toBin;
        int fewest = reach.losses.dependence.fewestForShares();
        received = new Ratio(fewest);
        lost = new Paired(fewest, reach.mostKept);
        aware = new Paired(fewest, reach.mostKept);
    }

    void add(DistanceCounts counts, @Nullable Obstacle only) {
        add(counts.sum(fromBin, toBin, only));
    }

    void add(DistanceCounts.Sum sum) {
        double attempts = (double) sum.attempts();
        double successes = (double) sum.count(Fate.RECEIVED);
        total.add(sum);
        received.add(successes, attempts);
        lost.add(attempts - successes, attempts, successes < attempts);
        aware.add((double) sum.aware(), attempts, sum.aware() < sum.attempts());
    }

    public double fromMetres() {
        return reach.edge(fromBin);
    }

    public double toMetres() {
        return reach.edge(toBin);
    }

    public double centreMetres() {
        return (fromMetres() + toMetres()) / 2;
    }

    public long attempts() {
        return total.attempts();
    }

    public long received() {
        return total.count(Fate.RECEIVED);
    }

    /** By cause; empty if some were counted by an earlier release, which kept no causes. */
    public Map<Fate, Long> lost() {
        Map<Fate, Long> causes = new EnumMap<>(Fate.class);
        if (reach.hasCauses()) {
            EnumSet.complementOf(EnumSet.of(Fate.RECEIVED)).forEach(cause -> causes.put(cause, total.count(cause)));
        }
        return causes;
    }

    /** The packet reception ratio. */
    public Interval ratio() {
        return reach.losses.share(received);
    }

    /** The share of the attempts after which the receiver held a message that was younger than the deadline. */
    public Interval awareness() {
        return reach.hasStates() ? reach.losses.share(aware.ratio) : Interval.UNKNOWN;
    }

    /** For a comparison. */
    public Side errorSide() {
        return reach.losses.side(lost, reach.losses.share(lost.ratio));
    }

    public Side awarenessSide() {
        return reach.losses.side(aware, awareness());
    }
}
