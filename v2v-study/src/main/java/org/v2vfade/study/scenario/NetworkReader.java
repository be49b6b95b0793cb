package org.v2vfade.study.scenario;

import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.function.Consumer;
import org.v2vfade.sim.environment.Buildings;
import org.v2vfade.sim.environment.Environment;
import org.v2vfade.sim.input.BadInputException;
import org.v2vfade.sim.input.Clock;
import org.v2vfade.sim.metrics.DistanceCounts;
import org.v2vfade.sim.mobility.Grid;
import org.v2vfade.sim.mobility.Highway;
import org.v2vfade.sim.mobility.Joined;
import org.v2vfade.sim.mobility.LateStart;
import org.v2vfade.sim.mobility.Leg;
import org.v2vfade.sim.mobility.Mobility;
import org.v2vfade.sim.mobility.Position;
import org.v2vfade.sim.mobility.Survey;
import org.v2vfade.sim.scenario.AccessCategory;
import org.v2vfade.sim.scenario.Classes;
import org.v2vfade.sim.scenario.Network;
import org.v2vfade.sim.scenario.Radio;
import org.v2vfade.sim.scenario.Traffic;
import org.v2vfade.sim.scenario.VehicleClass;
import org.v2vfade.sim.trace.Trace;
import org.v2vfade.study.document.Section;
import org.v2vfade.study.document.Values;

/** Reads {@code network}, and {@code start}, which moves the beginning of its motion. */
final class NetworkReader {
    /** How far a listed node may be below the lowest road, and above the highest. */
    private static final double BELOW_METRES = 20;

    private static final double ABOVE_METRES = 100;

    private final ScenarioFiles files;
    private final Consumer<String> warn;
    private final VehiclesReader vehicles = new VehiclesReader();
    private final Map<List<List<Position>>, Buildings> gridBuildings = new HashMap<>();
    private final IdentityHashMap<Mobility, Survey> surveys = new IdentityHashMap<>();

    NetworkReader(ScenarioFiles files, Consumer<String> warn) {
        this.files = files;
        this.warn = warn;
    }

    Optional<Network> read(
            Section root, Section section, RadioReader radios, Radio radio, Traffic traffic, double carrierHz) {
        ClassesReader kinds = new ClassesReader(section);
        boolean traced = section.has(Keys.TRACE);
        Optional<Trace> trace = traced ? files.trace(section) : Optional.empty();
        Optional<Mobility> road = traced ? trace.map(motion -> motion) : road(section, kinds.shares());
        Optional<Mobility> listed = section.has(Keys.VEHICLES) && traced == trace.isPresent()
                ? Optional.of(vehicles.read(section, road, kinds.names()))
                : Optional.empty();
        Optional<Mobility> mobility = road.isPresent() && listed.isPresent()
                ? Optional.of(new Joined(road.get(), listed.get()))
                : road.or(() -> listed);
        PathLossReader path = new PathLossReader(section.model(Keys.NETWORK_LOSS), model -> true, carrierHz);
        Environment environment = path.environment(section, buildings(section, path, road.or(() -> listed), trace));
        double range = section.get(Keys.RANGE);
        double bin = section.get(Keys.BIN);
        if (range / bin > DistanceCounts.MAX_BINS) {
            section.problem(
                    Keys.BIN, "cuts the range into more than the limit of " + DistanceCounts.MAX_BINS + " bins");
        }
        Classes classes = mobility.map(motion -> kinds.read(
                        motion,
                        vehicle -> listed.filter(nodes -> nodes.has(vehicle)).isPresent(),
                        radios,
                        radio,
                        traffic,
                        warn))
                .orElse(Classes.only(VehicleClass.usual(radio, traffic, AccessCategory.BEST_EFFORT)));
        Network.Contention contention =
                ContentionReader.read(section, radio, classes, environment, blockersPerMetre(mobility, classes), range);
        listed.ifPresent(nodes -> checkPlaces(nodes, trace, path, range));
        road.filter(motion -> motion.ringMetres() > 0).ifPresent(ring -> checkRing(section, ring, range));
        if (classes.all().stream()
                        .anyMatch(kind -> kind.sends() && kind.traffic().cam())
                && trace.filter(Trace::abrupt).isPresent()) {
            warn.accept(
                    "in a movement file, speeds and headings change at once, so the rate of CAMs depends on how often it"
                            + " gives them; a trace with speeds has no such fault");
        }
        return mobility.map(motion -> new Network(start(root, motion), environment, classes, range, bin, contention));
    }

    /**
     * How many vehicles that reach the highest antenna a long link meets in each metre. Only a bare highway is sure to
     * have any.
     */
    private static double blockersPerMetre(Optional<Mobility> mobility, Classes classes) {
        if (!(mobility.orElse(null) instanceof Highway road)) {
            return 0;
        }
        Map<String, Double> shares = new HashMap<>(road.traffic().shares());
        shares.merge(
                VehicleClass.DEFAULT,
                Math.max(
                        0,
                        1
                                - shares.values().stream()
                                        .mapToDouble(Double::doubleValue)
                                        .sum()),
                Double::sum);
        List<VehicleClass> present = classes.all().stream()
                .filter(kind -> shares.getOrDefault(kind.name(), 0.0) > 0)
                .toList();
        double antenna = present.stream()
                .mapToDouble(kind -> kind.body().antennaHeight())
                .max()
                .orElse(0);
        return present.stream()
                .filter(kind -> kind.body().height() >= antenna)
                .mapToDouble(kind -> shares.getOrDefault(kind.name(), 0.0)
                        * road.crossingsPerMetre(kind.body().width()))
                .sum();
    }

