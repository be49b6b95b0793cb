package org.v2vfade.sim.scenario;

import java.util.List;
import java.util.function.Function;
import org.v2vfade.sim.mobility.Kind;
import org.v2vfade.sim.mobility.VehicleId;

/**
 * A network's classes of vehicles.
 *
 * @param all the first is the class of every vehicle whose type names no other
 * @param kinds gives each vehicle its class and its body
 */
public record Classes(List<VehicleClass> all, Function<VehicleId, Kind> kinds) {
    public static Classes only(VehicleClass usual) {
        return new Classes(List.of(usual), vehicle -> Kind.CAR);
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
