package org.v2vfade.sim.metrics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.v2vfade.sim.channel.Arrivals;
import org.v2vfade.sim.mobility.Vehicle;
import org.v2vfade.sim.mobility.VehicleId;
import org.v2vfade.sim.scenario.Network;
import org.v2vfade.sim.scenario.Scenario;

/**
 * Counts one replication. A lone replication is cut into batches, to give its intervals a spread. It remembers only the
 * links that were in range at their sender's last message.
 */
public final class Recorder {
    private static final long NEVER = Long.MIN_VALUE;

    /** One directed link while it stays in range. */
    private static final class Track {
        final @Nullable Vehicle receiver;
        long lastSuccessNanos = NEVER;
        long losses;

        Track(@Nullable Vehicle receiver) {
            this.receiver = receiver;
        }
    }

    private static final class Sender {
        final Vehicle vehicle;
        List<Track> tracks = new ArrayList<>();

        Sender(Vehicle vehicle) {
            this.vehicle = vehicle;
        }
    }

    private final Tally[] tallies;
    private final long startNanos;
    private final double batchesPerNano;
    private final double intervalsPerNano;
    private final int bins;
    private final double rangeMetres;
    private final @Nullable PacketLog log;
    private final Excerpt.@Nullable Finder finder;
    private final Track onlyLink = new Track(null);
    private @Nullable Sender[] senders = new Sender[0];
    private @Nullable Track[] byReceiver = new Track[0];
    private List<Track> spare = new ArrayList<>();
    private Tally tally;
    private long[] counts;

    public Recorder(Scenario scenario, @Nullable PacketLog log, boolean excerpt) {
        this.log = log;
        finder = excerpt ? new Excerpt.Finder(scenario) : null;
        int distanceBins = Tally.bins(scenario);
        bins = distanceBins;
        rangeMetres = scenario.setting() instanceof Network network ? network.rangeMetres() : 0;
        tallies = Stream.generate(() -> new Tally(distanceBins))
                .limit(scenario.sampling().maxReplications() == 1 ? Batches.COUNT : 1)
                .toArray(Tally[]::new);
        tally = tallies[0];
        counts = tally.counts;
        startNanos = scenario.startNanos();
        batchesPerNano = tallies.length / (double) scenario.durationNanos();
        intervalsPerNano = 1.0 / scenario.traffic().intervalNanos();
    }

    /** Records a packet of a {@code link} scenario. */
    public void packet(long nanos, VehicleId tx, VehicleId rx, double metres, double fading, double snr, Fate fate) {
        selectBatch(nanos);
        count(onlyLink, nanos, fate);
        tell(nanos, tx, rx, metres, fading, snr, fate);
    }

    /** Records a frame at each of its arrivals that is in range. */
    public void frame(Vehicle vehicle, long nanos, Arrivals arrivals, Fate[] fates) {
        selectBatch(nanos);
        Sender sender = sender(vehicle);
        List<Track> before = sender.tracks;
        List<Track> now = spare;
        for (Track track : before) {
            byReceiver[slot(track)] = track;
        }
        for (int i = 0; i < arrivals.size(); i++) {
            double metres = arrivals.metres(i);
            if (metres <= rangeMetres) {
                Vehicle receiver = arrivals.receiver(i);
                Track track = claim(receiver);
                now.add(track);
                count(track, nanos, fates[i]);
                int bin = Tally.DISTANCES + 2 * Math.min(bins - 1, (int) (metres / Tally.BIN_METRES));
                counts[bin]++;
                counts[bin + 1] += fates[i] == Fate.RECEIVED ? 1 : 0;
                tell(nanos, vehicle.id(), receiver.id(), metres, arrivals.fading(i), arrivals.snr(i), fates[i]);
            }
        }
        for (Track track : before) {
            if (byReceiver[slot(track)] != null) {
                byReceiver[slot(track)] = null;
                endBurst(track);
            }
        }
        sender.tracks = now;
        spare = before;
        spare.clear();
    }

    /** Records that one station found the medium busy for part of a time that ends now. */
    public void load(long nanos, long busyNanos, long etsiBusyNanos, long observedNanos) {
        selectBatch(nanos);
        tally.addTime(Tally.BUSY_NANOS, busyNanos);
        tally.addTime(Tally.ETSI_BUSY_NANOS, etsiBusyNanos);
        tally.addTime(Tally.OBSERVED_NANOS, observedNanos);
    }

    /** Ends the bursts that are still going on. */
    public Outcome finish() {
        endBurst(onlyLink);
        for (Sender sender : senders) {
            if (sender != null) {
                sender.tracks.forEach(this::endBurst);
            }
        }
        return new Outcome(List.of(tallies), finder == null ? Excerpt.NONE : finder.found());
    }

    private void selectBatch(long nanos) {
        Tally batch = tallies[Math.min(tallies.length - 1, (int) ((nanos - startNanos) * batchesPerNano))];
        // Storing a reference costs the garbage collector's write barrier, even if it is the same one.
        if (batch != tally) {
            tally = batch;
            counts = batch.counts;
        }
    }

    private Sender sender(Vehicle vehicle) {
        senders = reach(senders, vehicle.slot());
        Sender sender = senders[vehicle.slot()];
        if (sender == null || !sender.vehicle.equals(vehicle)) {
            if (sender != null) {
                sender.tracks.forEach(this::endBurst);
            }
            sender = new Sender(vehicle);
            senders[vehicle.slot()] = sender;
        }
        return sender;
    }

    /** Takes the receiver's track from the table, or starts one. What stays in the table has left the range. */
    private Track claim(Vehicle receiver) {
        byReceiver = reach(byReceiver, receiver.slot());
        Track track = byReceiver[receiver.slot()];
        if (track == null || !receiver.equals(track.receiver)) {
            return new Track(receiver);
        }
        byReceiver[receiver.slot()] = null;
        return track;
    }

    private static <T> T[] reach(T[] table, int index) {
        return index < table.length ? table : Arrays.copyOf(table, 2 * index + 1);
    }

    private static int slot(Track track) {
        return Objects.requireNonNull(track.receiver).slot();
    }

    private void count(Track track, long nanos, Fate fate) {
        counts[Tally.FATES + fate.index]++;
        if (fate != Fate.RECEIVED) {
            track.losses++;
            return;
        }
        endBurst(track);
        if (track.lastSuccessNanos != NEVER) {
            long gap = nanos - track.lastSuccessNanos;
            tally.addGap(Tally.gapBin(gap * intervalsPerNano), gap);
        }
        track.lastSuccessNanos = nanos;
    }

    private void endBurst(Track track) {
        if (track.losses > 0) {
            counts[Tally.BURSTS + Tally.burstBin(track.losses)]++;
            counts[Tally.BURST_LOSSES] += track.losses;
            track.losses = 0;
        }
    }

    private void tell(long nanos, VehicleId tx, VehicleId rx, double metres, double fading, double snr, Fate fate) {
        if (log != null) {
            log.attempt(nanos, tx.name(), rx.name(), metres, fading, snr, fate);
        }
        if (finder != null) {
            finder.see(nanos, tx, rx, fading, snr, fate);
        }
    }
}
