package org.v2vfade.sim.channel;

import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.v2vfade.api.AntennaLayout;
import org.v2vfade.api.BatchQuery;
import org.v2vfade.api.Combining;
import org.v2vfade.api.Query;
import org.v2vfade.radio.random.Draws;
import org.v2vfade.sim.environment.Environment;
import org.v2vfade.sim.environment.LinkState;
import org.v2vfade.sim.environment.Outlines;
import org.v2vfade.sim.environment.VehicleBlocking;
import org.v2vfade.sim.mobility.Fleet;
import org.v2vfade.sim.mobility.Vehicle;
import org.v2vfade.sim.ofdm.Broadcast;
import org.v2vfade.sim.ofdm.FrameChannel;
import org.v2vfade.sim.scenario.Network;
import org.v2vfade.sim.scenario.Scenario;
import org.v2vfade.sim.scenario.VehicleClass;

/** Carries a frame from its sender to the vehicles around it. Propagation takes no time. */
public final class Propagation {
    private static final int MAX_STRIDE = 4096;

    /**
     * Below this mean SNR, fading so seldom lifts a frame to where it is decided that its course can wait until then.
     */
    private static final double WORTH_FOLLOWING = 0.5;

    private final Environment environment;
    private final long environmentKey;
    private final long farKey;
    private final double budget;
    private final List<VehicleClass> classes;
    private final double[] antennaGains;
    private final int[] antennaCounts;
    private final Combining combining;
    private final AntennaLayout layout;
    private final @Nullable Outlines outlines;
    private final Fleet fleet;
    private final Fading fading;
    private final boolean timeCorrelated;
    private final double countedMetres;
    private final Broadcast starts;
    private final BatchQuery batch = new BatchQuery();
    private int[] members = new int[0];
    private boolean keepsPositions;

    public Propagation(Scenario scenario, Network network, Fleet fleet, long seed) {
        this.environment = network.environment();
        this.environmentKey = Draws.key(seed, Draws.ENVIRONMENT);
        this.budget = scenario.radio().budget();
        this.classes = scenario.classes();
        this.antennaGains =
                classes.stream().mapToDouble(VehicleClass::antennaGain).toArray();
        this.outlines = environment.vehicles() == VehicleBlocking.GEOMETRIC
                ? new Outlines(fleet, scenario.channel().settings().wavelengthMetres())
                : null;
        this.farKey = Draws.key(seed, Draws.FAR_FIELD);
        this.fleet = fleet;
        this.timeCorrelated = scenario.channel().timeCorrelated();
        this.fading = new Fading(scenario.channel(), seed);
        this.starts = new Broadcast(fading.taps());
        this.countedMetres = network.countedMetres();
        antennaCounts = classes.stream()
                .mapToInt(kind -> kind.radio().antennas().count())
                .toArray();
        combining = scenario.radio().antennas().combining();
        layout = new AntennaLayout(scenario.radio().antennas().spacingMetres());
        if (IntStream.of(antennaCounts).anyMatch(count -> count > 1)) {
            fading.taps().fitAntennas();
        }
    }

    /** Makes all arrivals remember where their vehicles were. */
    public void keepPositions() {
        keepsPositions = true;
    }

    /** Fills the arrivals with every other vehicle within a radius. */
    public void radiate(Vehicle sender, long nanos, double radiusMetres, Arrivals arrivals) {
        findReceivers(sender, nanos, radiusMetres, arrivals);
        lookAround(sender, nanos, radiusMetres);
        attenuate(sender, nanos, arrivals);
        fade(sender, nanos, arrivals);
        if (keepsPositions) {
            arrivals.keepPositions(sender, nanos);
        }
    }

    private void findReceivers(Vehicle sender, long nanos, double radiusMetres, Arrivals arrivals) {
        arrivals.size = 0;
        for (Vehicle receiver : fleet.candidates(sender, radiusMetres)) {
            double metres = sender.distanceTo(receiver, nanos);
            if (metres <= radiusMetres && !receiver.equals(sender) && receiver.presentAt(nanos)) {
                arrivals.add(receiver, metres, antennaCounts[receiver.classIndex()]);
            }
        }
    }

    private void lookAround(Vehicle centre, long nanos, double radiusMetres) {
        if (outlines != null) {
            outlines.lookAround(centre, radiusMetres, fleet, nanos);
        }
    }

    /** Needs a look around the first vehicle. */
    private LinkState state(Vehicle centre, Vehicle other, long nanos, double metres) {
        LinkState state = environment.state(environmentKey, centre, other, nanos, metres);
        return outlines != null && state == LinkState.CLEAR ? outlines.state(centre, other) : state;
    }

