package org.v2vfade.sim.metrics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.v2vfade.sim.channel.Arrivals;
import org.v2vfade.sim.mobility.Vehicle;
import org.v2vfade.sim.mobility.VehicleId;
import org.v2vfade.sim.scenario.Scenario;

/**
 * Counts one replication. A lone replication is cut into batches, to give its intervals a spread. It remembers only the
 * links that were in range at their sender's last message.
 */
public final class Recorder {
    private static final long NEVER = Long.MIN_VALUE;

    /** One directed link while it stays in range. */
    private static final class Pair {
        final @Nullable Vehicle receiver;
        final int slot;
        long lastSuccessNanos = NEVER;
        long losses;

        Pair(@Nullable Vehicle receiver) {
            this.receiver = receiver;
            slot = receiver == null ? 0 : receiver.slot();
        }
    }

    private static final class Sender {
        final Vehicle vehicle;
        List<Pair> pairs = new ArrayList<>();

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

    private final Pass[] passes = {new Remember(), new Count(), new EndLeavers()};
    private final Pair onlyLink = new Pair(null);
    private @Nullable Sender[] senders = new Sender[0];
    private @Nullable Pair[] byReceiver = new Pair[0];
    private List<Pair> spare = new ArrayList<>();
    private Tally tally;
    private long[] counts;

    public Recorder(Scenario scenario, @Nullable PacketLog log) {
        this.log = log;

        int distanceBins = Tally.bins(scenario);
        bins = distanceBins;
        rangeMetres = scenario.topology().rangeMetres();
        tallies = Stream.generate(() -> new Tally(distanceBins))
                .limit(scenario.sampling().maxReplications() == 1 ? Correlation.BATCHES : 1)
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
        if (log != null) {
            log.attempt(nanos, tx, rx, metres, fading, snr, fate);
        }
    }

    /** Records a frame at each of its arrivals that is in range. */
    public void frame(Vehicle vehicle, long nanos, Arrivals arrivals, Fate[] fates) {
        selectBatch(nanos);
        Sender sender = sender(vehicle);
        for (Pass pass : passes) {
            pass.over(sender.pairs, nanos, arrivals, fates);
        }
        List<Pair> before = sender.pairs;
        sender.pairs = spare;
        spare = before;
        spare.clear();
        if (log != null && log.wants(vehicle.id(), nanos)) {
            tellAll(log, vehicle, nanos, arrivals, fates);
        }
    }

    /** A loop over a sender's last links or its arrivals. As a class of its own, it is compiled once and not in each caller. */
    private interface Pass {
        void over(List<Pair> before, long nanos, Arrivals arrivals, Fate[] fates);
    }

    private final class Remember implements Pass {
        @Override
        public void over(List<Pair> before, long nanos, Arrivals arrivals, Fate[] fates) {
            for (int i = 0; i < before.size(); i++) {
                byReceiver[before.get(i).slot] = before.get(i);
            }
        }
    }

    private final class Count implements Pass {
        @Override
        public void over(List<Pair> before, long nanos, Arrivals arrivals, Fate[] fates) {
            for (int i = 0; i < arrivals.size(); i++) {
                double metres = arrivals.metres(i);
                if (metres <= rangeMetres) {
                    Pair pair = claim(arrivals.receiver(i));
                    spare.add(pair);
                    count(pair, nanos, fates[i]);
                    int bin = Tally.DISTANCES + 2 * Math.min(bins - 1, (int) (metres / Tally.BIN_METRES));
                    counts[bin]++;
                    counts[bin + 1] += fates[i] == Fate.RECEIVED ? 1 : 0;
                }
            }
        }
    }

    private final class EndLeavers implements Pass {
        @Override
        public void over(List<Pair> before, long nanos, Arrivals arrivals, Fate[] fates) {
            for (int i = 0; i < before.size(); i++) {
                Pair pair = before.get(i);
                if (byReceiver[pair.slot] != null) {
                    byReceiver[pair.slot] = null;
                    endBurst(pair);
                }
            }
        }
    }

    private void tellAll(PacketLog listener, Vehicle sender, long nanos, Arrivals arrivals, Fate[] fates) {
        for (int i = 0; i < arrivals.size(); i++) {
            if (arrivals.metres(i) <= rangeMetres) {
                listener.attempt(
                        nanos,
                        sender.id(),
                        arrivals.receiver(i).id(),
                        arrivals.metres(i),
                        arrivals.fading(i),
                        arrivals.snr(i),
                        fates[i]);
            }
        }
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
                sender.pairs.forEach(this::endBurst);
            }
        }
        return new Outcome(List.of(tallies), CloseUp.NONE);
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
                sender.pairs.forEach(this::endBurst);
            }
            sender = new Sender(vehicle);
            senders[vehicle.slot()] = sender;
        }
        return sender;
    }

    /** Takes the receiver's pair from the table, or starts one. What stays in the table has left the range. */
    private Pair claim(Vehicle receiver) {
        if (receiver.slot() >= byReceiver.length) {
            byReceiver = reach(byReceiver, receiver.slot());
        }
        Pair pair = byReceiver[receiver.slot()];
        if (pair == null || !receiver.equals(pair.receiver)) {
            return new Pair(receiver);
        }
        byReceiver[receiver.slot()] = null;
        return pair;
    }

    private static <T> T[] reach(T[] table, int index) {
        return index < table.length ? table : Arrays.copyOf(table, 2 * index + 1);
    }

    private void count(Pair pair, long nanos, Fate fate) {
        counts[Tally.FATES + fate.index]++;
        if (fate != Fate.RECEIVED) {
            pair.losses++;
            return;
        }
        endBurst(pair);
        if (pair.lastSuccessNanos != NEVER) {
            long gap = nanos - pair.lastSuccessNanos;
            tally.addGap(Tally.gapBin(gap * intervalsPerNano), gap);
        }
        pair.lastSuccessNanos = nanos;
    }

    private void endBurst(Pair pair) {
        if (pair.losses > 0) {
            counts[Tally.BURSTS + Tally.burstBin(pair.losses)]++;
            counts[Tally.BURST_LOSSES] += pair.losses;
            pair.losses = 0;
        }
    }

    /** Records whether the ideal receiver has decoded a frame that was lost. */
    public void retried(long nanos, boolean avoided) {
        selectBatch(nanos);
        counts[counts.length - Tally.RETRIED]++;
        counts[counts.length - Tally.AVOIDED] += avoided ? 1 : 0;
    }
}
