package org.v2vfade.sim.metrics;

import org.v2vfade.sim.scenario.Scenario;
import org.v2vfade.sim.scenario.Topology;

/** Attempts and receptions in bins of the distance. The last bin ends at the range. */
public final class DistanceCounts {
    public static final double BIN_METRES = 20;

    final long[] attempts;
    final long[] received;

    DistanceCounts(int bins) {
        attempts = new long[bins];
        received = new long[bins];
    }

    /** The number of bins that a scenario reports. */
    public static int bins(Scenario scenario) {
        return (int) Math.ceil(scenario.topology().rangeMetres() / BIN_METRES - 1e-9);
    }

    void add(double metres, Fate fate) {
        int bin = Math.min(attempts.length - 1, (int) ((metres + Topology.ROUNDING_METRES) / BIN_METRES));
        attempts[bin]++;
        received[bin] += fate == Fate.RECEIVED ? 1 : 0;
    }

    public long attempts(int bin) {
        return attempts[bin];
    }

    public long received(int bin) {
        return received[bin];
    }
}
