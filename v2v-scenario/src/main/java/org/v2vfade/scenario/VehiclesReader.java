package org.v2vfade.scenario;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.Stream;
import org.v2vfade.scenario.document.Node;
import org.v2vfade.scenario.document.Section;
import org.v2vfade.scenario.document.Spelling;
import org.v2vfade.scenario.document.ValueType;
import org.v2vfade.scenario.document.Values;
import org.v2vfade.sim.input.BadInputException;
import org.v2vfade.sim.input.Dimension;
import org.v2vfade.sim.mobility.Body;
import org.v2vfade.sim.mobility.ListedVehicles;
import org.v2vfade.sim.mobility.Mobility;
import org.v2vfade.sim.mobility.Position;
import org.v2vfade.sim.mobility.Projection;
import org.v2vfade.sim.mobility.Route;
import org.v2vfade.sim.mobility.VehicleId;
import org.v2vfade.traces.Trace;

/** Reads {@code network.vehicles}, once however many sweep points share the list. */
final class VehiclesReader {
    private static final ValueType<Double> COORDINATE = Values.quantity(Dimension.LENGTH, "-100000 km", "100000 km");

    private static final ValueType<Double> LONGITUDE = Values.quantity(Dimension.ANGLE, "-360 deg", "360 deg");
    private static final ValueType<Double> LATITUDE = Values.quantity(Dimension.ANGLE, "-90 deg", "90 deg");

    private record Read(Listed listed, Object resolved) {}

    private final IdentityHashMap<Node, Map<List<Object>, Read>> read = new IdentityHashMap<>();

    /** Beside a trace, the vehicles start when it does, and share its clock and its coordinates. */
    Listed read(
            Section network,
            Optional<? extends Mobility> beside,
            DoubleBinaryOperator ground,
            Map<String, Body> classes) {
        Node list = network.node(Keys.VEHICLES);
        Read result = read.computeIfAbsent(list, unused -> new HashMap<>())
                .computeIfAbsent(
                        List.of(beside, classes),
                        unused -> new Read(vehicles(network, beside, ground, classes), list.plain()));
        network.resolve(Keys.VEHICLES.name(), result.resolved());
        return result.listed();
    }

    private static Listed vehicles(
            Section network,
            Optional<? extends Mobility> beside,
            DoubleBinaryOperator ground,
            Map<String, Body> bodies) {
        Set<String> classes = bodies.keySet();
        Map<Long, Listed.Unit> units = new LinkedHashMap<>();
        List<Route> routes = new ArrayList<>();
        Set<String> names = new HashSet<>();
        Optional<Projection> projection =
                beside.flatMap(motion -> motion instanceof Trace trace ? trace.projection() : Optional.empty());
        for (Node item : network.items(Keys.VEHICLES.name())) {
            Section vehicle = network.item(Keys.VEHICLES, item, Keys.IN_VEHICLE);
            String name = vehicle.get(Keys.ID, (beside.isPresent() ? "listed-" : "") + routes.size());
            if (name.isEmpty() || name.length() > 256) {
                vehicle.problem(Keys.ID, "must have from 1 to the limit of 256 characters");
            } else if (!names.add(name)) {
                vehicle.problem(Keys.ID, BadInputException.quote(name) + " is used twice");
            } else if (beside.isPresent() && beside.get().has(VehicleId.of(name))) {
                vehicle.problem(
                        Keys.ID,
                        BadInputException.quote(name)
                                + (beside.get().generated()
                                        ? " is on the road too, whose vehicles are numbered from 0"
                                        : " is in the trace too"));
            }
            String type = vehicle.get(Keys.CLASS).toLowerCase(Locale.ROOT);
            if (!classes.contains(type)) {
                vehicle.problem(
                        Keys.CLASS,
                        "must be one of " + String.join(", ", classes) + ", not " + BadInputException.quote(type)
                                + "; network.classes defines them." + Spelling.hint(type, classes));
            }
            double speed = vehicle.get(Keys.SPEED);
            List<Section> waypoints = vehicle.has(Keys.WAYPOINTS) ? waypoints(vehicle) : List.of();
            Heights heights = new Heights(
                    ground,
                    bodies.getOrDefault(type, Body.CAR).antennaHeight(),
                    Stream.concat(Stream.of(vehicle), waypoints.stream())
                            .map(point -> position(point, projection))
                            .toList());
            List<Position> points = heights.points();
            Optional<Position> next = points.stream().distinct().skip(1).findFirst();
            Route route = new Route(
                    VehicleId.of(name).ofType(type),
                    beside.map(Mobility::startNanos).orElse(0L),
                    points.get(0),
                    next.map(points.get(0)::headingTo).orElseGet(() -> vehicle.get(Keys.HEADING)));
            follow(route, waypoints, points.subList(1, points.size()), speed);
            units.put(VehicleId.of(name).number(), heights.unit(name));
            routes.add(route.cruise(vehicle.has(Keys.WAYPOINTS) ? 0 : speed));
        }
        return new Listed(new ListedVehicles(routes), units);
    }

