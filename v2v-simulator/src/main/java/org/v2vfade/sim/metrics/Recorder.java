package org.v2vfade.sim.metrics;

import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.v2vfade.sim.channel.Arrivals;
import org.v2vfade.sim.mobility.Position;
import org.v2vfade.sim.mobility.Vehicle;
import org.v2vfade.sim.mobility.VehicleId;
import org.v2vfade.sim.scenario.Scenario;
import org.v2vfade.sim.scenario.VehicleClass;

/**
 * Counts one replication. A lone replication is cut into batches, to give its intervals a spread. It remembers only the
 * links that were in range when it last looked.
 */
public final class Recorder {
    /** A lone replication is cut into so many batches, whose spread stands for that between replications. */
    public static final int BATCHES = 10;

    /** Within the range for less than this, two vehicles that send nothing may make no link. */
    private static final long LOOK_NANOS = 250_000_000;

    private static final int MOST_LOOKS = 100_000;
    private static final Position NOWHERE = new Position(Double.NaN, Double.NaN, Double.NaN);

    private static final class Sender {
        final Vehicle vehicle;
        final long airtimeNanos;
        final Links links = new Links();

        /** When its links were last seen: at its last frame or look, or when it entered. */
        long seenNanos;

        Sender(Vehicle vehicle, long airtimeNanos) {
            this.vehicle = vehicle;
            this.airtimeNanos = airtimeNanos;
            seenNanos = vehicle.enteredNanos();
        }
    }

    private final Tally[] tallies;
    private final Ledger ledger;
    private final List<VehicleClass> classes;
    private final long startNanos;
    private final long endNanos;
    private final long lookNanos;
    private final long linkAirtimeNanos;
    private final Obstacle linkState;
    private final double batchesPerNano;
    private final double rangeMetres;
    private final double binMetres;
    private final @Nullable PacketLog log;
    private final Links onlyLink = new Links();
    private @Nullable Sender[] senders = new Sender[0];

    /** The last vehicle in each slot that a link has led to. */
    private Vehicle[] receivers = new Vehicle[0];

    /**
     * While a frame is counted: for each receiver's slot, one more than its link's place at the sender's last frame.
     */
    private int[] byReceiver = new int[0];

    /** The batch of the last instant that was recorded. */
    private Tally tally;

    public Recorder(Scenario scenario, @Nullable PacketLog log) {
        this.log = log;
        ledger = new Ledger(scenario);
        classes = scenario.classes();
        rangeMetres = scenario.topology().countedMetres();
        binMetres = scenario.topology().binMetres();
        int classCount = classes.size();
        tallies = Stream.generate(() -> new Tally(DistanceCounts.bins(scenario), classCount))
                .limit(scenario.sampling().maxReplications() == 1 ? BATCHES : 1)
                .toArray(Tally[]::new);
        tally = tallies[0];
        startNanos = scenario.startNanos();
        endNanos = scenario.endNanos();
        lookNanos = Math.max(LOOK_NANOS, scenario.durationNanos() / MOST_LOOKS);
        linkAirtimeNanos = scenario.airtimeNanos();
        linkState = scenario.topology().blocked() ? Obstacle.BUILDING : Obstacle.CLEAR;
        batchesPerNano = tallies.length / (double) scenario.durationNanos();
    }

    /** Whether the arrivals must keep their places for it. */
    public boolean logs() {
        return log != null;
    }

    /** Records a packet of a {@code link} scenario. */
    public void packet(long nanos, VehicleId tx, VehicleId rx, double metres, double fading, double snr, Fate fate) {
        selectBatch(nanos);
        if (onlyLink.size() == 0) {
            onlyLink.begin(0, 0, startNanos, 0, ledger.row(tx, rx));
        }
        ledger.attempt(tally, onlyLink, 0, nanos, nanos, linkAirtimeNanos, fate);
        if (log != null) {
            log.attempt(new Attempt(nanos, tx, rx, metres, fading, snr, fate, linkState, NOWHERE, NOWHERE));
        }
    }

    /**
     * Records a frame at each of its arrivals that is in range. Its message may have been generated before it began.
     */
    public void frame(Vehicle vehicle, long generatedNanos, long nanos, Arrivals arrivals, Fate[] fates) {
        selectBatch(nanos);
        Sender sender = sender(vehicle);
        Links links = sender.links;
        int known = recall(links);
        for (int i = 0; i < arrivals.size(); i++) {
            if (arrivals.metres(i) <= rangeMetres) {
                int link = linkTo(sender, arrivals.receiver(i), nanos);
                boolean aware =
                        ledger.attempt(tally, links, link, generatedNanos, nanos, sender.airtimeNanos, fates[i]);
                tally.distances.add(arrivals.metres(i), binMetres, Obstacle.of(arrivals.state(i)), fates[i], aware);
            }
        }
        endLeavers(sender, known, nanos);
        if (log != null && log.wants(vehicle.id(), nanos)) {
            tell(log, vehicle.id(), nanos, arrivals, fates);
        }
    }

    /** A sender's links are looked at whenever it has been silent for so long. */
    public long lookNanos() {
        return lookNanos;
    }

