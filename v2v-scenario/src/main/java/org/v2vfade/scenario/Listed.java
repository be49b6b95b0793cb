package org.v2vfade.scenario;

import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.v2vfade.sim.mobility.Mobility;
import org.v2vfade.sim.mobility.Position;
import org.v2vfade.sim.mobility.VehicleId;

/**
 * The vehicles that a scenario lists.
 *
 * @param units by the numbers of their ids
 */
record Listed(Mobility mobility, Map<Long, Unit> units) {
    /**
     * Where one of them stands.
     *
     * @param roadZ that of the nearest road at its start
     * @param groundUnderMount present if the scenario gives its antenna's z
     * @param lowest the least height of its antenna above the ground, along its route
     */
    record Unit(
            String name,
            Position start,
            double roadZ,
            OptionalDouble groundUnderMount,
            double lowest,
            double highest) {}

    OptionalDouble groundUnderMount(VehicleId vehicle) {
        return Optional.ofNullable(units.get(vehicle.number()))
                .map(Unit::groundUnderMount)
                .orElse(OptionalDouble.empty());
    }
}
