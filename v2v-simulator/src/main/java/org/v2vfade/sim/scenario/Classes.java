package org.v2vfade.sim.scenario;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.v2vfade.sim.mobility.Kind;
import org.v2vfade.sim.mobility.VehicleId;

/**
 * A network's classes of vehicles.
 *
 * @param all the first is the class of every vehicle whose type names no other
 * @param named whether the scenario names any
 * @param listed tells the vehicles that the scenario lists
 */
public record Classes(List<VehicleClass> all, boolean named, Predicate<VehicleId> listed) {
    public static Classes only(VehicleClass usual) {
        return new Classes(List.of(usual), false, vehicle -> false);
    }

    public Kind kindOf(VehicleId vehicle) {
        String name = VehicleClass.nameOf(vehicle.type());
        int index = IntStream.range(0, all.size())
                .filter(i -> all.get(i).name().equals(name))
                .findFirst()
                .orElse(0);
        return new Kind(index, all.get(index).body(), listed.test(vehicle));
    }

    /** The highest SNR that any link has at a path gain of one. */
    public double greatestBudget() {
        return all.stream()
                        .filter(VehicleClass::sends)
                        .mapToDouble(VehicleClass::budget)
                        .max()
                        .orElse(1)
                * all.stream().mapToDouble(VehicleClass::antennaGain).max().orElseThrow();
    }
}
