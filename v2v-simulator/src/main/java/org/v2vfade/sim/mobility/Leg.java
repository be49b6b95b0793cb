package org.v2vfade.sim.mobility;

/**
 * A straight move at constant speed from {@code startNanos} up to, but not including, {@code endNanos}. A vehicle is
 * present only during its legs.
 *
 * @param travelledMetres the distance travelled before this leg
 * @param speed the rate at which that grows, in m/s; less than the positions imply when a lane change is a jump
 * @param heading radians clockwise from north
 * @param dials what the vehicle's own instruments show meanwhile
 */
public record Leg(
        VehicleId vehicle,
        long startNanos,
        long endNanos,
        Position from,
        Position to,
        double travelledMetres,
        double speed,
        double heading,
        Dials dials) {
    /** A sampled trace gives a speed and a heading at each end of a leg, and between them they change evenly. */
    public record Dials(double firstSpeed, double lastSpeed, double firstHeading) {}

    /** The latest time in any simulation, about 127 years. Two such times can be added without overflow. */
    public static final long FOREVER = 4_000_000_000_000_000_000L;

    public Leg {
        if (endNanos <= startNanos) {
            throw new IllegalArgumentException(
                    "a leg must take time, not run from " + startNanos + " to " + endNanos + " ns");
        }
    }

    /** What the speedometer shows at an instant within this leg. */
    public double speedAt(long nanos) {
        return dials.firstSpeed() + (dials.lastSpeed() - dials.firstSpeed()) * share(nanos);
    }

    /** What the compass shows at an instant within this leg. It turns the shorter way. */
    public double headingAt(long nanos) {
        return heading - Math.IEEEremainder(heading - dials.firstHeading(), 2 * Math.PI) * (1 - share(nanos));
    }

    private double share(long nanos) {
        return (nanos - startNanos) / (double) (endNanos - startNanos);
    }

    public double seconds() {
        return (endNanos - startNanos) / 1e9;
    }

    /** The part of this leg between two instants within it. */
    public Leg between(long fromNanos, long toNanos) {
        return new Leg(
                vehicle,
                fromNanos,
                toNanos,
                from.towards(to, share(fromNanos)),
                from.towards(to, share(toNanos)),
                travelledMetres + speed * ((fromNanos - startNanos) / 1e9),
                speed,
                headingAt(toNanos),
                new Dials(speedAt(fromNanos), speedAt(toNanos), headingAt(fromNanos)));
    }

    /** The same with one heading throughout. */
    public Leg facing(double other) {
        return new Leg(
                vehicle,
                startNanos,
                endNanos,
                from,
                to,
                travelledMetres,
                speed,
                other,
                new Dials(dials.firstSpeed(), dials.lastSpeed(), other));
    }

    /** The distance travelled at the end of this leg. */
    public double finalMetres() {
        return travelledMetres + speed * seconds();
    }
}