    private static List<Section> waypoints(Section vehicle) {
        return vehicle.items(Keys.WAYPOINTS.name()).stream()
                .map(item -> item instanceof Node.Items
                        ? new Node.Mapping(item.origin(), Map.of(Keys.POSITION.name(), item))
                        : item)
                .map(fields -> vehicle.item(Keys.WAYPOINTS, fields, Keys.IN_WAYPOINT))
                .toList();
    }

    private static void follow(Route route, List<Section> waypoints, List<Position> targets, double initialSpeed) {
        double speed = initialSpeed;
        for (int i = 0; i < waypoints.size(); i++) {
            Section waypoint = waypoints.get(i);
            Position target = targets.get(i);
            if (waypoint.has(Keys.ARRIVAL)) {
                long arrival = waypoint.get(Keys.ARRIVAL);
                if (arrival < route.nanos() || (arrival == route.nanos() && !target.equals(route.position()))) {
                    waypoint.mustBe(Keys.ARRIVAL.name(), "after the " + route.nanos() / 1e9 + " s of the point before");
                }
                route.driveTo(target, arrival);
                continue;
            }
            speed = waypoint.find(Keys.LEG_SPEED).orElse(speed);
            if (speed > 0) {
                route.driveTo(target, route.arrivalNanos(target, speed));
            } else {
                waypoint.problem(Keys.POSITION, "is never reached: give a time, or a speed above zero");
            }
        }
    }

    private static Position position(Section section, Optional<Projection> projection) {
        if (!(section.node(Keys.POSITION) instanceof Node.Items list)
                || list.items().size() < 2
                || list.items().size() > 3) {
            section.mustBe(Keys.POSITION.name(), "[x, y] or [x, y, z], such as [0 m, 50 m]");
            return new Position(0, 0, 0);
        }
        List<Node> items = list.items();
        double z = items.size() > 2 ? section.parse(Keys.POSITION, items.get(2), "0 m", COORDINATE) : 0;
        if (projection.isEmpty()) {
            return new Position(
                    section.parse(Keys.POSITION, items.get(0), "0 m", COORDINATE),
                    section.parse(Keys.POSITION, items.get(1), "0 m", COORDINATE),
                    z);
        }
        if (items.get(0).flow().endsWith("m")) {
            section.problem(
                    Keys.POSITION,
                    "must be in degrees, as the trace is: [longitude, latitude], such as [13.4 deg, 52.5 deg]");
            return new Position(0, 0, 0);
        }
        return projection
                .get()
                .project(new Position(
                        Math.toDegrees(section.parse(Keys.POSITION, items.get(0), "0 deg", LONGITUDE)),
                        Math.toDegrees(section.parse(Keys.POSITION, items.get(1), "0 deg", LATITUDE)),
                        z));
    }
}
