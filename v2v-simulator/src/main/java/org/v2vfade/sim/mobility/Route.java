package org.v2vfade.sim.mobility;

import java.util.ArrayList;
import java.util.List;

/** Builds one vehicle's legs from a starting point and waypoints. */
public final class Route {
    private final VehicleId vehicle;
    private final List<Leg> legs = new ArrayList<>();
    private Position position;
    private long nanos;
    private double heading;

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
            double travelled = legs.isEmpty() ? 0 : legs.get(legs.size() - 1).finalMetres();
            legs.add(new Leg(
                    vehicle,
                    nanos,
                    arrivalNanos,
                    position,
                    target,
                    travelled,
                    metres / ((arrivalNanos - nanos) / 1e9),
                    heading));
            nanos = arrivalNanos;
        }
        position = target;
        return this;
    }

    /** Keeps the present heading for good, at a speed that may be zero. */
    public Route cruise(double speed) {
        return driveTo(position.along(heading, speed * ((Leg.FOREVER - nanos) / 1e9)), Leg.FOREVER);
    }

    public List<Leg> legs() {
        return List.copyOf(legs);
    }
}
