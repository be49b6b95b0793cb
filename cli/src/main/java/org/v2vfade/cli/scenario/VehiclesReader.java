package org.v2vfade.cli.scenario;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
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

/** Reads {@code network.vehicles}, once however many sweep points share the list. */
final class VehiclesReader {
    private static final Function<String, Double> COORDINATE = Dimension.LENGTH.between("-100000 km", "100000 km");

    private record Read(Mobility mobility, Object resolved) {}

    private final IdentityHashMap<Node, Read> read = new IdentityHashMap<>();

    Mobility read(Section network) {
        Read result = read.computeIfAbsent(network.node("vehicles"), list -> new Read(vehicles(network), list.plain()));
        network.resolve("vehicles", result.resolved());
        return result.mobility();
    }

    private static Mobility vehicles(Section network) {
        List<Route> routes = new ArrayList<>();
        Set<String> names = new HashSet<>();
        for (Node item : network.items("vehicles")) {
            Section vehicle = Keys.check(network.item("vehicles", item), "vehicles");
            String name = vehicle.get("id", Integer.toString(routes.size()), Function.identity());
            if (name.isEmpty() || name.length() > 256) {
                vehicle.problem("id", "must have from 1 to the limit of 256 characters");
            } else if (!names.add(name)) {
                vehicle.problem("id", BadInputException.quote(name) + " is used twice");
            }
            double speed = vehicle.get("speed", "0 m/s", LinkReader.SPEED);
            Route route = new Route(
                    VehicleId.of(name), 0, position(vehicle), vehicle.get("heading", "90 deg", LinkReader.ANGLE));
            if (vehicle.has("waypoints")) {
                vehicle.refuse("a vehicle without waypoints", "heading");
                follow(route, vehicle, speed);
            }
            routes.add(route.cruise(vehicle.has("waypoints") ? 0 : speed));
        }
        return new ListedVehicles(routes);
    }

    private static void follow(Route route, Section vehicle, double initialSpeed) {
        double speed = initialSpeed;
        for (Node item : vehicle.items("waypoints")) {
            Node fields = item instanceof Node.Items ? new Node.Fields(item.origin(), Map.of("position", item)) : item;
            Section waypoint = Keys.check(vehicle.item("waypoints", fields), "waypoints");
            Position target = position(waypoint);
            if (waypoint.either(List.of("time", "speed")).orElse("").equals("time")) {
                long arrival = waypoint.get("time", "1e9 s", Values.INSTANT);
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

    private static Position position(Section section) {
        if (!(section.node("position") instanceof Node.Items list)
                || list.items().size() < 2
                || list.items().size() > 3) {
            section.problem(
                    "position",
                    "must be [x, y] or [x, y, z], such as [0 m, 50 m], not "
                            + BadInputException.quote(section.node("position").flow()));
            return new Position(0, 0, 0);
        }
        double[] xyz = Arrays.copyOf(
                list.items().stream()
                        .mapToDouble(item -> section.parse("position", item, "0 m", COORDINATE))
                        .toArray(),
                3);
        return new Position(xyz[0], xyz[1], xyz[2]);
    }
}
