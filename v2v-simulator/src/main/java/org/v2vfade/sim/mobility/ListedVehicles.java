package org.v2vfade.sim.mobility;

import java.util.Comparator;
import java.util.List;

/** The vehicles that a scenario lists. */
public final class ListedVehicles implements Mobility {
    private final int vehicles;
    private final List<Leg> legs;

    public ListedVehicles(List<Route> routes) {
        vehicles = routes.size();
        legs = routes.stream()
                .flatMap(route -> route.legs().stream())
                .sorted(Comparator.comparingLong(Leg::startNanos))
                .toList();
    }

    @Override
    public int vehicles() {
        return vehicles;
    }

    @Override
    public LegSource open(long seed) {
        return LegSource.of(legs);
    }
}
