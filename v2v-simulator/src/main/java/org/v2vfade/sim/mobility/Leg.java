package org.v2vfade.sim.mobility;

/**
 * A straight move at constant speed from {@code startNanos} up to, but not including, {@code endNanos}. A vehicle is
 * present only during its legs.
 *
 * @param travelledMetres the distance travelled before this leg
 * @param speed the rate at which that grows, in m/s; less than the positions imply when a lane change is a jump
 * @param heading radians clockwise from north
 */
public record Leg(
        VehicleId vehicle,
        long startNanos,
        long endNanos,
        Position from,
        Position to,
        double travelledMetres,
        double speed,
        double heading) {
    /** The latest time in any simulation, about 127 years. Two such times can be added without overflow. */
    public static final long FOREVER = 4_000_000_000_000_000_000L;

    public Leg {
        if (endNanos <= startNanos) {
            throw new IllegalArgumentException(
                    "a leg must take time, not run from " + startNanos + " to " + endNanos + " ns");
        }
    }

    public double seconds() {
        return (endNanos - startNanos) / 1e9;
    }

    /** The part of this leg between two instants within it. */
    public Leg between(long fromNanos, long toNanos) {
        double whole = (double) (endNanos - startNanos);
        return new Leg(
                vehicle,
                fromNanos,
                toNanos,
                from.towards(to, (fromNanos - startNanos) / whole),
                from.towards(to, (toNanos - startNanos) / whole),
                travelledMetres + speed * ((fromNanos - startNanos) / 1e9),
                speed,
                heading);
    }

    /** The distance travelled at the end of this leg. */
    public double finalMetres() {
        return travelledMetres + speed * seconds();
    }
}
