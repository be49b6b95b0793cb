package org.v2vfade.sim.mobility;

/** A point in metres: x east, y north, z up. */
public record Position(double x, double y, double z) {
    public double distanceTo(Position other) {
        double dx = other.x - x;
        double dy = other.y - y;
        double dz = other.z - z;
        return Math.sqrt(dx * dx + dy * dy + dz * dz);
    }

    /** The heading towards another point, in radians clockwise from north. */
    public double headingTo(Position other) {
        return Math.atan2(other.x - x, other.y - y);
    }

    /** The point so far away along a heading. */
    public Position along(double heading, double metres) {
        return new Position(x + metres * StrictMath.sin(heading), y + metres * StrictMath.cos(heading), z);
    }

    /** The point a share of the way to another. */
    public Position towards(Position other, double share) {
        return new Position(x + share * (other.x - x), y + share * (other.y - y), z + share * (other.z - z));
    }
}
