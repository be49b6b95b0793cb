package org.v2vfade.cli.scenario;

import java.util.List;
import java.util.Optional;
import org.v2vfade.cli.document.Dimension;
import org.v2vfade.cli.document.Section;
import org.v2vfade.cli.document.Values;
import org.v2vfade.sim.mobility.Mobility;
import org.v2vfade.sim.scenario.Network;

/** Reads {@code network}. */
final class NetworkReader {
    private final ScenarioFiles files;
    private final VehiclesReader vehicles = new VehiclesReader();

    NetworkReader(ScenarioFiles files) {
        this.files = files;
    }

    Optional<Network> read(Section section, double carrierHz) {
        Optional<? extends Mobility> mobility = mobility(section);
        PathLossChoice path = PathLossChoice.read(section, carrierHz);
        double range = section.get("range", "500 m", Dimension.LENGTH.between("1 m", "100 km"));
        section.get("mac", "ideal", Values.oneOf(List.of("ideal")));
        section.get("shadowing", "false", Values.oneOf(List.of("false")));
        return mobility.map(motion -> new Network(motion, path.loss(), path.blocked(), range));
    }

    private Optional<? extends Mobility> mobility(Section section) {
        return switch (section.either(Keys.MOBILITIES).orElse("")) {
            case "trace" -> files.trace(section);
            case "vehicles" -> Optional.of(vehicles.read(section));
            default -> {
                section.problemAt("trace", "network needs one of " + String.join(", ", Keys.MOBILITIES));
                yield Optional.empty();
            }
        };
    }
}
