package org.v2vfade.sim.metrics;

import org.v2vfade.sim.scenario.Network;
import org.v2vfade.sim.scenario.Scenario;

/** The counts of one replication, or of one batch of it. */
public final class Tally {
    public static final double BIN_METRES = 20;

    long attempts;
    long received;
    final long[] binAttempts;
    final long[] binReceived;

    Tally(int bins) {
        binAttempts = new long[bins];
        binReceived = new long[bins];
    }

    /** The number of distance bins that a scenario reports. */
    public static int bins(Scenario scenario) {
        return scenario.setting() instanceof Network network ? (int) Math.ceil(network.rangeMetres() / BIN_METRES) : 0;
    }
}
