package org.v2vfade.sim.run;

import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;
import org.v2vfade.sim.channel.Propagation;
import org.v2vfade.sim.event.EventQueue;
import org.v2vfade.sim.mac.Mac;
import org.v2vfade.sim.metrics.Recorder;
import org.v2vfade.sim.mobility.Fleet;
import org.v2vfade.sim.mobility.Leg;
import org.v2vfade.sim.mobility.LegSource;
import org.v2vfade.sim.mobility.Position;
import org.v2vfade.sim.mobility.Vehicle;
import org.v2vfade.sim.mobility.VehicleId;
import org.v2vfade.sim.scenario.Network;
import org.v2vfade.sim.scenario.Scenario;
import org.v2vfade.sim.scenario.Traffic;

/** Vehicles that move, and broadcast unless they only listen. */
final class NetworkRun implements TopologyRun {
    private final Scenario scenario;
    private final Network network;
    private final long seed;
    private final EventQueue events;
    private @Nullable Fleet fleet;
    private @Nullable Propagation propagation;

    NetworkRun(Scenario scenario, Network network, int number, EventQueue events) {
        this.scenario = scenario;
        this.network = network;
        this.events = events;
        seed = scenario.replicationSeed(number);
    }

    @Override
    public void run(Recorder recorder, LongConsumer clock) {
        try (LegSource legs = network.mobility().open(seed)) {
            fleet = network.fleet(events, legs, scenario.endNanos());
            propagation = new Propagation(scenario, network, fleet, seed);
            if (recorder.logs()) {
                propagation.keepPositions();
            }
            Mac mac = Mac.of(scenario, network, seed, events, propagation, recorder);
            fleet.onEntry(vehicle -> broadcast(vehicle, mac));
            fleet.onEntry(vehicle -> watch(vehicle, recorder));
            events.run(clock);
            mac.finish();
        }
    }

    private Fleet fleet() {
        return Objects.requireNonNull(fleet, "the run has not begun");
    }

    private boolean sends(Vehicle vehicle) {
        return network.classes().all().get(vehicle.classIndex()).sends();
    }

    private void watch(Vehicle vehicle, Recorder recorder) {
        long next = events.now() + recorder.lookNanos();
        if (sends(vehicle) && next < scenario.endNanos()) {
            events.at(next, EventQueue.Priority.SENSE, () -> {
                if (recorder.look(vehicle, next, () -> fleet().candidates(vehicle, network.countedMetres()))) {
                    watch(vehicle, recorder);
                }
            });
        }
    }

    private void broadcast(Vehicle vehicle, Mac mac) {
        mac.enter(vehicle);
        if (!sends(vehicle)) {
            return;
        }
        Traffic traffic = network.classes().all().get(vehicle.classIndex()).traffic();
        double checks = traffic.steadyIntervals(vehicle.leg().speed());
        CamRules cam = traffic.cam() ? new CamRules(seed, vehicle.number(), checks) : null;
        Runnable send = PeriodicSender.jittered(events, seed, vehicle.number(), traffic, () -> {
            if (vehicle.presentAt(events.now())) {
                mac.send(vehicle);
            }
        });
        PeriodicSender.start(events, seed, vehicle.number(), traffic.intervalNanos(), scenario.endNanos(), () -> {
            long now = events.now();
            boolean present = vehicle.presentAt(now);
            Leg leg = vehicle.leg();
            if (present && (cam == null || cam.due(vehicle.position(now), leg.speedAt(now), leg.headingAt(now)))) {
                send.run();
            }
            return present;
        });
    }

    @Override
    public Optional<CloseUpRecorder.Probe> probe(VehicleId tx, VehicleId rx, long nanos) {
        return find(tx).flatMap(sender -> find(rx).map(receiver -> probe(sender, receiver, nanos)));
    }

    private CloseUpRecorder.Probe probe(Vehicle tx, Vehicle rx, long nanos) {
        Propagation own = Objects.requireNonNull(propagation);
        return new CloseUpRecorder.Probe(
                2 * own.fadingSpeed((tx.leg().speed() + rx.leg().speed()) / 2),
                at -> tx.presentAt(at) && rx.presentAt(at) ? own.snr(tx, rx, at) : Double.NaN,
                at -> own.spectrum(tx, rx, at),
                List.of(tx.position(nanos), rx.position(nanos)));
    }

    private Optional<Vehicle> find(VehicleId id) {
        return fleet().present()
                .filter(vehicle -> vehicle.number() == id.number())
                .findFirst();
    }

    @Override
    public List<Position> places(long nanos) {
        return fleet().present().map(vehicle -> vehicle.position(nanos)).toList();
    }

    /** The sender with the lowest number that has a receiver, and the receiver that is nearest to half the range. */
    @Override
    public List<VehicleId> typicalLink(long nanos) {
        Fleet all = fleet();
        for (Vehicle sender : all.present()
                .filter(this::sends)
                .sorted(Comparator.comparingLong(Vehicle::number))
                .toList()) {
            Optional<Vehicle> receiver = all.candidates(sender, network.countedMetres()).stream()
                    .filter(other -> !other.equals(sender)
                            && other.presentAt(nanos)
                            && sender.distanceTo(other, nanos) <= network.countedMetres())
                    .min(Comparator.<Vehicle>comparingDouble(
                                    other -> Math.abs(sender.distanceTo(other, nanos) - network.rangeMetres() / 2))
                            .thenComparingLong(Vehicle::number));
            if (receiver.isPresent()) {
                return List.of(sender.id(), receiver.get().id());
            }
        }
        return List.of();
    }
}
