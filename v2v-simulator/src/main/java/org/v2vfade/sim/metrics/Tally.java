package org.v2vfade.sim.metrics;

import java.util.List;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/** The counts of one replication, or of one batch of it. Only this package changes them. */
public final class Tally {
    /** By {@link Fate#index()}. */
    final long[] fates = new long[Fate.values().length];

    final BurstCounts bursts = new BurstCounts();
    final GapCounts gaps = new GapCounts();
    final DistanceCounts distances;
    final BusyCounts busy = new BusyCounts();
    final BusyCounts etsiBusy = new BusyCounts();
    long retried;
    long avoided;

    final LinkCounts[] byClasses;

    Tally(int distanceBins, int classes) {
        distances = new DistanceCounts(distanceBins);
        byClasses =
                Stream.generate(LinkCounts::new).limit((long) classes * classes).toArray(LinkCounts[]::new);
    }

    /**
     * By the sender's class times the number of classes, plus the receiver's; empty in a result of an earlier release.
     */
    public List<LinkCounts> byClasses() {
        return List.of(byClasses);
    }

    /** All classes together. */
    public LinkCounts links() {
        LinkCounts all = new LinkCounts();
        byClasses().forEach(all::add);
        return all;
    }

    public long count(Fate fate) {
        return fates[fate.index()];
    }

    public long attempts() {
        return LongStream.of(fates).sum();
    }

    public long lost() {
        return attempts() - count(Fate.RECEIVED);
    }

    public BurstCounts bursts() {
        return bursts;
    }

    public GapCounts gaps() {
        return gaps;
    }

    public DistanceCounts distances() {
        return distances;
    }

    /** The time for which the stations found the medium busy. */
    public BusyCounts busy() {
        return busy;
    }

    /** The time for which they heard others above ETSI's level. */
    public BusyCounts etsiBusy() {
        return etsiBusy;
    }

    /** The lost frames that the ideal receiver has tried. */
    public long retried() {
        return retried;
    }

    /** Those of them that it has decoded. */
    public long avoided() {
        return avoided;
    }
}
