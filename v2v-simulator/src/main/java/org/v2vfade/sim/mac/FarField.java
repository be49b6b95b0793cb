package org.v2vfade.sim.mac;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.v2vfade.sim.channel.Propagation;
import org.v2vfade.sim.mobility.Vehicle;
import org.v2vfade.sim.scenario.Network;
import org.v2vfade.sim.scenario.Scenario;
import org.v2vfade.sim.scenario.VehicleClass;

/**
 * The senders beyond the near radius, as a steady power at each station: each one's mean SNR times its share of the
 * time on the air.
 */
final class FarField {
    private static final long REFRESH_NANOS = 1_000_000_000;

    /**
     * A vehicle's share is measured over at least this long, and until then is that of a vehicle that keeps its speed.
     */
    private static final class Activity {
        long sinceNanos = -1;
        long frames;
        double share;
    }

    private final Propagation propagation;
    private final Network.Contention contention;
    private final List<VehicleClass> classes;
    private Activity[] bySlot = new Activity[0];

    FarField(Scenario scenario, Network.Contention contention, Propagation propagation) {
        this.propagation = propagation;
        this.contention = contention;
        classes = scenario.classes();
    }

    void enter(Vehicle vehicle) {
        bySlot = vehicle.slot() < bySlot.length ? bySlot : Arrays.copyOf(bySlot, 2 * vehicle.slot() + 1);
        bySlot[vehicle.slot()] = new Activity();
        bySlot[vehicle.slot()].share = steadyShare(vehicle);
    }

    private double steadyShare(Vehicle vehicle) {
        VehicleClass own = classes.get(vehicle.classIndex());
        double nanos = own.traffic().intervalNanos()
                * own.traffic().steadyIntervals(vehicle.leg().speed());
        return own.sends() ? Math.min(1, own.airtimeNanos() / nanos) : 0;
    }

    void sent(Vehicle sender, long now) {
        Activity activity = bySlot[sender.slot()];
        activity.frames++;
        if (activity.sinceNanos < 0 || now - activity.sinceNanos >= REFRESH_NANOS) {
            activity.share = activity.sinceNanos < 0
                    ? steadyShare(sender)
                    : (double) activity.frames
                            * classes.get(sender.classIndex()).airtimeNanos()
                            / (double) (now - activity.sinceNanos);
            activity.sinceNanos = now;
            activity.frames = 0;
        }
    }

    /** Gives a station its background, unless that is under a second old. */
    void refresh(Vehicle vehicle, Station station, long now) {
        if (now >= station.backgroundExpiry) {
            ToDoubleFunction<Vehicle> share = sender -> bySlot[sender.slot()].share;
            double snr =
                    propagation.meanSnrFrom(vehicle, now, contention.nearMetres(), contention.reachMetres(), share);
            station.setBackground(snr, now);
            station.backgroundExpiry = now + REFRESH_NANOS;
        }
    }
}