    /**
     * Call it every {@link #lookNanos} for each sender, until it returns false. A link counts for as long as it is in
     * range, even if no frame falls in that time.
     */
    public boolean look(Vehicle vehicle, long nanos, Supplier<List<Vehicle>> nearby) {
        Sender sender = sender(vehicle);
        selectBatch(nanos);
        // A frame is recorded at its end, which may be after its sender has left.
        boolean gone = !vehicle.presentAt(nanos - sender.airtimeNanos);
        if (gone) {
            endAll(sender);
        } else if (vehicle.presentAt(nanos) && nanos - sender.seenNanos >= lookNanos) {
            int known = recall(sender.links);
            for (Vehicle other : nearby.get()) {
                if (other.presentAt(nanos)
                        && vehicle.distanceTo(other, nanos) <= rangeMetres
                        && !other.equals(vehicle)) {
                    linkTo(sender, other, nanos);
                }
            }
            endLeavers(sender, known, nanos);
        }
        return !gone;
    }

    private int recall(Links links) {
        for (int link = 0; link < links.size(); link++) {
            byReceiver[links.slot(link)] = link + 1;
        }
        return links.size();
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

    /** Ends the links that are still going on. */
    public Outcome finish() {
        if (onlyLink.size() > 0) {
            ledger.end(tally, onlyLink, 0, endNanos, linkAirtimeNanos);
        }
        for (Sender sender : senders) {
            if (sender != null) {
                endAll(sender);
            }
        }
        return new Outcome(List.of(tallies), ledger.links(), CloseUp.NONE);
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
                endAll(sender);
            }
            sender = new Sender(vehicle, classes.get(vehicle.classIndex()).airtimeNanos());
            senders[vehicle.slot()] = sender;
        }
        return sender;
    }

    /** Finds the link to a receiver, or starts one. What stays in the table has left the range. */
    private int linkTo(Sender sender, Vehicle receiver, long nanos) {
        int slot = receiver.slot();
        int link = slot < byReceiver.length ? byReceiver[slot] - 1 : -1;
        if (link < 0 || sender.links.enteredNanos(link) != receiver.enteredNanos()) {
            return begin(sender, receiver, nanos);
        }
        byReceiver[slot] = 0;
        return link;
    }

    private int begin(Sender sender, Vehicle receiver, long nanos) {
        int slot = receiver.slot();
        if (slot >= byReceiver.length) {
            byReceiver = Arrays.copyOf(byReceiver, 2 * slot + 1);
            receivers = Arrays.copyOf(receivers, 2 * slot + 1);
        }
        receivers[slot] = receiver;
        long earliest = Math.min(nanos, Math.max(sender.seenNanos, receiver.enteredNanos()));
        return sender.links.begin(
                slot,
                receiver.enteredNanos(),
                edgeOfRange(sender.vehicle, receiver, nanos, earliest),
                sender.vehicle.classIndex() * classes.size() + receiver.classIndex(),
                ledger.row(sender.vehicle.id(), receiver.id()));
    }

    /** A frame that began before the last look knows nothing of the links that the look found. */
    private void endLeavers(Sender sender, int known, long nanos) {
        for (int link = known - 1; link >= 0; link--) {
            boolean left = byReceiver[sender.links.slot(link)] != 0 && nanos >= sender.seenNanos;
            byReceiver[sender.links.slot(link)] = 0;
            if (left) {
                end(sender, link, nanos);
                sender.links.remove(link);
            }
        }
        sender.seenNanos = Math.max(sender.seenNanos, nanos);
    }

    private void endAll(Sender sender) {
        for (int link = 0; link < sender.links.size(); link++) {
            end(sender, link, endNanos);
        }
        sender.links.clear();
    }

    /** A link has ended by some instant: when the two went out of range, or when one of them left. */
    private void end(Sender sender, int link, long byNanos) {
        Vehicle receiver = receivers[sender.links.slot(link)];
        long nanos = sender.seenNanos;
        if (receiver.enteredNanos() == sender.links.enteredNanos(link)) {
            long latest = Math.min(
                    byNanos,
                    Math.min(sender.vehicle.leg().endNanos(), receiver.leg().endNanos()));
            nanos = edgeOfRange(sender.vehicle, receiver, nanos, Math.max(nanos, latest));
        }
        ledger.end(tally, sender.links, link, nanos, sender.airtimeNanos);
    }

    /**
     * How far from an instant at which two vehicles are in range, and towards another, they stay so. Both drive
     * straight.
     */
    private long edgeOfRange(Vehicle one, Vehicle other, long insideNanos, long limitNanos) {
        if (one.distanceTo(other, limitNanos) <= rangeMetres) {
            return limitNanos;
        }
        long inside = insideNanos;
        for (long outside = limitNanos; Math.abs(outside - inside) > 1000; ) {
            long middle = (inside + outside) / 2;
            boolean within = one.distanceTo(other, middle) <= rangeMetres;
            inside = within ? middle : inside;
            outside = within ? outside : middle;
        }
        return inside;
    }

    private void tell(PacketLog listener, VehicleId tx, long nanos, Arrivals arrivals, Fate[] fates) {
        for (int i = 0; i < arrivals.size(); i++) {
            if (arrivals.metres(i) <= rangeMetres) {
                listener.attempt(new Attempt(
                        nanos,
                        tx,
                        arrivals.receiver(i).id(),
                        arrivals.metres(i),
                        arrivals.fading(i),
                        arrivals.snr(i),
                        fates[i],
                        Obstacle.of(arrivals.state(i)),
                        arrivals.senderAt(),
                        arrivals.receiverAt(i)));
            }
        }
    }
}