    private double budget(Vehicle sender) {
        return classes.get(sender.classIndex()).budget();
    }

    private void attenuate(Vehicle sender, long nanos, Arrivals arrivals) {
        double sent = budget(sender);
        for (int i = 0; i < arrivals.size; i++) {
            Vehicle receiver = arrivals.receivers[i];
            double metres = arrivals.metres[i];
            LinkState state = state(sender, receiver, nanos, metres);
            arrivals.states[i] = state;
            arrivals.meanSnr[i] = sent
                    * antennaGains[receiver.classIndex()]
                    * environment.gain(environmentKey, sender, receiver, nanos, metres, state);
        }
    }

    /** One link by itself. */
    private Arrivals arrival(Vehicle sender, Vehicle receiver, long nanos) {
        Arrivals one = new Arrivals();
        one.add(receiver, sender.distanceTo(receiver, nanos), antennaCounts[receiver.classIndex()]);
        lookAround(sender, nanos, one.metres[0]);
        attenuate(sender, nanos, one);
        return one;
    }

    /**
     * Asks the channel model for many links at once: first those that will be decided from their course, then the rest.
     */
    private void fade(Vehicle sender, long nanos, Arrivals arrivals) {
        VehicleClass kind = classes.get(sender.classIndex());
        boolean follows = timeCorrelated && kind.radio().receiver().takesCourse();
        for (int i = 0; i < arrivals.size; i++) {
            arrivals.places[i] = follows && arrivals.metres[i] <= countedMetres && arrivals.meanSnr[i] > WORTH_FOLLOWING
                    ? 0
                    : Arrivals.NOT_FOLLOWED;
        }
        if (follows) {
            gather(sender, nanos, arrivals, true);
            long airtimeNanos = kind.airtimeNanos();
            arrivals.courses(fading)
                    .follow(
                            batch,
                            airtimeNanos,
                            link -> pathSpeed(sender, arrivals, members[link], nanos, airtimeNanos));
            scatter(arrivals.courses(fading), arrivals, true);
        }
        gather(sender, nanos, arrivals, false);
        starts.start(batch);
        scatter(starts, arrivals, false);
    }

    /** Takes the batch's powers to their arrivals. */
    private void scatter(Broadcast answers, Arrivals arrivals, boolean followed) {
        for (int link = 0; link < batch.size(); ) {
            int i = members[link];
            arrivals.places[i] = followed ? link : Arrivals.NOT_FOLLOWED;
            double combined = answers.power(link++);
            double strongest = combined;
            arrivals.powers[arrivals.firsts[i]] = combined;
            for (int at = arrivals.firsts[i] + 1; at < arrivals.firsts[i + 1]; at++) {
                arrivals.powers[at] = answers.power(link++);
                combined = combining.add(combined, arrivals.powers[at]);
                strongest = Math.max(strongest, arrivals.powers[at]);
            }
            arrivals.fading[i] = combined;
            arrivals.strongest[i] = strongest;
        }
    }

    /** Fills the batch with a link for each antenna, and notes the arrival of each of its links. */
    private void gather(Vehicle sender, long nanos, Arrivals arrivals, boolean followed) {
        if (members.length < arrivals.firsts[arrivals.size]) {
            members = new int[2 * arrivals.firsts[arrivals.size]];
        }
        sender.describe(nanos, batch.start(nanos));
        for (int i = 0; i < arrivals.size; i++) {
            if ((arrivals.places[i] != Arrivals.NOT_FOLLOWED) == followed) {
                LinkState state = arrivals.states[i];
                members[batch.size()] = i;
                arrivals.receivers[i].describe(
                        nanos,
                        batch.add(arrivals.metres[i], state == LinkState.BEHIND_BUILDING, state.behindVehicle()));
                if (arrivals.antennas(i) > 1) {
                    addAntennas(layOut(sender, arrivals.receivers[i], nanos), arrivals.antennas(i));
                }
            }
        }
    }

    /** Those of the batch's last receiver. */
    private void addAntennas(AntennaLayout where, int count) {
        int first = batch.size() - 1;
        for (int antenna = 1; antenna < count; antenna++) {
            batch.add(0, false, false);
            where.place(batch.query(first), antenna, 0, batch.query(first + antenna));
            members[first + antenna] = members[first];
        }
    }

    private AntennaLayout layOut(Vehicle sender, Vehicle receiver, long nanos) {
        return layout.setLine(
                        sender.eastTo(receiver, nanos),
                        receiver.y(nanos) - sender.y(nanos),
                        receiver.z(nanos) - sender.z(nanos))
                .setHeadings(sender.facingEast(), sender.facingNorth(), receiver.facingEast(), receiver.facingNorth());
    }

