package org.v2vfade.sim.scenario;

import org.jspecify.annotations.Nullable;
import org.v2vfade.sim.environment.Environment;
import org.v2vfade.sim.mobility.Mobility;

/**
 * Many vehicles that all broadcast.
 *
 * @param rangeMetres receivers up to this far from the sender count in the metrics
 * @param contention EDCA's settings, or null for the ideal MAC
 */
public record Network(
        Mobility mobility,
        Environment environment,
        double rangeMetres,
        @Nullable Contention contention) implements Setting {
    /**
     * Contention by EDCA.
     *
     * @param reachMetres a frame is carried this far; at least the range
     */
    public record Contention(AccessCategory category, double reachMetres, Thresholds thresholds) {}

    @Override
    public int vehicles() {
        return mobility.vehicles();
    }
}
