package org.v2vfade.sim.mobility;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Builds one vehicle's legs from a starting point and waypoints. */
public final class Route {
    private final VehicleId vehicle;
    private final Deque<Leg> legs = new ArrayDeque<>(2);
    private Position position;
    private long nanos;
    private double heading;
    private double travelled;

    /** Starts at a time and place, facing a heading in radians clockwise from north. */
    public Route(VehicleId vehicle, long nanos, Position position, double heading) {
        this.vehicle = vehicle;
        this.nanos = nanos;
        this.position = position;
        this.heading = heading;
    }

    /** When the route so far ends. */
    public long nanos() {
        return nanos;
    }

    /** Where the route so far ends. */
    public Position position() {
        return position;
    }

    /** When a drive from the route's end at a positive speed would reach a point. */
    public long arrivalNanos(Position target, double speed) {
        return nanos + Math.round(Math.min((double) (Leg.FOREVER - nanos), position.distanceTo(target) / speed * 1e9));
    }

    /** Drives straight to a point, or waits there. A move that takes no time is a jump, and adds no distance. */
    public Route driveTo(Position target, long arrivalNanos) {
        if (arrivalNanos > nanos) {
            double metres = position.distanceTo(target);
            heading = metres > 0 ? position.headingTo(target) : heading;
            double speed = metres / ((arrivalNanos - nanos) / 1e9);
            legs.add(new Leg(
                    vehicle,
                    nanos,
                    arrivalNanos,
                    position,
                    target,
                    travelled,
                    speed,
                    heading,
                    new Leg.Dials(speed, speed, heading)));
            travelled = legs.getLast().finalMetres();
            nanos = arrivalNanos;
        }
        position = target;
        return this;
    }

    /** Moves at once, with no distance travelled. */
    public Route jumpTo(Position target) {
        return driveTo(target, nanos);
    }

    /** Keeps the present heading for good, at a speed that may be zero. */
    public Route cruise(double speed) {
        return driveTo(position.along(heading, speed * ((Leg.FOREVER - nanos) / 1e9)), Leg.FOREVER);
    }

    /** The legs that have not been taken. */
    public List<Leg> legs() {
        return List.copyOf(legs);
    }

    /** Takes the oldest leg, so that an endless route can be made piece by piece. */
    public @Nullable Leg take() {
        return legs.poll();
    }
}
