package org.v2vfade.sim.run;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.LongStream;
import org.v2vfade.sim.channel.LinkChannel;
import org.v2vfade.sim.channel.Propagation;
import org.v2vfade.sim.event.EventQueue;
import org.v2vfade.sim.metrics.Excerpt;
import org.v2vfade.sim.mobility.Fleet;
import org.v2vfade.sim.mobility.LegSource;
import org.v2vfade.sim.mobility.Position;
import org.v2vfade.sim.mobility.Vehicle;
import org.v2vfade.sim.scenario.Link;
import org.v2vfade.sim.scenario.Network;
import org.v2vfade.sim.scenario.Scenario;

/**
 * A second look at replication 0 around an excerpt's first packet. The channel is a pure function of the motion, so
 * only the motion has to be run again.
 */
public final class Replay {
    private static final int SAMPLES = 600;
    private static final double CYCLES_SHOWN = 25;

    /** A link's linear SNR at an instant. */
    public record Sample(long nanos, double snr) {}

    private final Scenario scenario;
    private final Excerpt excerpt;
    private final long anchorNanos;
    private final List<Sample> curve = new ArrayList<>();
    private final Map<String, Position> positions = new LinkedHashMap<>();

    public Replay(Scenario scenario, Excerpt excerpt) {
        this.scenario = scenario;
        this.excerpt = excerpt;
        anchorNanos = excerpt.packets().isEmpty()
                ? scenario.startNanos()
                : excerpt.packets().get(0).nanos();
        if (scenario.setting() instanceof Link link) {
            LinkChannel channel = new LinkChannel(scenario, link, 0);
            times(link.txSpeed() + link.rxSpeed())
                    .forEach(nanos -> curve.add(new Sample(
                            nanos, link.meanSnr() * channel.gain(nanos).power())));
        } else if (scenario.setting() instanceof Network network) {
            replay(network);
        }
    }

    /** The link's SNR over a few dozen fades. Empty for a model that has no course in time. */
    public List<Sample> curve() {
        return curve;
    }

    /** Where a network's vehicles were. */
    public Map<String, Position> positions() {
        return positions;
    }

    public long anchorNanos() {
        return anchorNanos;
    }

    /** Starts a little before the first packet, but not so early that an unrecorded one would be in view. */
    private LongStream times(double speeds) {
        if (excerpt.packets().isEmpty() || !scenario.channel().provider().timeCorrelated()) {
            return LongStream.empty();
        }
        long interval = scenario.traffic().intervalNanos();
        long recorded = excerpt.packets().get(excerpt.packets().size() - 1).nanos() - anchorNanos + interval / 2;
        double window = Math.min(
                (double) recorded, CYCLES_SHOWN * scenario.channel().settings().wavelengthMetres() / speeds * 1e9);
        long from = anchorNanos - (long) Math.min(window / 3, interval / 2.0);
        return LongStream.concat(
                        LongStream.rangeClosed(0, SAMPLES).map(i -> from + (long) (window * i / SAMPLES)),
                        excerpt.packets().stream()
                                .mapToLong(Excerpt.Packet::nanos)
                                .filter(nanos -> nanos <= from + window))
                .filter(nanos -> nanos >= scenario.startNanos())
                .sorted();
    }

    private void replay(Network network) {
        long seed = scenario.replicationSeed(0);
        long lastNanos = excerpt.packets().stream()
                .mapToLong(Excerpt.Packet::nanos)
                .max()
                .orElse(anchorNanos);
        try (LegSource legs = network.mobility().open(seed)) {
            EventQueue events = new EventQueue(scenario.startNanos());
            Fleet fleet = new Fleet(
                    events,
                    legs,
                    Math.min(scenario.endNanos(), lastNanos + scenario.traffic().intervalNanos()));
            Propagation propagation = new Propagation(scenario, network, fleet, seed);
            events.at(anchorNanos, EventQueue.Priority.SEND, () -> {
                Map<String, Vehicle> present = new LinkedHashMap<>();
                fleet.present().forEach(vehicle -> present.put(vehicle.id().name(), vehicle));
                present.forEach((name, vehicle) -> positions.put(name, vehicle.position(anchorNanos)));
                Vehicle tx = present.get(excerpt.tx());
                Vehicle rx = present.get(excerpt.rx());
                if (tx != null && rx != null) {
                    times(tx.leg().speed() + rx.leg().speed())
                            .forEach(nanos -> events.at(Math.max(nanos, anchorNanos), EventQueue.Priority.SENSE, () -> {
                                if (tx.presentAt(nanos) && rx.presentAt(nanos)) {
                                    curve.add(new Sample(nanos, propagation.snr(tx, rx, nanos)));
                                }
                            }));
                }
            });
            events.run(nanos -> {});
        }
    }
}
