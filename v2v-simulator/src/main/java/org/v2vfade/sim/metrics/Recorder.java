package org.v2vfade.sim.metrics;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.v2vfade.sim.channel.Arrivals;
import org.v2vfade.sim.channel.Pass;
import org.v2vfade.sim.mobility.Vehicle;
import org.v2vfade.sim.mobility.VehicleId;
import org.v2vfade.sim.scenario.Scenario;

/**
 * Counts one replication. A lone replication is cut into batches, to give its intervals a spread. It remembers only the
 * links that were in range at their sender's last message.
 */
public final class Recorder {
    private static final class Sender {
        final Vehicle vehicle;
        Links links = new Links();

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

    private final Pass remember = new Remember();
    private final Pass countAll = new Count();
    private final Pass endLeavers = new EndLeavers();
    private final Pass tell = new Tell();
    private final Links onlyLink = new Links();
    private @Nullable Sender[] senders = new Sender[0];

    /**
     * While a frame is counted: for each receiver's slot, one more than its link's place at the sender's last frame.
     */
    private int[] byReceiver = new int[0];

    private Links spare = new Links();
    private Tally tally;
    private long[] counts;

    // The frame that is being counted, and its sender's links at the frame before.
    private @Nullable Vehicle vehicle;
    private long nanos;
    private Arrivals arrivals = new Arrivals();
    private Fate[] fates = new Fate[0];
    private Links before = new Links();

    public Recorder(Scenario scenario, @Nullable PacketLog log) {
        this.log = log;
        onlyLink.add(0, 0, Links.NEVER, 0);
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
        count(onlyLink, 0, nanos, fate);
        if (log != null) {
            log.attempt(nanos, tx, rx, metres, fading, snr, fate);
        }
    }

    /** Records a frame at each of its arrivals that is in range. */
    public void frame(Vehicle vehicle, long nanos, Arrivals arrivals, Fate[] fates) {
        selectBatch(nanos);
        Sender sender = sender(vehicle);
        this.vehicle = vehicle;
        this.nanos = nanos;
        this.arrivals = arrivals;
        this.fates = fates;
        before = sender.links;
        spare.clear();
        remember.run(before.size());
        countAll.run(arrivals.size());
        endLeavers.run(before.size());
        sender.links = spare;
        spare = before;
        if (log != null && log.wants(vehicle.id(), nanos)) {
            tell.run(arrivals.size());
        }
    }

    private final class Remember extends Pass {
        @Override
        protected void over(int from, int to) {
            for (int link = from; link < to; link++) {
                byReceiver[before.slot(link)] = link + 1;
            }
        }
    }

    private final class Count extends Pass {
        @Override
        protected void over(int from, int to) {
            for (int i = from; i < to; i++) {
                double metres = arrivals.metres(i);
                if (metres <= rangeMetres) {
                    count(spare, claim(arrivals.receiver(i)), nanos, fates[i]);
                    int bin = Tally.DISTANCES + 2 * Math.min(bins - 1, (int) (metres / Tally.BIN_METRES));
                    counts[bin]++;
                    counts[bin + 1] += fates[i] == Fate.RECEIVED ? 1 : 0;
                }
            }
        }
    }

    private final class EndLeavers extends Pass {
        @Override
        protected void over(int from, int to) {
            for (int link = from; link < to; link++) {
                if (byReceiver[before.slot(link)] != 0) {
                    byReceiver[before.slot(link)] = 0;
                    endBurst(before.losses(link));
                }
            }
        }
    }

    private final class Tell extends Pass {
        @Override
        protected void over(int from, int to) {
            for (int i = from; i < to; i++) {
                if (arrivals.metres(i) <= rangeMetres) {
                    Objects.requireNonNull(log)
                            .attempt(
                                    nanos,
                                    Objects.requireNonNull(vehicle).id(),
                                    arrivals.receiver(i).id(),
                                    arrivals.metres(i),
                                    arrivals.fading(i),
                                    arrivals.snr(i),
                                    fates[i]);
                }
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
        endBursts(onlyLink);
        for (Sender sender : senders) {
            if (sender != null) {
                endBursts(sender.links);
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
        if (vehicle.slot() >= senders.length) {
            senders = Arrays.copyOf(senders, 2 * vehicle.slot() + 1);
        }
        Sender sender = senders[vehicle.slot()];
        if (sender == null || !sender.vehicle.equals(vehicle)) {
            if (sender != null) {
                endBursts(sender.links);
            }
            sender = new Sender(vehicle);
            senders[vehicle.slot()] = sender;
        }
        return sender;
    }

    /** Carries the link to a receiver over to this frame, or starts one. What stays in the table has left the range. */
    private int claim(Vehicle receiver) {
        int slot = receiver.slot();
        if (slot >= byReceiver.length) {
            byReceiver = Arrays.copyOf(byReceiver, 2 * slot + 1);
        }
        int link = byReceiver[slot] - 1;
        if (link < 0 || before.enteredNanos(link) != receiver.enteredNanos()) {
            return spare.add(slot, receiver.enteredNanos(), Links.NEVER, 0);
        }
        byReceiver[slot] = 0;
        return spare.add(slot, receiver.enteredNanos(), before.lastSuccessNanos(link), before.losses(link));
    }

    private void count(Links links, int link, long nanos, Fate fate) {
        counts[Tally.FATES + fate.index]++;
        long last = links.lastSuccessNanos(link);
        if (fate != Fate.RECEIVED) {
            links.set(link, last, links.losses(link) + 1);
            return;
        }
        endBurst(links.losses(link));
        if (last != Links.NEVER) {
            tally.addGap(Tally.gapBin((nanos - last) * intervalsPerNano), nanos - last);
        }
        links.set(link, nanos, 0);
    }

    private void endBursts(Links links) {
        for (int link = 0; link < links.size(); link++) {
            endBurst(links.losses(link));
        }
        links.clear();
    }

    private void endBurst(long losses) {
        if (losses > 0) {
            counts[Tally.BURSTS + Tally.burstBin(losses)]++;
            counts[Tally.BURST_LOSSES] += losses;
        }
    }

    /** Records whether the ideal receiver has decoded a frame that was lost. */
    public void retried(long nanos, boolean avoided) {
        selectBatch(nanos);
        counts[counts.length - Tally.RETRIED]++;
        counts[counts.length - Tally.AVOIDED] += avoided ? 1 : 0;
    }
}
