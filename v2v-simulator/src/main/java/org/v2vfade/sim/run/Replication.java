package org.v2vfade.sim.run;

import java.util.List;
import java.util.function.DoubleConsumer;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;
import org.v2vfade.sim.channel.Fading;
import org.v2vfade.sim.channel.LinkChannel;
import org.v2vfade.sim.channel.Propagation;
import org.v2vfade.sim.event.EventQueue;
import org.v2vfade.sim.mac.Decoder;
import org.v2vfade.sim.mac.IdealMac;
import org.v2vfade.sim.mac.Mac;
import org.v2vfade.sim.metrics.PacketLog;
import org.v2vfade.sim.metrics.Recorder;
import org.v2vfade.sim.metrics.Tally;
import org.v2vfade.sim.mobility.Fleet;
import org.v2vfade.sim.mobility.LegSource;
import org.v2vfade.sim.mobility.VehicleId;
import org.v2vfade.sim.scenario.Link;
import org.v2vfade.sim.scenario.Network;
import org.v2vfade.sim.scenario.Scenario;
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

    private Replication(Scenario scenario, int number, @Nullable PacketLog log) {
        this.scenario = scenario;
        this.number = number;
        seed = scenario.replicationSeed(number);
        events = new EventQueue(scenario.startNanos());
        recorder = new Recorder(scenario, log);
        decoder = new Decoder(scenario.radio().errorModel(), seed);
    }

    /** Runs to the end, and now and then reports the share that is done. */
    public static List<Tally> run(Scenario scenario, int number, @Nullable PacketLog log, DoubleConsumer progress) {
        Replication replication = new Replication(scenario, number, log);
        LongConsumer clock =
                nanos -> progress.accept((nanos - scenario.startNanos()) / (double) scenario.durationNanos());
        if (scenario.setting() instanceof Link link) {
            replication.run(link, clock);
        } else if (scenario.setting() instanceof Network network) {
            replication.run(network, clock);
        }
        return replication.recorder.tallies();
    }

    private void run(Link link, LongConsumer clock) {
        LinkChannel channel = new LinkChannel(scenario, link, number);
        PeriodicSender.start(events, seed, TX.number(), scenario.traffic().intervalNanos(), scenario.endNanos(), () -> {
            long now = events.now();
            double fading = channel.gain(now).power();
            double snr = link.meanSnr() * fading;
            boolean received = decoder.receives(decoder.frameKey(TX.number(), now), RX.number(), snr);
            recorder.attempt(now, TX, RX, link.distanceMetres(), fading, snr, received);
            return true;
        });
        events.run(clock);
    }

    private void run(Network network, LongConsumer clock) {
        try (LegSource legs = network.mobility().open(seed)) {
            Fleet fleet = new Fleet(events, legs, scenario.endNanos());
            Propagation propagation =
                    new Propagation(network, scenario.radio(), fleet, new Fading(scenario.channel(), seed));
            Mac mac = new IdealMac(events, propagation, decoder, recorder, network.rangeMetres());
            fleet.onEntry(vehicle -> PeriodicSender.start(
                    events,
                    seed,
                    vehicle.id().number(),
                    scenario.traffic().intervalNanos(),
                    scenario.endNanos(),
                    () -> {
                        boolean present = vehicle.presentAt(events.now());
                        if (present) {
                            mac.send(vehicle);
                        }
                        return present;
                    }));
            events.run(clock);
        }
    }
}
