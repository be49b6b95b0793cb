package org.v2vfade.sim.scenario;

import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.v2vfade.sim.environment.Environment;
import org.v2vfade.sim.event.EventQueue;
import org.v2vfade.sim.mobility.Fleet;
import org.v2vfade.sim.mobility.LegSource;
import org.v2vfade.sim.mobility.Mobility;

/**
 * Many vehicles that all broadcast.
 *
 * @param rangeMetres receivers up to this far from the sender count in the metrics
 * @param binMetres the width of the bins in which they are counted
 * @param contention EDCA's settings, or null for the ideal MAC
 */
public record Network(
        Mobility mobility,
        Environment environment,
        Classes classes,
        double rangeMetres,
        double binMetres,
        @Nullable Contention contention)
        implements Topology {
    /**
     * Contention by EDCA.
     *
     * @param reachMetres a sender interferes this far; at least the range
     * @param nearMetres its frames are followed one by one this far, and beyond that only as their mean power
     */
    public record Contention(double reachMetres, double nearMetres, Thresholds thresholds) {}

    @Override
    public <T> T match(Function<Link, T> ifLink, Function<Network, T> ifNetwork) {
        return ifNetwork.apply(this);
    }

    @Override
    public int directions() {
        return 2;
    }

    @Override
    public boolean contended() {
        return contention != null;
    }

    @Override
    public boolean usesBudget() {
        return true;
    }

    @Override
    public boolean blocked() {
        return environment.alwaysBlocked();
    }

    @Override
    public double memoryMetres() {
        return environment.memoryMetres();
    }

    /** Follows the motion of one replication. */
    public Fleet fleet(EventQueue events, LegSource legs, long endNanos) {
        return new Fleet(events, legs, endNanos, classes.kinds(), mobility.ringMetres());
    }
}
