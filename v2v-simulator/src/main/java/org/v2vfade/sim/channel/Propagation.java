package org.v2vfade.sim.channel;

import java.util.stream.DoubleStream;
import org.v2vfade.api.Query;
import org.v2vfade.sim.environment.Environment;
import org.v2vfade.sim.environment.LinkState;
import org.v2vfade.sim.mobility.Fleet;
import org.v2vfade.sim.mobility.Vehicle;
import org.v2vfade.sim.ofdm.FrameChannel;
import org.v2vfade.sim.random.Draws;
import org.v2vfade.sim.scenario.Network;
import org.v2vfade.sim.scenario.Scenario;

/** Carries a frame from its sender to the vehicles around it. Propagation takes no time. */
public final class Propagation {
    private final Environment environment;
    private final long environmentKey;
    private final double budget;
    private final long airtimeNanos;
    private final Fleet fleet;
    private final Fading fading;

    public Propagation(Scenario scenario, Network network, Fleet fleet, long seed) {
        this.environment = network.environment();
        this.environmentKey = Draws.key(seed, Draws.ENVIRONMENT);
        this.budget = scenario.radio().budget();
        this.airtimeNanos = scenario.airtimeNanos();
        this.fleet = fleet;
        this.fading = new Fading(scenario.channel(), seed);
    }

    /** Fills the arrivals with every other vehicle within a radius. */
    public void radiate(Vehicle sender, long nanos, double radiusMetres, Arrivals arrivals) {
        arrivals.size = 0;
        for (Vehicle receiver : fleet.candidates(sender, radiusMetres)) {
            double metres = sender.distanceTo(receiver, nanos);
            if (metres <= radiusMetres && !receiver.equals(sender) && receiver.presentAt(nanos)) {
                arrivals.add(receiver, metres);
            }
        }
        // Apart from the short loop above, in which the CPU can wait for many vehicles' memory at once.
        for (int i = 0; i < arrivals.size; i++) {
            Vehicle receiver = arrivals.receivers[i];
            LinkState state = environment.state(environmentKey, sender, receiver, nanos, arrivals.metres[i]);
            arrivals.states[i] = state;
            arrivals.meanSnr[i] =
                    budget * environment.gain(environmentKey, sender, receiver, nanos, arrivals.metres[i], state);
        }
        Query query = fading.query().setTimeNanos(nanos);
        sender.describe(nanos, query.transmitter());
        for (int i = 0; i < arrivals.size; i++) {
            arrivals.receivers[i].describe(
                    nanos, path(query, arrivals.metres[i], arrivals.states[i]).receiver());
            arrivals.fading[i] = fading.power();
        }
    }

    /** An arrival's SNR at another instant of its frame. Only the fading changes in so short a time. */
    public double snrAt(Vehicle sender, Arrivals arrivals, int i, long nanos) {
        return arrivals.meanSnr[i] * fade(sender, arrivals.receivers[i], nanos, arrivals.states[i]);
    }

    /** One link's SNR. */
    public double snr(Vehicle sender, Vehicle receiver, long nanos) {
        double metres = sender.distanceTo(receiver, nanos);
        LinkState state = environment.state(environmentKey, sender, receiver, nanos, metres);
        return budget
                * environment.gain(environmentKey, sender, receiver, nanos, metres, state)
                * fade(sender, receiver, nanos, state);
    }

    private static Query path(Query query, double metres, LinkState state) {
        return query.setPathMetres(metres)
                .setBlocked(state == LinkState.BEHIND_BUILDING)
                .setBlockedByVehicle(state == LinkState.BEHIND_VEHICLE);
    }

    /** An arrival's taps during its frame. */
    public FrameChannel during(Vehicle sender, Arrivals arrivals, int i, long nanos) {
        Vehicle receiver = arrivals.receivers[i];
        Query query = describe(sender, receiver, nanos, arrivals.states[i]);
        return fading.taps()
                .during(
                        query,
                        (sender.distanceTo(receiver, nanos + airtimeNanos) - query.pathMetres())
                                / (airtimeNanos * 1e-9));
    }

    /** One link's SNR on each subcarrier. */
    public double[] spectrum(Vehicle sender, Vehicle receiver, long nanos) {
        double metres = sender.distanceTo(receiver, nanos);
        LinkState state = environment.state(environmentKey, sender, receiver, nanos, metres);
        double mean = budget * environment.gain(environmentKey, sender, receiver, nanos, metres, state);
        return DoubleStream.of(fading.taps().spectrum(describe(sender, receiver, nanos, state)))
                .map(power -> mean * power)
                .toArray();
    }

    private double fade(Vehicle sender, Vehicle receiver, long nanos, LinkState state) {
        describe(sender, receiver, nanos, state);
        return fading.power();
    }

    private Query describe(Vehicle sender, Vehicle receiver, long nanos, LinkState state) {
        Query query = path(fading.query().setTimeNanos(nanos), sender.distanceTo(receiver, nanos), state);
        sender.describe(nanos, query.transmitter());
        receiver.describe(nanos, query.receiver());
        return query;
    }
}
