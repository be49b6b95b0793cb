package org.v2vfade.sim.metrics;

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
    /** A lone replication is cut into so many batches, whose spread stands for that between replications. */
    public static final int BATCHES = 10;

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
    private final double rangeMetres;
    private final @Nullable PacketLog log;
    private final Links onlyLink = new Links();
    private @Nullable Sender[] senders = new Sender[0];

    /**
     * While a frame is counted: for each receiver's slot, one more than its link's place at the sender's last frame.
     */
    private int[] byReceiver = new int[0];

    private Links spare = new Links();

    /** The batch of the last instant that was recorded. */
    private Tally tally;

    public Recorder(Scenario scenario, @Nullable PacketLog log) {
        this.log = log;
        onlyLink.add(0, 0, Links.NEVER, 0);
        rangeMetres = scenario.topology().countedMetres();
        tallies = Stream.generate(() -> new Tally(DistanceCounts.bins(scenario)))
                .limit(scenario.sampling().maxReplications() == 1 ? BATCHES : 1)
                .toArray(Tally[]::new);
        tally = tallies[0];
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
        Links before = sender.links;
        Links now = spare;
        now.clear();
        for (int link = 0; link < before.size(); link++) {
            byReceiver[before.slot(link)] = link + 1;
        }
        for (int i = 0; i < arrivals.size(); i++) {
            if (arrivals.metres(i) <= rangeMetres) {
                count(now, carryOver(arrivals.receiver(i), before, now), nanos, fates[i]);
                tally.distances.add(arrivals.metres(i), fates[i]);
            }
        }
        endLeavers(before);
        sender.links = now;
        spare = before;
        if (log != null && log.wants(vehicle.id(), nanos)) {
            tell(log, vehicle.id(), nanos, arrivals, fates);
        }
    }

    /** Records that one station found the medium busy for part of a time that ends now. */
    public void load(long nanos, long busyNanos, long etsiBusyNanos, long observedNanos) {
        selectBatch(nanos);
        tally.busy.add((double) busyNanos, (double) observedNanos);
        tally.etsiBusy.add((double) etsiBusyNanos, (double) observedNanos);
    }

    /** Records whether the ideal receiver has decoded a frame that was lost. */
    public void retried(long nanos, boolean avoided) {
        selectBatch(nanos);
        tally.retried++;
        tally.avoided += avoided ? 1 : 0;
    }

    /** Ends the bursts that are still going on. */
    public Outcome finish() {
        endAll(onlyLink);
        for (Sender sender : senders) {
            if (sender != null) {
                endAll(sender.links);
            }
        }
        return new Outcome(List.of(tallies), CloseUp.NONE);
    }

    private void selectBatch(long nanos) {
        tally = tallies[Math.min(tallies.length - 1, (int) ((nanos - startNanos) * batchesPerNano))];
    }

    private Sender sender(Vehicle vehicle) {
        if (vehicle.slot() >= senders.length) {
            senders = Arrays.copyOf(senders, 2 * vehicle.slot() + 1);
        }
        Sender sender = senders[vehicle.slot()];
        if (sender == null || !sender.vehicle.equals(vehicle)) {
            if (sender != null) {
                endAll(sender.links);
            }
            sender = new Sender(vehicle);
            senders[vehicle.slot()] = sender;
        }
        return sender;
    }

    /** Carries the link to a receiver over to this frame, or starts one. What stays in the table has left the range. */
    private int carryOver(Vehicle receiver, Links before, Links now) {
        int slot = receiver.slot();
        if (slot >= byReceiver.length) {
            byReceiver = Arrays.copyOf(byReceiver, 2 * slot + 1);
        }
        int link = byReceiver[slot] - 1;
        if (link < 0 || before.enteredNanos(link) != receiver.enteredNanos()) {
            return now.add(slot, receiver.enteredNanos(), Links.NEVER, 0);
        }
        byReceiver[slot] = 0;
        return now.add(slot, receiver.enteredNanos(), before.lastSuccessNanos(link), before.losses(link));
    }

    private void count(Links links, int link, long nanos, Fate fate) {
        tally.fates[fate.ordinal()]++;
        long last = links.lastSuccessNanos(link);
        if (fate != Fate.RECEIVED) {
            links.set(link, last, links.losses(link) + 1);
            return;
        }
        tally.bursts.add(links.losses(link));
        if (last != Links.NEVER) {
            tally.gaps.add(nanos - last, (nanos - last) * intervalsPerNano);
        }
        links.set(link, nanos, 0);
    }

    private void endLeavers(Links before) {
        for (int link = 0; link < before.size(); link++) {
            if (byReceiver[before.slot(link)] != 0) {
                byReceiver[before.slot(link)] = 0;
                tally.bursts.add(before.losses(link));
            }
        }
    }

    private void endAll(Links links) {
        for (int link = 0; link < links.size(); link++) {
            tally.bursts.add(links.losses(link));
        }
        links.clear();
    }

    private void tell(PacketLog listener, VehicleId tx, long nanos, Arrivals arrivals, Fate[] fates) {
        for (int i = 0; i < arrivals.size(); i++) {
            if (arrivals.metres(i) <= rangeMetres) {
                listener.attempt(
                        nanos,
                        tx,
                        arrivals.receiver(i).id(),
                        arrivals.metres(i),
                        arrivals.fading(i),
                        arrivals.snr(i),
                        fates[i]);
            }
        }
    }
}
