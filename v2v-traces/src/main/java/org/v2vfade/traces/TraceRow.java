package org.v2vfade.traces;

import org.v2vfade.sim.mobility.Position;
import org.v2vfade.sim.mobility.VehicleId;

/**
 * One vehicle at one instant, in the file's own coordinates. A value that the file does not give is NaN.
 *
 * @param heading radians clockwise from north
 */
record TraceRow(VehicleId vehicle, long nanos, Position position, double speed, double heading, long line) {
    private static final Position NOWHERE = new Position(Double.NaN, Double.NaN, Double.NaN);

    /** A row that only marks an instant. It names the type that was left out, if there was one. */
    static TraceRow ofNobody(String type, long nanos, long line) {
        return new TraceRow(new VehicleId("", -1, type), nanos, NOWHERE, Double.NaN, Double.NaN, line);
    }

    boolean isNobody() {
        return vehicle.number() < 0;
    }

    TraceRow at(long otherNanos) {
        return new TraceRow(vehicle, otherNanos, position, speed, heading, line);
    }
}
