package org.v2vfade.sim.mobility;

import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A trace or a generated road with listed vehicles, such as roadside units, beside it. The first sets the run's span.
 */
public record Joined(Mobility road, Mobility listed) implements Mobility {
    @Override
    public int vehicles() {
        return road.vehicles() + listed.vehicles();
    }

    @Override
    public String format() {
        return road.format();
    }

    @Override
    public double slowestSpeed(long untilNanos) {
        return Math.min(road.slowestSpeed(untilNanos), listed.slowestSpeed(untilNanos));
    }

    @Override
    public long startNanos() {
        return road.startNanos();
    }

    @Override
    public long endNanos() {
        return road.endNanos();
    }

    @Override
    public long usualEndNanos() {
        return road.usualEndNanos();
    }

    @Override
    public LegSource open(long seed) {
        LegSource onRoad = road.open(seed);
        return LegSource.merge(List.of(onRoad, listed.open(seed))).closing(onRoad);
    }

    @Override
    public double slowestLinkSpeed(long untilNanos) {
        return Math.min(road.slowestLinkSpeed(untilNanos), listed.slowestLinkSpeed(untilNanos));
    }

    @Override
    public double rmsSpeed(long untilNanos) {
        return road.rmsSpeed(untilNanos);
    }

    @Override
    public boolean generated() {
        return road.generated();
    }

    @Override
    public double ringMetres() {
        return road.ringMetres();
    }

    @Override
    public Set<String> types() {
        return Stream.concat(road.types().stream(), listed.types().stream())
                .collect(Collectors.toCollection(TreeSet::new));
    }

    @Override
    public boolean has(VehicleId vehicle) {
        return road.has(vehicle) || listed.has(vehicle);
    }

    @Override
    public List<Position> listedAt(long nanos) {
        return listed.listedAt(nanos);
    }
}
