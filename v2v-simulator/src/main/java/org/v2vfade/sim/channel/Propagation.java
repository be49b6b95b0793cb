package org.v2vfade.sim.channel;

import org.v2vfade.api.Query;
import org.v2vfade.sim.mobility.Fleet;
import org.v2vfade.sim.mobility.Vehicle;
import org.v2vfade.sim.scenario.Network;
import org.v2vfade.sim.scenario.Radio;

/** Carries a frame from its sender to the vehicles around it. Propagation takes no time. */
public final class Propagation {
    private final Network network;
    private final double budget;
    private final Fleet fleet;
    private final Fading fading;

    public Propagation(Network network, Radio radio, Fleet fleet, Fading fading) {
        this.network = network;
        this.budget = radio.budget();
        this.fleet = fleet;
        this.fading = fading;
    }

    /** Fills the arrivals with every other vehicle within a radius. */
    public void radiate(Vehicle sender, long nanos, double radiusMetres, Arrivals arrivals) {
        arrivals.clear();
        Query query = fading.query().setTimeNanos(nanos).setBlocked(network.blocked());
        sender.describe(nanos, query.transmitter());
        for (Vehicle receiver : fleet.candidates(sender, radiusMetres)) {
            double metres = sender.distanceTo(receiver, nanos);
            if (metres <= radiusMetres && !receiver.equals(sender) && receiver.presentAt(nanos)) {
                receiver.describe(nanos, query.setPathMetres(metres).receiver());
                arrivals.add(
                        receiver,
                        metres,
                        budget * network.pathLoss().gain(metres),
                        fading.gain().power());
            }
        }
    }
}
