package org.v2vfade.scenario;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.v2vfade.scenario.document.Section;
import org.v2vfade.sim.mobility.Body;
import org.v2vfade.sim.scenario.VehicleClass;

/**
 * The sizes of vehicles. What a class leaves out is a car's, or in a trace that of the SUMO class in the type's name.
 */
final class Bodies {
    private record Given(
            Optional<Double> length, Optional<Double> width, Optional<Double> height, Optional<Double> antenna) {
        Body over(Body usual) {
            double roof = height.orElse(usual.height());
            return new Body(length.orElse(usual.length()), width.orElse(usual.width()), roof, antenna.orElse(roof));
        }
    }

    private final Map<String, Given> byClass;

    Bodies(Map<String, Section> classes) {
        byClass = classes.entrySet().stream()
                .collect(Collectors.toMap(
                        Map.Entry::getKey,
                        own -> new Given(
                                own.getValue().find(Keys.BODY_LENGTH),
                                own.getValue().find(Keys.BODY_WIDTH),
                                own.getValue().find(Keys.BODY_HEIGHT),
                                own.getValue().find(Keys.OWN_ANTENNA_HEIGHT))));
    }

    Body of(String type, boolean traced) {
        Given given = byClass.getOrDefault(VehicleClass.nameOf(type), byClass.get(VehicleClass.DEFAULT));
        return Objects.requireNonNull(given).over(traced ? SumoSizes.of(type).orElse(Body.CAR) : Body.CAR);
    }

    /** Those of a trace's types that have neither a class nor a known size. */
    List<String> unknown(Collection<String> types) {
        return types.stream()
                .filter(type -> !byClass.containsKey(VehicleClass.nameOf(type))
                        && SumoSizes.of(type).isEmpty())
                .toList();
    }
}
