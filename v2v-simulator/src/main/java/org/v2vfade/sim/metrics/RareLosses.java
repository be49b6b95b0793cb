package org.v2vfade.sim.metrics;

import org.v2vfade.sim.scenario.Network;
import org.v2vfade.sim.scenario.Scenario;

/**
 * Some losses come in lumps that are too rare to show in the spread of a few replications. The intervals leave room for
 * one more such lump.
 */
final class RareLosses {
    private static final int MANY_CLASHES = 100;

    private final double vehicles;
    private final double links;

    /** The chance that two senders' offsets clash, which may cost both of them every frame of a replication. */
    private final double clash;

    /** The share of a replication's attempts that one link spends in one lasting state, such as a deep fade. */
    private final double oneState;

    RareLosses(Scenario scenario) {
        vehicles = scenario.setting().vehicles();
        links = Math.max(1, vehicles * (vehicles - 1) / 2);
        clash = scenario.setting() instanceof Network network && network.contention() != null
                ? Math.min(1, 2.0 * scenario.airtimeNanos() / scenario.traffic().intervalNanos())
                : 0;
        oneState = Batches.lasting(scenario).isPresent() ? 1 / links / Batches.states(scenario) : 0;
    }

    /** That room, as a share of all attempts. */
    double share(int replications) {
        double oneClash = replications * links * clash > MANY_CLASHES
                ? 0
                : Math.min((vehicles - 1) * clash, 2 / vehicles / replications);
        return Math.max(oneClash, oneState / (replications + 1));
    }
}
