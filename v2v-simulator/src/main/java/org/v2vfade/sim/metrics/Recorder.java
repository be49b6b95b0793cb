package org.v2vfade.sim.metrics;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.v2vfade.sim.mobility.VehicleId;
import org.v2vfade.sim.scenario.Scenario;

/** Counts one replication's attempts. A lone replication is cut into batches, to give its interval a spread. */
public final class Recorder {
    private static final int BATCHES = 10;

    private final List<Tally> tallies;
    private final long startNanos;
    private final double batchesPerNano;
    private final int bins;
    private final @Nullable PacketLog log;

    public Recorder(Scenario scenario, @Nullable PacketLog log) {
        this.log = log;
        bins = Tally.bins(scenario);
        tallies = Stream.generate(() -> new Tally(bins))
                .limit(scenario.replications() == 1 ? BATCHES : 1)
                .toList();
        startNanos = scenario.startNanos();
        batchesPerNano = tallies.size() / (double) scenario.durationNanos();
    }

    public void attempt(
            long nanos, VehicleId tx, VehicleId rx, double metres, double fading, double snr, boolean received) {
        Tally tally = tallies.get(Math.min(tallies.size() - 1, (int) ((nanos - startNanos) * batchesPerNano)));
        int success = received ? 1 : 0;
        tally.attempts++;
        tally.received += success;
        if (bins > 0) {
            int bin = Math.min(bins - 1, (int) (metres / Tally.BIN_METRES));
            tally.binAttempts[bin]++;
            tally.binReceived[bin] += success;
        }
        if (log != null) {
            log.attempt(nanos, tx.name(), rx.name(), metres, fading, snr, received);
        }
    }

    public List<Tally> tallies() {
        return tallies;
    }
}
