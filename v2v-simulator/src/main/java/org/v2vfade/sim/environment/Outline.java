package org.v2vfade.sim.environment;

import org.v2vfade.sim.mobility.Body;
import org.v2vfade.sim.mobility.Vehicle;

/** One vehicle as a box at one instant. Its x and y count from the vehicle whose links it may block. */
final class Outline {
    /** An outline that only touches a line does not block it. */
    private static final double ROUNDING_METRES = 1e-6;

    Vehicle vehicle;
    double height;

    /** The z of its underside. */
    double base;

    private double x;
    private double y;
    private double east;
    private double north;
    private double halfLength;
    private double halfWidth;

    Outline(Vehicle vehicle) {
        this.vehicle = vehicle;
    }

    /** A unit that is mounted higher than its class's antenna hangs from that antenna. */
    void place(Vehicle other, Vehicle centre, long nanos) {
        Body body = other.kind().body();
        vehicle = other;
        east = other.facingEast();
        north = other.facingNorth();
        halfLength = body.length() / 2;
        halfWidth = body.width() / 2;
        height = body.height();
        base = other.z(nanos) - Math.min(body.antennaHeight(), other.antennaHeight(nanos));
        x = centre.eastTo(other, nanos) - halfLength * east;
        y = other.y(nanos) - centre.y(nanos) - halfLength * north;
    }

    /** Seen from above. The line from the origin to a point misses it only if one of three axes separates the two. */
    boolean crosses(double toX, double toY) {
        double along = toX * east + toY * north;
        double across = toX * north - toY * east;
        return Math.abs(toX * y - toY * x)
                        < halfLength * Math.abs(across) + halfWidth * Math.abs(along) - ROUNDING_METRES
                && Math.abs(x * east + y * north - along / 2) < halfLength + Math.abs(along) / 2 - ROUNDING_METRES
                && Math.abs(x * north - y * east - across / 2) < halfWidth + Math.abs(across) / 2 - ROUNDING_METRES;
    }

    /** The share of a line that lies before its middle. */
    double middleAlong(double toX, double toY) {
        return (x * toX + y * toY) / (toX * toX + toY * toY);
    }

    /** The share of a line that lies between its middle and either of its ends. */
    double halfAlong(double toX, double toY) {
        return (halfLength * Math.abs(toX * east + toY * north) + halfWidth * Math.abs(toX * north - toY * east))
                / (toX * toX + toY * toY);
    }
}
