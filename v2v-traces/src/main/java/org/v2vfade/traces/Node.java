package org.v2vfade.traces;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.v2vfade.sim.mobility.Leg;
import org.v2vfade.sim.mobility.LegSource;
import org.v2vfade.sim.mobility.Position;
import org.v2vfade.sim.mobility.Route;
import org.v2vfade.sim.mobility.VehicleId;

/** One node of an ns-2 or BonnMotion file: where it starts, its orders, and when it is active. */
final class Node {
    /** Generators write a jump as a move at 1e9 m/s. */
    private static final double JUMP_SPEED = 1e4;

    /** Slower than this, rounding in the file decides how far a node gets. */
    private static final double MOVING = 0.5;

    /**
     * A move in a straight line, which replaces an unfinished one. A coordinate that is NaN stays as it is. With a
     * speed of NaN it is a waypoint, and the time is that of its arrival.
     */
    record Order(long nanos, double x, double y, double z, double speed, long line) {
        boolean isWaypoint() {
            return Double.isNaN(speed);
        }

        Position target() {
            return new Position(x, y, z);
        }
    }

    final VehicleId id;
    final long line;
    double[] start = {Double.NaN, Double.NaN, 0};
    List<Order> orders = new ArrayList<>();

    /** When it starts and stops. */
    final TreeMap<Long, Boolean> activity = new TreeMap<>();

    Node(VehicleId id, long line) {
        this.id = id;
        this.line = line;
    }

    /** Its start and its destinations, as the file has them. */
    Stream<Position> written() {
        return Stream.concat(
                Stream.of(new Position(start[0], start[1], 0)), orders.stream().map(Order::target));
    }

    /** A waypoint is held against the last good one, or else the next. A node starts at its first good one. */
    void leaveOutCodes(Places places, Notes notes) {
        List<Order> kept = new ArrayList<>();
        for (int i = 0; i < orders.size(); i++) {
            Order order = orders.get(i);
            Order other = kept.isEmpty() ? orders.get(Math.min(i + 1, orders.size() - 1)) : kept.get(kept.size() - 1);
            boolean witness = order.isWaypoint() && (!kept.isEmpty() || Double.isNaN(Places.pair(other.target())));
            if (!Double.isNaN(order.x() + order.y())
                    && places.isMissing(
                            id.number(),
                            order.target(),
                            witness ? other.target() : null,
                            Math.abs(order.nanos() - other.nanos()),
                            order.line())) {
                notes.add(Notes.Kind.NO_FIX, order.line());
            } else {
                kept.add(order);
            }
        }
        orders = kept;
        kept.stream()
                .limit(1)
                .filter(Order::isWaypoint)
                .forEach(first -> start = new double[] {first.x(), first.y(), first.z()});
    }

    /** Puts its start and its orders, once they are sorted, in metres, and compares them with their speeds. */
    void place(Places places, UnitCheck check) {
        // It is on until it is first switched off, unless it is first switched on.
        if (activity.isEmpty() || !activity.firstEntry().getValue()) {
            activity.putIfAbsent(0L, true);
        }
        Position written = new Position(start[0], start[1], 0);
        Position before = places.inMetres(written, line);
        start[0] = before.x();
        start[1] = before.y();
        for (int i = 0; i < orders.size(); i++) {
            Order order = orders.get(i);
            written = new Position(or(order.x(), written.x()), or(order.y(), written.y()), 0);
            Position target = places.inMetres(written, line);
            if (places.projection().isPresent() && !(Double.isNaN(order.x()) && Double.isNaN(order.y()))) {
                orders.set(i, new Order(order.nanos(), target.x(), target.y(), order.z(), order.speed(), order.line()));
            }
            double seconds = i + 1 < orders.size() ? (orders.get(i + 1).nanos() - order.nanos()) / 1e9 : 0;
            if (order.speed() < JUMP_SPEED) {
                check.move(order.speed(), 1);
            } else if (order.isWaypoint()
                    && i > 0
                    && order.nanos() > orders.get(i - 1).nanos()) {
                check.move(
                        before.distanceTo(target),
                        (order.nanos() - orders.get(i - 1).nanos()) / 1e9);
            }
            if (order.speed() > MOVING && order.speed() < JUMP_SPEED && seconds > 0 && !target.equals(before)) {
                // A node may arrive and wait, but is not sent on a trip that takes it no time at all.
                check.compare(before.distanceTo(target) / (order.speed() * Math.min(1, seconds)), true);
            }
            before = target;
        }
    }

    /** Its legs, made as they are asked for, and cut to the times when it is active. */
    LegSource legs() {
        return legs(legs(0).firstHeading());
    }

    private LegSource legs(double heading) {
        Route route = new Route(id, 0, new Position(start[0], start[1], start[2]), heading);
        return new LegSource() {
            private int next;
            private @Nullable Leg rest;

            @Override
            public @Nullable Leg next() {
                for (Leg leg = whole(); leg != null; leg = whole()) {
                    Map.Entry<Long, Boolean> state = activity.floorEntry(leg.startNanos());
                    Long change = activity.higherKey(leg.startNanos());
                    rest = change != null && change < leg.endNanos() ? leg.between(change, leg.endNanos()) : null;
                    if (state != null && state.getValue()) {
                        return rest == null ? leg : leg.between(leg.startNanos(), rest.startNanos());
                    }
                }
                return null;
            }

            private @Nullable Leg whole() {
                Leg leg = rest != null ? rest : route.take();
                for (; leg == null && next < orders.size(); leg = route.take()) {
                    follow(
                            route,
                            orders.get(next),
                            ++next < orders.size() ? orders.get(next).nanos() : Leg.FOREVER);
                }
                return leg != null ? leg : route.cruise(0).take();
            }
        };
    }

    private static void follow(Route route, Order order, long replacedNanos) {
        Position here = route.driveTo(order.isWaypoint() ? order.target() : route.position(), order.nanos())
                .position();
        Position target = new Position(or(order.x(), here.x()), or(order.y(), here.y()), or(order.z(), here.z()));
        if (order.speed() > JUMP_SPEED) {
            route.jumpTo(target);
        } else if (order.speed() > 0) {
            long arrival = route.arrivalNanos(target, order.speed());
            long end = Math.min(arrival, replacedNanos);
            route.driveTo(
                    end == arrival && end < Leg.FOREVER
                            ? target
                            : here.towards(
                                    target, order.speed() * ((end - order.nanos()) / 1e9) / here.distanceTo(target)),
                    end);
        }
    }

    private static double or(double value, double otherwise) {
        return Double.isNaN(value) ? otherwise : value;
    }
}
