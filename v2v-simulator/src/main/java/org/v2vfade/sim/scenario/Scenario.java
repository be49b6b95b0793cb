package org.v2vfade.sim.scenario;

import java.util.List;
import java.util.stream.Stream;
import org.v2vfade.radio.random.Draws;

/** Everything that decides a result, for one sweep point. */
public record Scenario(
        long seed,
        long durationNanos,
        Sampling sampling,
        Channel channel,
        Radio radio,
        Traffic traffic,
        Topology topology,
        Output output) {
    public Scenario {
        if (durationNanos <= 0) {
            throw new IllegalArgumentException("the duration must be positive");
        }
    }

    /** The root of one replication's randomness. Sweep points share it, so a difference between them is not noise. */
    public long replicationSeed(int replication) {
        return Draws.key(Draws.ofSeed(seed, Draws.REPLICATION), replication);
    }

    /** For work that only a link scenario has. */
    public Link link() {
        return topology.link().orElseThrow();
    }

    public long startNanos() {
        return topology.motion().startNanos();
    }

    public long endNanos() {
        return startNanos() + durationNanos;
    }

    public long airtimeNanos() {
        return radio.rate().airtimeNanos(traffic.frameBytes());
    }

    /** A model that is independent from instant to instant holds one gain for a frame, whatever the radio asks. */
    public boolean fadesWithinFrame() {
        return radio.receiver().followsFrame() && channel.timeCorrelated();
    }

    /** The classes of its vehicles, in the order of their indices. A link has one. */
    public List<VehicleClass> classes() {
        return topology.match(
                link -> List.of(VehicleClass.usual(radio, traffic, AccessCategory.BEST_EFFORT)),
                network -> network.classes().all());
    }

    /** This with the radio and the traffic of one class, as its frames see it. */
    public Scenario as(VehicleClass sender) {
        return new Scenario(seed, durationNanos, sampling, channel, sender.radio(), sender.traffic(), topology, output);
    }

    /** The classes that send. */
    public Stream<VehicleClass> senders() {
        return classes().stream().filter(VehicleClass::sends);
    }

    public long longestAirtimeNanos() {
        return senders().mapToLong(VehicleClass::airtimeNanos).max().orElse(airtimeNanos());
    }

    /** The greatest jitter of any sender. */
    public long jitterNanos() {
        return senders()
                .mapToLong(sender -> sender.traffic().jitterNanos())
                .max()
                .orElse(0);
    }

    public long shortestIntervalNanos() {
        return senders()
                .mapToLong(sender -> sender.traffic().intervalNanos())
                .min()
                .orElse(traffic.intervalNanos());
    }
}
