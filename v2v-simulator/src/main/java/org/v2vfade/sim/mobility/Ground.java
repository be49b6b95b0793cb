package org.v2vfade.sim.mobility;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The z of the ground near a motion's roads: that of the lowest vehicle in the nearest square that has had one. */
public final class Ground {
    private static final double SQUARE_METRES = 10;

    private final Map<List<Long>, Position> lowest = new HashMap<>();

    /** Reads the whole motion, which must end. */
    public Ground(Mobility roads) {
        try (LegSource legs = roads.open(0)) {
            for (Leg leg = legs.next(); leg != null; leg = legs.next()) {
                add(leg.from());
                add(leg.to());
            }
        }
    }

    private void add(Position place) {
        lowest.merge(
                List.of(Math.round(place.x() / SQUARE_METRES), Math.round(place.y() / SQUARE_METRES)),
                place,
                (one, other) -> other.z() < one.z() ? other : one);
    }

    public double z(double x, double y) {
        return lowest.values().stream()
                .min(Comparator.<Position>comparingDouble(place -> Math.hypot(place.x() - x, place.y() - y))
                        .thenComparingDouble(Position::z))
                .map(Position::z)
                .orElse(0.0);
    }
}
