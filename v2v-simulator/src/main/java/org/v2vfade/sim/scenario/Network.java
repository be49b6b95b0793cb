package org.v2vfade.sim.scenario;

import org.v2vfade.sim.mobility.Mobility;
import org.v2vfade.sim.radio.PathLoss;

/**
 * Many vehicles that all broadcast.
 *
 * @param rangeMetres receivers up to this far from the sender count in the metrics
 * @param blocked whether the path-loss model stands for a path with no line of sight
 */
public record Network(Mobility mobility, PathLoss pathLoss, boolean blocked, double rangeMetres) implements Setting {
    @Override
    public int vehicles() {
        return mobility.vehicles();
    }
}
