package org.v2vfade.scenario;

import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.v2vfade.scenario.document.Section;
import org.v2vfade.sim.environment.Buildings;
import org.v2vfade.sim.environment.Environment;
import org.v2vfade.sim.environment.VehicleBlocking;
import org.v2vfade.sim.input.BadInputException;
import org.v2vfade.sim.input.Clock;
import org.v2vfade.sim.metrics.DistanceCounts;
import org.v2vfade.sim.mobility.Grid;
import org.v2vfade.sim.mobility.Ground;
import org.v2vfade.sim.mobility.Joined;
import org.v2vfade.sim.mobility.Leg;
import org.v2vfade.sim.mobility.Mobility;
import org.v2vfade.sim.mobility.Position;
import org.v2vfade.sim.mobility.Survey;
import org.v2vfade.sim.scenario.AccessCategory;
import org.v2vfade.sim.scenario.Classes;
import org.v2vfade.sim.scenario.Network;
import org.v2vfade.sim.scenario.Radio;
import org.v2vfade.sim.scenario.VehicleClass;
import org.v2vfade.traces.Trace;

/** Reads {@code network}, and {@code start}, which moves the beginning of its motion. */
final class NetworkReader {
    /** How far a listed antenna may be above the nearest road of a trace. */
    private static final double ABOVE_METRES = 100;

    private static final int MOST_NAMED = 8;

    private final ScenarioFiles files;
    private final Consumer<String> warn;
    private final VehiclesReader vehicles = new VehiclesReader();
    private final Map<List<List<Position>>, Buildings> gridBuildings = new HashMap<>();
    private final IdentityHashMap<Mobility, Ground> grounds = new IdentityHashMap<>();
    private final IdentityHashMap<Mobility, Survey> surveys = new IdentityHashMap<>();

    NetworkReader(ScenarioFiles files, Consumer<String> warn) {
        this.files = files;
        this.warn = warn;
    }

    Optional<Network> read(
            Section root, Section section, RadioReader radios, Radio radio, TrafficReader traffic, double carrierHz) {
        ClassesReader kinds = new ClassesReader(section);
        boolean traced = section.has(Keys.TRACE);
        Optional<Trace> trace = traced ? files.trace(section) : Optional.empty();
        Optional<Mobility> road = traced ? trace.map(motion -> motion) : road(section, kinds.shares());
        Bodies bodies = kinds.bodies();
        Optional<Listed> units = section.has(Keys.VEHICLES) && traced == trace.isPresent()
                ? Optional.of(vehicles.read(section, road, (x, y) -> groundZ(trace, x, y), kinds.listedBodies()))
                : Optional.empty();
        Optional<Mobility> listed = units.map(Listed::mobility);
        Optional<Mobility> mobility = road.isPresent() && listed.isPresent()
                ? Optional.of(
                        new Joined(List.of(road.get(), listed.get()), road.get().startNanos()))
                : road.or(() -> listed);
        PathLossReader path = PathLossReader.ofNetwork(section, carrierHz);
        Environment environment = path.environment(
                section,
                buildings(section, path, road.or(() -> listed), trace),
                bodies.of(VehicleClass.DEFAULT, false).height());
        double range = section.get(Keys.RANGE);
        double bin = section.get(Keys.BIN);
        if (range / bin > DistanceCounts.MAX_BINS) {
            section.problem(
                    Keys.BIN, "cuts the range into more than the limit of " + DistanceCounts.MAX_BINS + " bins");
        }
        Classes classes = mobility.map(motion -> kinds.read(motion, units, radios, radio, traffic, warn))
                .orElse(Classes.only(VehicleClass.usual(radio, traffic.usual(), AccessCategory.BEST_EFFORT)));
        AntennaHeights antennas = new AntennaHeights(road, units, bodies);
        path.checkLowest(antennas.lowest());
        Network.Contention contention =
                ContentionReader.read(section, radio, classes, environment, antennas.bestLink(), range);
        units.ifPresent(nodes -> checkPlaces(nodes, trace, environment.buildings(), range));
        if (environment.vehicles() == VehicleBlocking.GEOMETRIC) {
            trace.ifPresent(motion -> checkSizes(bodies.unknown(motion.types())));
        }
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

    private double groundZ(Optional<Trace> trace, double x, double y) {
        return trace.map(roads -> {
                    DoubleSummaryStatistics zs = survey(roads).zs();
                    return zs.getMin() == zs.getMax()
                            ? zs.getMin()
                            : grounds.computeIfAbsent(roads, Ground::new).z(x, y);
                })
                .orElse(0.0);
    }

    private void checkSizes(List<String> unknownTypes) {
        if (!unknownTypes.isEmpty()) {
            warn.accept("no size is known for the trace's vehicles of the type " + named(unknownTypes.stream())
                    + ", so they block as cars do; give them a class under network.classes");
        }
    }

    private static String named(Stream<String> names) {
        List<String> all = names.toList();
        return all.stream().limit(MOST_NAMED).map(BadInputException::quote).collect(Collectors.joining(", "))
                + (all.size() > MOST_NAMED ? " and " + (all.size() - MOST_NAMED) + " more" : "");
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
            return Optional.of(RoadReader.highway(
                    section.section(Keys.HIGHWAY, Keys.IN_HIGHWAY), shares, section.has(Keys.BUILDINGS)));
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
        return start == whole.startNanos() ? whole : new Joined(List.of(whole), start);
    }

    private Survey survey(Mobility mobility) {
        return surveys.computeIfAbsent(mobility, unused -> mobility.survey(0, mobility.endNanos()));
    }

    private void checkPlaces(Listed listed, Optional<Trace> trace, Buildings buildings, double range) {
        String indoors = named(listed.units().values().stream()
                .filter(unit -> buildings.contain(unit.start()))
                .map(Listed.Unit::name));
        if (!indoors.isEmpty()) {
            warn.accept(
                    "the listed vehicle " + indoors
                            + " stands inside a building. Buildings have no height, so its links to the street are all behind a wall; move it outside");
        }
        trace.map(this::survey).ifPresent(roads -> {
            Survey nodes = survey(listed.mobility());
            if (apart(nodes.xs(), roads.xs(), range) || apart(nodes.ys(), roads.ys(), range)) {
                warn.accept(
                        "the listed vehicles are out of range of the whole trace; check that they share its coordinates");
            }
            listed.units().values().stream()
                    .filter(unit ->
                            unit.start().z() < unit.roadZ() || unit.start().z() > unit.roadZ() + ABOVE_METRES)
                    .findFirst()
                    .ifPresent(unit -> warn.accept(String.format(
                            Locale.ROOT,
                            "the antenna of %s is at z = %.0f m, but the trace's nearest road is at %.0f m; a third coordinate counts from the same level as the trace's heights",
                            BadInputException.quote(unit.name()),
                            unit.start().z(),
                            unit.roadZ())));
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
