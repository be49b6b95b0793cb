package org.v2vfade.sim.trace;

import org.v2vfade.sim.mobility.Position;
import org.v2vfade.sim.mobility.VehicleId;

/**
 * One vehicle at one instant, in the file's own coordinates.
 *
 * @param position its z is NaN if the trace has none
 * @param speed NaN if the trace has none
 * @param heading radians clockwise from north, or NaN if the trace has none
 */
record TraceRow(VehicleId vehicle, long nanos, Position position, double speed, double heading, long line) {}
