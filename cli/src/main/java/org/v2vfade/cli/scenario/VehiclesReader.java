package org.v2vfade.cli.scenario;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.v2vfade.cli.document.Dimension;
import org.v2vfade.cli.document.Node;
import org.v2vfade.cli.document.Section;
import org.v2vfade.cli.document.Values;
import org.v2vfade.sim.input.BadInputException;
import org.v2vfade.sim.mobility.ListedVehicles;
import org.v2vfade.sim.mobility.Mobility;
import org.v2vfade.sim.mobility.Position;
import org.v2vfade.sim.mobility.Route;
import org.v2vfade.sim.mobility.VehicleId;
import org.v2vfade.sim.trace.Projection;
import org.v2vfade.sim.trace.Trace;

/** Reads {@code network.vehicles}, once however many sweep points share the list. */
final class VehiclesReader {
    private static final Function<String, Double> COORDINATE = Dimension.LENGTH.between("-100000 km", "100000 km");

    private static final Function<String, Double> LONGITUDE = Dimension.ANGLE.between("-360 deg", "360 deg");
    private static final Function<String, Double> LATITUDE = Dimension.ANGLE.between("-90 deg", "90 deg");

    private record Read(Mobility mobility, Object resolved) {}

    private final IdentityHashMap<Node, Map<Optional<Trace>, Read>> read = new IdentityHashMap<>();

    /** Beside a trace, the vehicles start when it does, and share its clock and its coordinates. */
    Mobility read(Section network, Optional<Trace> trace) {
        Node list = network.node("vehicles");
        Read result = read.computeIfAbsent(list, unused -> new HashMap<>())
                .computeIfAbsent(trace, unused -> new Read(vehicles(network, trace), list.plain()));
        network.resolve("vehicles", result.resolved());
        return result.mobility();
    }

    private static Mobility vehicles(Section network, Optional<Trace> trace) {
        List<Route> routes = new ArrayList<>();
        Set<String> names = new HashSet<>();
        Optional<Projection> projection = trace.flatMap(Trace::projection);
        for (Node item : network.items("vehicles")) {
            Section vehicle = Keys.check(network.item("vehicles", item), "vehicles");
            String name = vehicle.get("id", (trace.isPresent() ? "listed-" : "") + routes.size(), Function.identity());
            if (name.isEmpty() || name.length() > 256) {
                vehicle.problem("id", "must have from 1 to the limit of 256 characters");
            } else if (!names.add(name)) {
                vehicle.problem("id", BadInputException.quote(name) + " is used twice");
            } else if (trace.isPresent() && trace.get().has(VehicleId.of(name))) {
                vehicle.problem("id", BadInputException.quote(name) + " is in the trace too");
            }
            double speed = vehicle.get("speed", "0 m/s", LinkReader.SPEED);
            Route route = new Route(
                    VehicleId.of(name),
                    trace.map(Trace::startNanos).orElse(0L),
                    position(vehicle, projection),
                    vehicle.get("heading", "90 deg", LinkReader.ANGLE));
            if (vehicle.has("waypoints")) {
                vehicle.refuse("a vehicle without waypoints", "heading");
                follow(route, vehicle, speed, projection);
            }
            routes.add(route.cruise(vehicle.has("waypoints") ? 0 : speed));
        }
        return new ListedVehicles(routes);
    }

    private static void follow(Route route, Section vehicle, double initialSpeed, Optional<Projection> projection) {
        double speed = initialSpeed;
        for (Node item : vehicle.items("waypoints")) {
            Node fields = item instanceof Node.Items ? new Node.Fields(item.origin(), Map.of("position", item)) : item;
            Section waypoint = Keys.check(vehicle.item("waypoints", fields), "waypoints");
            Position target = position(waypoint, projection);
            if (waypoint.either(List.of("time", "speed")).orElse("").equals("time")) {
                long arrival = waypoint.get("time", "3e9 s", Values::clockTime);
                if (arrival < route.nanos() || (arrival == route.nanos() && !target.equals(route.position()))) {
                    waypoint.problem(
                            "time",
                            "must be after the " + route.nanos() / 1e9 + " s of the point before, not "
                                    + BadInputException.quote(
                                            waypoint.node("time").flow()));
                }
                route.driveTo(target, arrival);
                continue;
            }
            speed = waypoint.has("speed") ? waypoint.get("speed", "1 m/s", LinkReader.SPEED) : speed;
            if (speed > 0) {
                route.driveTo(target, route.arrivalNanos(target, speed));
            } else {
                waypoint.problem("position", "is never reached: give a time, or a speed above zero");
            }
        }
    }

    private static Position position(Section section, Optional<Projection> projection) {
        if (!(section.node("position") instanceof Node.Items list)
                || list.items().size() < 2
                || list.items().size() > 3) {
            section.problem(
                    "position",
                    "must be [x, y] or [x, y, z], such as [0 m, 50 m], not "
                            + BadInputException.quote(section.node("position").flow()));
            return new Position(0, 0, 0);
        }
        List<Node> items = list.items();
        double z = items.size() > 2 ? section.parse("position", items.get(2), "0 m", COORDINATE) : 0;
        if (projection.isEmpty()) {
            return new Position(
                    section.parse("position", items.get(0), "0 m", COORDINATE),
                    section.parse("position", items.get(1), "0 m", COORDINATE),
                    z);
        }
        if (items.get(0).flow().endsWith("m")) {
            section.problem(
                    "position",
                    "must be in degrees, as the trace is: [longitude, latitude], such as [13.4 deg, 52.5 deg]");
            return new Position(0, 0, 0);
        }
        return projection
                .get()
                .project(new Position(
                        Math.toDegrees(section.parse("position", items.get(0), "0 deg", LONGITUDE)),
                        Math.toDegrees(section.parse("position", items.get(1), "0 deg", LATITUDE)),
                        z));
    }
}
