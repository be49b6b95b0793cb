package org.v2vfade.cli.scenario;

import java.util.List;
import org.v2vfade.cli.document.Dimension;
import org.v2vfade.cli.document.Section;
import org.v2vfade.cli.document.Values;
import org.v2vfade.sim.radio.PathLoss;

/**
 * A {@code path-loss} setting: a model's name, or a section with its parameters.
 *
 * @param blocked whether the model stands for a path with no line of sight
 */
record PathLossChoice(PathLoss loss, boolean blocked) {
    static final List<String> NAMES =
            List.of("free-space", "two-ray", "log-distance", "highway-los", "urban-los", "urban-nlos");

    static PathLossChoice read(Section parent, double carrierHz) {
        Section section = Keys.check(parent.section("path-loss", "model"), "path-loss");
        String name = section.get("model", "free-space", Values.oneOf(NAMES));
        if (!name.equals("log-distance")) {
            section.refuse("'model: log-distance'", "exponent");
        }
        if (!name.equals("two-ray")) {
            section.refuse("'model: two-ray'", "antenna-height");
        }
        PathLoss loss = switch (name) {
            case "two-ray" ->
                PathLoss.twoRay(
                        carrierHz, section.get("antenna-height", "1.5 m", Dimension.LENGTH.between("0.1 m", "100 m")));
            case "log-distance" ->
                PathLoss.logDistance(carrierHz, section.get("exponent", "3", Values.number("1", "10")));
            case "highway-los" -> PathLoss.highwayLos(carrierHz);
            case "urban-los" -> PathLoss.urbanLos(carrierHz);
            case "urban-nlos" -> PathLoss.urbanNlos(carrierHz);
            default -> PathLoss.freeSpace(carrierHz);
        };
        return new PathLossChoice(loss, name.equals("urban-nlos"));
    }
}
