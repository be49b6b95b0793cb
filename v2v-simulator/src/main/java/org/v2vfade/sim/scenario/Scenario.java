package org.v2vfade.sim.scenario;

import org.v2vfade.sim.random.Draws;

/** Everything that decides a result, for one sweep point. */
public record Scenario(
        long seed,
        long durationNanos,
        Sampling sampling,
        Channel channel,
        Radio radio,
        Traffic traffic,
        Topology topology) {
    public Scenario {
        if (durationNanos <= 0) {
            throw new IllegalArgumentException("the duration must be positive");
        }
    }

    /** The root of one replication's randomness. Sweep points share it, so a difference between them is not noise. */
    public long replicationSeed(int replication) {
        return Draws.key(Draws.ofSeed(seed, Draws.REPLICATION), replication);
    }

    public long startNanos() {
        return topology.startNanos();
    }

    public long endNanos() {
        return startNanos() + durationNanos;
    }

    public long airtimeNanos() {
        return radio.rate().airtimeNanos(traffic.frameBytes());
    }

    /** A model that is independent from instant to instant holds one gain for a frame, whatever the radio asks. */
    public boolean fadesWithinFrame() {
        return radio.followsFrame() && channel.provider().timeCorrelated();
    }
}
