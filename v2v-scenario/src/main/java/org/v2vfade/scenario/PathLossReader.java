package org.v2vfade.scenario;

import java.util.List;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.v2vfade.scenario.document.Node;
import org.v2vfade.scenario.document.Section;
import org.v2vfade.scenario.document.ValueType;
import org.v2vfade.scenario.document.Values;
import org.v2vfade.sim.environment.Buildings;
import org.v2vfade.sim.environment.Environment;
import org.v2vfade.sim.environment.Shadowing;
import org.v2vfade.sim.environment.VehicleBlocking;
import org.v2vfade.sim.input.BadInputException;
import org.v2vfade.sim.input.Dimension;
import org.v2vfade.sim.radio.Decibels;
import org.v2vfade.sim.radio.PathLoss;

/** Reads {@code path-loss} and {@code shadowing}. */
final class PathLossReader {
    private static final ValueType<Double> DISTANCE = Values.quantity(Dimension.LENGTH, "0.01 m", "10000 km");
    private static final ValueType<Double> LOSS = Values.quantity(Dimension.RATIO, "0 dB", "1000 dB");

    private final PathLossModel model;
    private final double carrierHz;
    private final Section section;
    private final PathLoss loss;

    private PathLossReader(Section section, Predicate<PathLossModel> allowed, PathLossModel usual, double carrierHz) {
        this.carrierHz = carrierHz;
        this.section = Keys.IN_PATH_LOSS.check(section);
        model = section.get(
                Keys.LOSS_MODEL,
                Values.word(usual),
                Values.constant(
                        Stream.of(PathLossModel.values()).filter(allowed).toList()));
        PathLoss byHeights = model.loss.apply(carrierHz, section);
        loss = section.has(Keys.ANTENNA_HEIGHT) ? metres -> byHeights.gain(metres) : byHeights;
    }

    /** A link's ends have no heights of their own. */
    static PathLossReader ofLink(Section section, double carrierHz) {
        PathLossReader path = new PathLossReader(section, PathLossModel::isFixed, PathLossModel.FREE_SPACE, carrierHz);
        if (path.model.usesHeights()) {
            path.checkLowest(section.get(Keys.ANTENNA_HEIGHT));
        }
        return path;
    }

    static PathLossReader ofNetwork(Section network, double carrierHz) {
        return new PathLossReader(
                network.model(Keys.NETWORK_LOSS),
                model -> true,
                network.has(Keys.BUILDINGS) || network.has(Keys.GRID) ? PathLossModel.URBAN : PathLossModel.HIGHWAY,
                carrierHz);
    }

    PathLossModel model() {
        return model;
    }

    /** With a line of sight, unless the model is for a path without one. */
    PathLoss loss() {
        return loss;
    }

    /** Takes the lowest of the vehicles' own antennas, and refuses a height that the model has no value for. */
    void checkLowest(double antennaMetres) {
        double lowest = section.find(Keys.ANTENNA_HEIGHT).orElse(antennaMetres);
        boolean winner = model == PathLossModel.WINNER_B1;
        if (model.usesHeights() && lowest <= (winner ? section.get(Keys.ENVIRONMENT_HEIGHT) : 0)) {
            section.problem(
                    Keys.ANTENNA_HEIGHT,
                    "must be above " + (winner ? "the environment-height, which is 1 m by default" : "the ground")
                            + (section.has(Keys.ANTENNA_HEIGHT)
                                    ? ""
                                    : ". It is not set, and one vehicle's own is " + (float) lowest + " m"));
        }
    }

    static double antennaHeight(Section section) {
        return section.find(Keys.ANTENNA_HEIGHT).orElse(Keys.ANTENNA_HEIGHT.usual());
    }

    static PathLoss winnerB1(double carrierHz, Section section) {
        double environment = section.get(Keys.ENVIRONMENT_HEIGHT);
        double antenna = antennaHeight(section);
        return PathLoss.winnerB1(carrierHz, antenna > environment ? antenna : environment + 1, environment);
    }

    static PathLoss table(Section section) {
        return section.once(Keys.LOSS_POINTS, PathLoss.class, () -> readTable(section));
    }

    private static PathLoss readTable(Section section) {
        List<Node> points = section.node(Keys.LOSS_POINTS) instanceof Node.Items list ? list.items() : List.of();
        if (points.size() < 2
                || !points.stream()
                        .allMatch(point ->
                                point instanceof Node.Items pair && pair.items().size() == 2)) {
            return refuse(
                    section,
                    "must be two or more pairs of a distance and a loss, such as [[10 m, 68 dB], [1 km, 127 dB]]");
        }
        double[] metres = new double[points.size()];
        double[] losses = new double[points.size()];
        for (int i = 0; i < points.size(); i++) {
            Node.Items pair = (Node.Items) points.get(i);
            metres[i] = section.parse(Keys.LOSS_POINTS, pair.items().get(0), (i + 1) + " m", DISTANCE);
            losses[i] = Decibels.ofRatio(
                    section.parse(Keys.LOSS_POINTS, pair.items().get(1), "0 dB", LOSS));
            if (i > 0 && !(metres[i] > metres[i - 1] * (1 + 1e-9) && losses[i] >= losses[i - 1])) {
                return refuse(
                        section,
                        "must rise in distance and never fall in loss, unlike " + BadInputException.quote(pair.flow()));
            }
        }
        return PathLoss.table(metres, losses);
    }

    /** Returns a loss with which the reading can go on. */
    private static PathLoss refuse(Section section, String cause) {
        section.problem(Keys.LOSS_POINTS, cause);
        return PathLoss.freeSpace(1e9);
    }

    Environment environment(Section network, Buildings buildings, double carMetres) {
        UnaryOperator<Shadowing> shadowing = shadowing(network);
        Environment.Branch open = new Environment.Branch(
                loss, shadowing.apply(model.alwaysBlocked() ? Shadowing.BLOCKED : Shadowing.CLEAR));
        Environment.Branch behindBuilding = model.isFixed()
                ? open
                : new Environment.Branch(PathLoss.urbanNlos(carrierHz), shadowing.apply(Shadowing.BLOCKED));
        VehicleBlocking blocking = switch (network.get(Keys.BLOCKING, model.isFixed() ? "none" : "statistical")) {
            case "geometric" -> VehicleBlocking.GEOMETRIC;
            case "none" -> VehicleBlocking.NONE;
            default -> model.vehicles;
        };
        return new Environment(open, behindBuilding, blocking, carMetres, buildings, model.alwaysBlocked());
    }

    /** Maps a state's standard shadowing to what the user asked for. */
    private UnaryOperator<Shadowing> shadowing(Section network) {
        if (!(network.node(Keys.SHADOWING) instanceof Node.Mapping)) {
            return network.get(Keys.SHADOWING, String.valueOf(model.hasShadowing()))
                    ? UnaryOperator.identity()
                    : standard -> Shadowing.NONE;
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
