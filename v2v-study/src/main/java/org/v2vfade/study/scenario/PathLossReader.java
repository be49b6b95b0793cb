package org.v2vfade.study.scenario;

import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.v2vfade.sim.environment.Buildings;
import org.v2vfade.sim.environment.Environment;
import org.v2vfade.sim.environment.Shadowing;
import org.v2vfade.sim.radio.Decibels;
import org.v2vfade.sim.radio.PathLoss;
import org.v2vfade.study.document.Node;
import org.v2vfade.study.document.Section;
import org.v2vfade.study.document.Values;

/** Reads {@code path-loss} and {@code shadowing}. */
final class PathLossReader {
    private final PathLossModel model;
    private final double carrierHz;
    private final double antennaMetres;
    private final PathLoss loss;

    PathLossReader(Section section, Predicate<PathLossModel> allowed, double carrierHz) {
        this.carrierHz = carrierHz;
        Keys.IN_PATH_LOSS.check(section);
        model = section.get(
                Keys.LOSS_MODEL,
                Keys.LOSS_MODEL.standIn(),
                Values.constant(
                        Stream.of(PathLossModel.values()).filter(allowed).toList()));
        loss = model.loss.apply(carrierHz, section);
        antennaMetres = model == PathLossModel.TWO_RAY ? section.get(Keys.ANTENNA_HEIGHT) : Double.NaN;
    }

    PathLossModel model() {
        return model;
    }

    /** With a line of sight, unless the model is for a path without one. */
    PathLoss loss() {
        return loss;
    }

    /** The height that the model takes every antenna to have; NaN if it needs none. */
    double antennaMetres() {
        return antennaMetres;
    }

    Environment environment(Section network, Buildings buildings) {
        UnaryOperator<Shadowing> shadowing = shadowing(network);
        Environment.Branch open = new Environment.Branch(
                loss, shadowing.apply(model.alwaysBlocked() ? Shadowing.BLOCKED : Shadowing.CLEAR));
        if (model.isFixed()) {
            return Environment.fixed(open, model.alwaysBlocked());
        }
        return new Environment(
                open,
                new Environment.Branch(PathLoss.urbanNlos(carrierHz), shadowing.apply(Shadowing.BLOCKED)),
                model.vehicles,
                buildings,
                false);
    }

    /** Maps a state's standard shadowing to what the user asked for. */
    private static UnaryOperator<Shadowing> shadowing(Section network) {
        if (!(network.node(Keys.SHADOWING) instanceof Node.Mapping)) {
            return network.get(Keys.SHADOWING) ? UnaryOperator.identity() : standard -> Shadowing.NONE;
        }
        Section section = network.section(Keys.SHADOWING, Keys.IN_SHADOWING);
        if (!section.has(Keys.SIGMA) && section.has(Keys.DECORRELATION)) {
            double metres = section.get(Keys.DECORRELATION);
            return standard -> new Shadowing(standard.sigmaDb(), metres);
        }
        Shadowing own = new Shadowing(Decibels.ofRatio(section.require(Keys.SIGMA)), section.get(Keys.DECORRELATION));
        return standard -> own;
    }
}
