package org.v2vfade.sim.mobility;

import java.util.List;

/** A trace with listed vehicles, such as roadside units, beside it. The trace sets the run's span. */
public record Joined(Mobility trace, Mobility listed) implements Mobility {
    @Override
    public int vehicles() {
        return trace.vehicles() + listed.vehicles();
    }

    @Override
    public String format() {
        return trace.format();
    }

    @Override
    public double slowestSpeed(long untilNanos) {
        return Math.min(trace.slowestSpeed(untilNanos), listed.slowestSpeed(untilNanos));
    }

    @Override
    public long startNanos() {
        return trace.startNanos();
    }

    @Override
    public long endNanos() {
        return trace.endNanos();
    }

    @Override
    public long usualEndNanos() {
        return trace.usualEndNanos();
    }

    @Override
    public LegSource open(long seed) {
        LegSource traced = trace.open(seed);
        return LegSource.merge(List.of(traced, listed.open(seed))).closing(traced);
    }

    @Override
    public double rmsSpeed(long untilNanos) {
        return trace.rmsSpeed(untilNanos);
    }
}
