package org.v2vfade.sim.mobility;

import java.util.List;
import java.util.Set;

/** A motion from a later instant on, as after a warm-up. Each vehicle keeps the distance that it has travelled. */
public record LateStart(Mobility whole, long startNanos) implements Mobility {
    @Override
    public int vehicles() {
        return whole.vehicles();
    }

    @Override
    public String format() {
        return whole.format();
    }

    @Override
    public double slowestSpeed(long untilNanos) {
        return whole.slowestSpeed(untilNanos);
    }

    @Override
    public long endNanos() {
        return whole.endNanos();
    }

    @Override
    public long usualEndNanos() {
        return whole.usualEndNanos() > startNanos ? whole.usualEndNanos() : Leg.FOREVER;
    }

    @Override
    public LegSource open(long seed) {
        LegSource all = whole.open(seed);
        LegSource late = () -> {
            Leg leg = all.next();
            while (leg != null && leg.endNanos() <= startNanos) {
                leg = all.next();
            }
            return leg == null || leg.startNanos() >= startNanos ? leg : leg.between(startNanos, leg.endNanos());
        };
        return late.closing(all);
    }

    @Override
    public double slowestLinkSpeed(long untilNanos) {
        return whole.slowestLinkSpeed(untilNanos);
    }

    @Override
    public double rmsSpeed(long untilNanos) {
        return whole.rmsSpeed(untilNanos);
    }

    @Override
    public Set<String> types() {
        return whole.types();
    }

    @Override
    public boolean has(VehicleId vehicle) {
        return whole.has(vehicle);
    }

    @Override
    public List<Position> listedAt(long nanos) {
        return whole.listedAt(nanos);
    }
}
