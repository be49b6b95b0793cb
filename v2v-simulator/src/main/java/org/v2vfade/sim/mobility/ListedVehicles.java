package org.v2vfade.sim.mobility;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;

/** The vehicles that a scenario lists. */
public final class ListedVehicles implements Mobility {
    private final Map<Long, String> types;
    private final List<Leg> legs;
    private final int vehicles;

    public ListedVehicles(List<Route> routes) {
        legs = routes.stream()
                .flatMap(route -> route.legs().stream())
                .sorted(Comparator.comparingLong(Leg::startNanos))
                .toList();
        types = legs.stream()
                .map(Leg::vehicle)
                .collect(Collectors.toMap(VehicleId::number, VehicleId::type, (first, same) -> first));
        vehicles = routes.size();
    }

    @Override
    public int vehicles() {
        return vehicles;
    }

    @Override
    public double slowestLinkSpeed(long untilNanos) {
        return legs.stream()
                .filter(leg -> leg.startNanos() < untilNanos)
                .collect(Collectors.toMap(Leg::vehicle, Leg::speed, Math::min))
                .values()
                .stream()
                .sorted()
                .skip(1)
                .findFirst()
                .orElse(Double.POSITIVE_INFINITY);
    }

    @Override
    public LegSource open(long seed) {
        return LegSource.of(legs);
    }

    @Override
    public Set<String> types() {
        return new TreeSet<>(types.values());
    }

    @Override
    public boolean has(VehicleId vehicle) {
        return types.containsKey(vehicle.number());
    }

    @Override
    public List<Position> listedAt(long nanos) {
        return legs.stream()
                .filter(leg -> leg.startNanos() <= nanos && nanos < leg.endNanos())
                .map(leg -> leg.between(nanos, leg.endNanos()).from())
                .toList();
    }
}
