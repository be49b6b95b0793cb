package org.v2vfade.sim.run;

import java.util.function.BooleanSupplier;
import java.util.function.DoubleConsumer;
import java.util.function.LongConsumer;
import java.util.function.LongToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.v2vfade.sim.channel.LinkChannel;
import org.v2vfade.sim.channel.Propagation;
import org.v2vfade.sim.event.EventQueue;
import org.v2vfade.sim.mac.Decoder;
import org.v2vfade.sim.mac.EdcaMac;
import org.v2vfade.sim.mac.IdealMac;
import org.v2vfade.sim.mac.Mac;
import org.v2vfade.sim.metrics.Fate;
import org.v2vfade.sim.metrics.Outcome;
import org.v2vfade.sim.metrics.PacketLog;
import org.v2vfade.sim.metrics.Recorder;
import org.v2vfade.sim.mobility.Fleet;
import org.v2vfade.sim.mobility.LegSource;
import org.v2vfade.sim.mobility.Position;
import org.v2vfade.sim.mobility.Vehicle;
import org.v2vfade.sim.mobility.VehicleId;
import org.v2vfade.sim.scenario.Link;
import org.v2vfade.sim.scenario.Network;
import org.v2vfade.sim.scenario.Scenario;
import org.v2vfade.sim.traffic.CamRules;
import org.v2vfade.sim.traffic.PeriodicSender;

/** Runs one replication. Its result depends on the scenario and its number alone. */
public final class Replication {
    private static final VehicleId TX = new VehicleId("tx", 0);
    private static final VehicleId RX = new VehicleId("rx", 1);

    private final Scenario scenario;
    private final int number;
    private final long seed;
    private final EventQueue events;
    private final Recorder recorder;
    private final Decoder decoder;

    /** The log, if there is one, hears of every attempt. An excerpt of one link is kept only if asked for. */
    public Replication(Scenario scenario, int number, @Nullable PacketLog log, boolean excerpt) {
        this.scenario = scenario;
        this.number = number;
        seed = scenario.replicationSeed(number);
        events = new EventQueue(scenario.startNanos());
        recorder = new Recorder(scenario, log, excerpt);
        decoder = new Decoder(scenario, seed);
    }

    /** Runs to the end, and now and then reports the share that is done. */
    public Outcome run(DoubleConsumer progress) {
        LongConsumer clock = nanos ->
                progress.accept(Math.min(1, (nanos - scenario.startNanos()) / (double) scenario.durationNanos()));
        if (scenario.setting() instanceof Link link) {
            run(link, clock);
        } else if (scenario.setting() instanceof Network network) {
            run(network, clock);
        }
        return recorder.finish();
    }

    private void run(Link link, LongConsumer clock) {
        LinkChannel channel = new LinkChannel(scenario, link, number);
        LongToDoubleFunction snrAt =
                nanos -> link.meanSnr() * channel.gain(nanos).power();
        CamRules cam = scenario.traffic().cam() ? new CamRules(seed, TX.number(), link.txSpeed()) : null;
        repeat(TX, () -> {
            long now = events.now();
            if (cam == null || cam.due(new Position(link.txSpeed() * now / 1e9, 0, 0), link.txSpeed(), 0)) {
                double fading = channel.gain(now).power();
                double snr = link.meanSnr() * fading;
                decoder.frame(TX.number(), now);
                Fate fate = decoder.survivesNoise(RX.number(), snr, snrAt) ? Fate.RECEIVED : Fate.WEAK;
                recorder.packet(now, TX, RX, link.distanceMetres(), fading, snr, fate);
            }
            return true;
        });
        events.run(clock);
    }

    private void run(Network network, LongConsumer clock) {
        try (LegSource legs = network.mobility().open(seed)) {
            Fleet fleet = new Fleet(events, legs, scenario.endNanos());
            Propagation propagation = new Propagation(scenario, network, fleet, seed);
            Mac mac = network.contention() == null
                    ? new IdealMac(events, propagation, decoder, recorder, network.rangeMetres())
                    : new EdcaMac(scenario, seed, events, propagation, decoder, recorder);
            fleet.onEntry(vehicle -> broadcast(vehicle, mac));
            events.run(clock);
            mac.finish();
        }
    }

    private void broadcast(Vehicle vehicle, Mac mac) {
        mac.enter(vehicle);
        CamRules cam = scenario.traffic().cam()
                ? new CamRules(seed, vehicle.id().number(), vehicle.leg().speed())
                : null;
        repeat(vehicle.id(), () -> {
            boolean present = vehicle.presentAt(events.now());
            if (present
                    && (cam == null
                            || cam.due(
                                    vehicle.position(events.now()),
                                    vehicle.leg().speedAt(events.now()),
                                    vehicle.leg().headingAt(events.now())))) {
                mac.send(vehicle);
            }
            return present;
        });
    }

    private void repeat(VehicleId sender, BooleanSupplier action) {
        PeriodicSender.start(
                events, seed, sender.number(), scenario.traffic().intervalNanos(), scenario.endNanos(), action);
    }
}