    private static double pathSpeed(Vehicle sender, Arrivals arrivals, int i, long nanos, long airtimeNanos) {
        return (sender.distanceTo(arrivals.receivers[i], nanos + airtimeNanos) - arrivals.metres[i])
                / (airtimeNanos * 1e-9);
    }

    /** See {@link ChannelTraits#fadingSpeed}. */
    public double fadingSpeed(double endSpeed) {
        return fading.fadingSpeed(endSpeed);
    }

    /**
     * The SNRs before fading at one vehicle from all others between two distances, each times a weight, added up.
     * Within each further doubling of the distance, an eighth as many are looked at, and count eight times as much.
     */
    public double meanSnrFrom(
            Vehicle receiver, long nanos, double beyondMetres, double withinMetres, ToDoubleFunction<Vehicle> weight) {
        long key = Draws.key(Draws.key(farKey, receiver.number()), nanos);
        double sum = 0;
        int stride = 1;
        lookAround(receiver, nanos, beyondMetres);
        for (double inner = beyondMetres; inner < withinMetres; inner *= 2) {
            double outer = Math.min(withinMetres, 2 * inner);
            List<Vehicle> senders = fleet.candidates(receiver, outer, stride);
            key = Draws.key(key, stride);
            for (int i = (int) (Draws.uniform(key, 0) * stride); i < senders.size(); i += stride) {
                Vehicle sender = senders.get(i);
                double metres = sender.distanceTo(receiver, nanos);
                if (metres > inner && metres <= outer && sender.presentAt(nanos)) {
                    LinkState state = state(receiver, sender, nanos, metres);
                    sum += stride
                            * weight.applyAsDouble(sender)
                            * (budget(sender) / budget)
                            * environment.gain(environmentKey, sender, receiver, nanos, metres, state);
                }
            }
            stride = Math.min(MAX_STRIDE, 8 * stride);
        }
        return budget * antennaGains[receiver.classIndex()] * sum;
    }

    /** An arrival's power gain some time into its frame. A model with no course in time holds its first gain. */
    public double power(Vehicle sender, Arrivals arrivals, int i, int antenna, long startNanos, long laterNanos) {
        return laterNanos == 0 || !timeCorrelated
                ? arrivals.fading(i, antenna)
                : fading.taps().power(describe(sender, arrivals, i, antenna, startNanos + laterNanos));
    }

    /** One link's SNR after combining. */
    public double snr(Vehicle sender, Vehicle receiver, long nanos) {
        Arrivals one = arrival(sender, receiver, nanos);
        return one.meanSnr[0]
                * IntStream.range(0, one.antennas(0))
                        .mapToDouble(antenna -> fading.taps().power(describe(sender, one, 0, antenna, nanos)))
                        .reduce(0, combining::add);
    }

    private static Query path(Query query, double metres, LinkState state) {
        return query.setPathMetres(metres)
                .setBlocked(state == LinkState.BEHIND_BUILDING)
                .setBlockedByVehicle(state.behindVehicle());
    }

    /** An arrival's taps during its frame. */
    public FrameChannel during(Vehicle sender, Arrivals arrivals, int i, long nanos) {
        Vehicle receiver = arrivals.receivers[i];
        long airtimeNanos = classes.get(sender.classIndex()).airtimeNanos();
        return fading.taps()
                .during(
                        describe(sender, arrivals, i, 0, nanos),
                        pathSpeed(sender, arrivals, i, nanos, airtimeNanos),
                        layOut(sender, receiver, nanos),
                        arrivals.antennas(i));
    }

    /** One link's SNR on each subcarrier. */
    public double[] spectrum(Vehicle sender, Vehicle receiver, long nanos) {
        Arrivals one = arrival(sender, receiver, nanos);
        return DoubleStream.of(fading.spectrum(
                        one.antennas(0), combining, antenna -> describe(sender, one, 0, antenna, nanos)))
                .map(power -> one.meanSnr[0] * power)
                .toArray();
    }

    private Query describe(Vehicle sender, Arrivals arrivals, int i, int antenna, long nanos) {
        Vehicle receiver = arrivals.receivers[i];
        Query query = path(fading.query().setTimeNanos(nanos), sender.distanceTo(receiver, nanos), arrivals.states[i]);
        sender.describe(nanos, query.transmitter());
        receiver.describe(nanos, query.receiver());
        return antenna == 0 ? query : fading.at(layOut(sender, receiver, nanos), antenna);
    }
}