    private void checkRing(Section section, Mobility ring, double range) {
        if (section.has(Keys.BUILDINGS)) {
            section.problem(Keys.BUILDINGS, "cannot stand beside a ring road");
        }
        if (range > ring.ringMetres() / 2) {
            warn.accept("the ring is shorter than twice the range, so no two vehicles are that far apart; lengthen it");
        }
    }

    private static Optional<Mobility> road(Section section, SortedMap<String, Double> shares) {
        if (section.has(Keys.HIGHWAY)) {
            return Optional.of(RoadReader.highway(section.section(Keys.HIGHWAY, Keys.IN_HIGHWAY), shares));
        }
        if (section.has(Keys.GRID)) {
            return Optional.of(RoadReader.grid(section.section(Keys.GRID, Keys.IN_GRID), shares));
        }
        if (!section.has(Keys.VEHICLES)) {
            section.problemAt(Keys.TRACE.name(), "network needs one of trace, vehicles, highway, grid");
        }
        return Optional.empty();
    }

    private static Mobility start(Section root, Mobility whole) {
        if (!root.has(Keys.START) || whole.generated()) {
            return whole;
        }
        long start = root.get(Keys.START, Clock.text(whole.startNanos()));
        if (start < whole.startNanos() || start >= whole.endNanos()) {
            root.problem(
                    Keys.START,
                    "is a time on the trace's own clock, which runs from " + Clock.text(whole.startNanos())
                            + (whole.endNanos() < Leg.FOREVER ? " to " + Clock.text(whole.endNanos()) : " on")
                            + ", not "
                            + BadInputException.quote(root.node(Keys.START).flow()));
            return whole;
        }
        return start == whole.startNanos() ? whole : new LateStart(whole, start);
    }

    private Survey survey(Mobility mobility) {
        return surveys.computeIfAbsent(mobility, unused -> mobility.survey(0, mobility.endNanos()));
    }

    private void checkPlaces(Mobility listed, Optional<Trace> trace, PathLossReader path, double range) {
        Survey nodes = survey(listed);
        DoubleSummaryStatistics heights = nodes.zs();
        if (!Double.isNaN(path.antennaMetres())
                && (heights.getMin() != heights.getMax()
                        || (heights.getMin() != 0 && heights.getMin() != path.antennaMetres()))) {
            warn.accept(Values.word(path.model())
                    + " ignores the listed heights, and takes every antenna to be at path-loss.antenna-height, "
                    + path.antennaMetres()
                    + " m; for a mast and a car, set that to the root of the product of their heights");
        }
        trace.map(this::survey).ifPresent(roads -> {
            if (apart(nodes.xs(), roads.xs(), range) || apart(nodes.ys(), roads.ys(), range)) {
                warn.accept(
                        "the listed vehicles are out of range of the whole trace; check that they share its coordinates");
            }
            if (heights.getMin() < roads.zs().getMin() - BELOW_METRES
                    || heights.getMax() > roads.zs().getMax() + ABOVE_METRES) {
                warn.accept(String.format(
                        Locale.ROOT,
                        "the trace's heights are %.0f to %.0f m, but a listed vehicle's is far from that; give it as a third coordinate",
                        roads.zs().getMin(),
                        roads.zs().getMax()));
            }
        });
    }

    private static boolean apart(DoubleSummaryStatistics one, DoubleSummaryStatistics other, double metres) {
        return one.getMin() > other.getMax() + metres || other.getMin() > one.getMax() + metres;
    }

    /** A file is allowed whatever the path loss, so that a sweep of the path loss can share one section. */
    private Buildings buildings(
            Section section, PathLossReader path, Optional<Mobility> mobility, Optional<Trace> trace) {
        Optional<Buildings> listed = section.has(Keys.BUILDINGS) && mobility.isPresent()
                ? files.buildings(
                        section, trace.flatMap(Trace::projection), path.model().usesBuildings())
                : Optional.empty();
        if (!path.model().usesBuildings()) {
            listed.ifPresent(unused -> warn.accept("the buildings have no effect unless the path-loss is urban"));
            return Buildings.NONE;
        }
        if (listed.isPresent() && trace.isPresent()) {
            checkAlignment(listed.get(), survey(trace.get()));
        }
        if (listed.isEmpty() && mobility.orElse(null) instanceof Grid grid) {
            return gridBuildings.computeIfAbsent(grid.buildings(), Buildings::new);
        }
        if (listed.isEmpty()) {
            warn.accept("the path-loss is urban but there are no buildings, so every link is on an open street");
        }
        return listed.orElse(Buildings.NONE);
    }

    private void checkAlignment(Buildings buildings, Survey roads) {
        if (buildings.outlines().stream()
                .noneMatch(outline -> !apart(
                                outline.stream().mapToDouble(Position::x).summaryStatistics(), roads.xs(), 0)
                        && !apart(outline.stream().mapToDouble(Position::y).summaryStatistics(), roads.ys(), 0))) {
            warn.accept(
                    "no building reaches into the trace's extent; check that the two files share their coordinates");
        }
    }
}
