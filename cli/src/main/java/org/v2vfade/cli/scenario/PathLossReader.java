package org.v2vfade.cli.scenario;

import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.v2vfade.cli.document.Dimension;
import org.v2vfade.cli.document.Node;
import org.v2vfade.cli.document.Section;
import org.v2vfade.cli.document.Values;
import org.v2vfade.sim.environment.Buildings;
import org.v2vfade.sim.environment.Environment;
import org.v2vfade.sim.environment.Shadowing;
import org.v2vfade.sim.environment.VehicleBlocking;
import org.v2vfade.sim.radio.Decibels;
import org.v2vfade.sim.radio.PathLoss;

/** Reads {@code path-loss}, which is a model's name or a section with its parameters, and {@code shadowing}. */
final class PathLossReader {
    static final List<String> FIXED =
            List.of("free-space", "two-ray", "log-distance", "highway-los", "urban-los", "urban-nlos");
    static final List<String> ALL =
            Stream.concat(FIXED.stream(), Stream.of("highway", "urban")).toList();

    private final String name;
    private final double carrierHz;
    private final double antennaMetres;
    private final PathLoss loss;

    PathLossReader(Section parent, List<String> names, double carrierHz) {
        this.carrierHz = carrierHz;
        Section section = Keys.check(parent.section("path-loss", "model"), "path-loss");
        name = section.get("model", "free-space", Values.oneOf(names));
        if (!name.equals("log-distance")) {
            section.refuse("'model: log-distance'", "exponent");
        }
        if (!name.equals("two-ray")) {
            section.refuse("'model: two-ray'", "antenna-height");
        }
        antennaMetres = name.equals("two-ray")
                ? section.get("antenna-height", "1.5 m", Dimension.LENGTH.between("0.1 m", "100 m"))
                : Double.NaN;
        loss = switch (name) {
            case "two-ray" -> PathLoss.twoRay(carrierHz, antennaMetres);
            case "log-distance" ->
                PathLoss.logDistance(carrierHz, section.get("exponent", "3", Values.number("1", "10")));
            case "highway-los", "highway" -> PathLoss.highwayLos(carrierHz);
            case "urban-los", "urban" -> PathLoss.urbanLos(carrierHz);
            case "urban-nlos" -> PathLoss.urbanNlos(carrierHz);
            default -> PathLoss.freeSpace(carrierHz);
        };
    }

    /** With a line of sight, unless the model is for a path without one. */
    PathLoss loss() {
        return loss;
    }

    /** The height that the model takes every antenna to have; NaN if it needs none. */
    double antennaMetres() {
        return antennaMetres;
    }

    boolean alwaysBlocked() {
        return name.equals("urban-nlos");
    }

    boolean usesBuildings() {
        return name.equals("urban");
    }

    Environment environment(Section network, Buildings buildings) {
        UnaryOperator<Shadowing> shadowing = shadowing(network);
        Environment.Branch open =
                new Environment.Branch(loss, shadowing.apply(alwaysBlocked() ? Shadowing.BLOCKED : Shadowing.CLEAR));
        if (FIXED.contains(name)) {
            return Environment.fixed(open, alwaysBlocked());
        }
        return new Environment(
                open,
                new Environment.Branch(PathLoss.urbanNlos(carrierHz), shadowing.apply(Shadowing.BLOCKED)),
                usesBuildings() ? VehicleBlocking.URBAN : VehicleBlocking.HIGHWAY,
                buildings,
                false);
    }

    /** Maps a state's standard shadowing to what the user asked for. */
    private static UnaryOperator<Shadowing> shadowing(Section network) {
        if (!(network.node("shadowing") instanceof Node.Fields)) {
            return network.get("shadowing", "false", Values::flag)
                    ? UnaryOperator.identity()
                    : standard -> Shadowing.NONE;
        }
        Section section = Keys.check(network.section("shadowing"), "shadowing");
        Function<String, Double> length = Dimension.LENGTH.between("0.1 m", "100 km");
        if (!section.has("sigma") && section.has("decorrelation")) {
            double metres = section.get("decorrelation", "10 m", length);
            return standard -> new Shadowing(standard.sigmaDb(), metres);
        }
        Shadowing own = new Shadowing(
                Decibels.ofRatio(section.require("sigma", "3 dB", Dimension.RATIO.between("0 dB", "30 dB"))),
                section.get("decorrelation", "10 m", length));
        return standard -> own;
    }
}
