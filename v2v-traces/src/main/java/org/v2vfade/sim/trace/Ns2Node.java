package org.v2vfade.sim.trace;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.v2vfade.sim.mobility.Leg;
import org.v2vfade.sim.mobility.LegSource;
import org.v2vfade.sim.mobility.Position;
import org.v2vfade.sim.mobility.Route;
import org.v2vfade.sim.mobility.VehicleId;

/** One node of an ns-2 file: where it starts, its orders, and when it is active. */
final class Ns2Node {
    /** Generators write a jump as a move at 1e9 m/s. */
    private static final double JUMP_SPEED = 1e4;

    /** A move in a straight line, which replaces an unfinished one. A coordinate that is NaN stays as it is. */
    record Order(long nanos, double x, double y, double z, double speed) {}

    final VehicleId id;
    final long line;
    final double[] start = {Double.NaN, Double.NaN, 0};
    final List<Order> orders = new ArrayList<>();

    /** When it starts and stops. */
    final TreeMap<Long, Boolean> activity = new TreeMap<>();

    Ns2Node(VehicleId id, long line) {
        this.id = id;
        this.line = line;
    }

    /** Puts its start and its orders, once they are sorted, in metres. Compares each move with its speed, too. */
    void place(Places places, UnitCheck check) {
        Position written = new Position(start[0], start[1], 0);
        Position before = places.inMetres(written, line);
        start[0] = before.x();
        start[1] = before.y();
        for (int i = 0; i < orders.size(); i++) {
            Order order = orders.get(i);
            written = new Position(or(order.x(), written.x()), or(order.y(), written.y()), 0);
            Position target = places.inMetres(written, line);
            if (places.projection().isPresent() && !(Double.isNaN(order.x()) && Double.isNaN(order.y()))) {
                orders.set(i, new Order(order.nanos(), target.x(), target.y(), order.z(), order.speed()));
            }
            double seconds = i + 1 < orders.size() ? (orders.get(i + 1).nanos() - order.nanos()) / 1e9 : 0;
            if (order.speed() < JUMP_SPEED) {
                check.move(order.speed(), 1);
            }
            if (order.speed() > UnitCheck.MOVING
                    && order.speed() < JUMP_SPEED
                    && seconds > 0
                    && !target.equals(before)) {
                // A node may arrive and wait, but is not sent on a trip that takes it no time at all.
                check.compare(before.distanceTo(target), order.speed() * Math.min(1, seconds));
            }
            before = target;
        }
    }

    /** Its legs, made as they are asked for, and cut to the times when it is active. */
    LegSource legs() {
        Route route = new Route(id, 0, new Position(start[0], start[1], start[2]), 0);
        return new LegSource() {
            private int next;
            private boolean parked;
            private @Nullable Leg rest;

            @Override
            public @Nullable Leg next() {
                while (true) {
                    Leg leg = rest != null ? rest : whole();
                    if (leg == null) {
                        return leg;
                    }
                    Map.Entry<Long, Boolean> state = activity.floorEntry(leg.startNanos());
                    long until = Math.min(
                            leg.endNanos(),
                            Objects.requireNonNullElse(activity.higherKey(leg.startNanos()), Leg.FOREVER));
                    rest = until < leg.endNanos() ? leg.between(until, leg.endNanos()) : null;
                    if (state != null && state.getValue()) {
                        return leg.between(leg.startNanos(), until);
                    }
                }
            }

            private @Nullable Leg whole() {
                Leg leg = route.take();
                while (leg == null && !parked) {
                    parked = next == orders.size();
                    if (parked) {
                        route.cruise(0);
                    } else {
                        follow(
                                route,
                                orders.get(next),
                                ++next < orders.size() ? orders.get(next).nanos() : Leg.FOREVER);
                    }
                    leg = route.take();
                }
                return leg;
            }
        };
    }

    private static void follow(Route route, Order order, long replacedNanos) {
        Position here = route.driveTo(route.position(), order.nanos()).position();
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
