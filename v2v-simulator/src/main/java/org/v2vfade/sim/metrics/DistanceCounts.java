package org.v2vfade.sim.metrics;

import org.v2vfade.sim.scenario.Scenario;
import org.v2vfade.sim.scenario.Topology;

/** Attempts and their fates in bins of the distance. The last bin ends at the range. */
public final class DistanceCounts {
    /** The stored format has room for so many. */
    public static final int MAX_BINS = 5000;

    final long[] attempts;

    /** By {@link Fate#index()}, and then by bin. A result of an earlier release has only the receptions. */
    final long[][] fates;

    DistanceCounts(int bins) {
        attempts = new long[bins];
        fates = new long[Fate.values().length][bins];
    }

    /** The number of bins that a scenario reports. */
    public static int bins(Scenario scenario) {
        return (int) Math.ceil(
                scenario.topology().rangeMetres() / scenario.topology().binMetres() - 1e-9);
    }

    void add(double metres, double binMetres, Fate fate) {
        int bin = Math.min(attempts.length - 1, (int) ((metres + Topology.ROUNDING_METRES) / binMetres));
        attempts[bin]++;
        fates[fate.index()][bin]++;
    }

    public long attempts(int bin) {
        return attempts[bin];
    }

    public long count(int bin, Fate fate) {
        return fates[fate.index()][bin];
    }
}
