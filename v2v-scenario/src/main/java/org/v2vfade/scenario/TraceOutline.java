package org.v2vfade.scenario;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.v2vfade.sim.mobility.Leg;
import org.v2vfade.sim.mobility.LegSource;
import org.v2vfade.sim.mobility.Mobility;
import org.v2vfade.sim.mobility.Projection;
import org.v2vfade.sim.mobility.VehicleId;
import org.v2vfade.sim.scenario.Scenario;
import org.v2vfade.traces.Trace;

/**
 * What the estimates need to know of a trace and the vehicles beside it, over the time that one sweep point ran. It
 * stands in for them in a merge, and has no motion.
 *
 * @param slowest the speed of the slowest vehicle
 * @param slowestLink the speed of the faster end of the slowest link
 */
record TraceOutline(int vehicles, Set<String> types, long startNanos, long endNanos, double slowest, double slowestLink)
        implements Trace {
    /** Empty if the scenario has no trace. */
    static Optional<TraceOutline> of(Scenario scenario) {
        long end = scenario.endNanos();
        return scenario.topology().motion() instanceof Mobility motion
                        && !motion.format().isEmpty()
                ? Optional.of(new TraceOutline(
                        motion.vehicles(),
                        motion.types(),
                        scenario.startNanos(),
                        end,
                        motion.slowestSpeed(end),
                        motion.slowestLinkSpeed(end)))
                : Optional.empty();
    }

    /** Of a trace that cannot be read, and may have any of some types. */
    static TraceOutline unknown(Set<String> types) {
        return new TraceOutline(0, types, 0, Leg.FOREVER, 0, 0);
    }

    @Override
    public double slowestSpeed(long untilNanos) {
        return slowest;
    }

    @Override
    public double slowestLinkSpeed(long untilNanos) {
        return slowestLink;
    }

    @Override
    public Optional<Projection> projection() {
        return Optional.empty();
    }

    @Override
    public boolean has(VehicleId vehicle) {
        return false;
    }

    @Override
    public LegSource open(long seed) {
        return LegSource.of(List.of());
    }
}
