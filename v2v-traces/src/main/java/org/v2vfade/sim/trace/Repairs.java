package org.v2vfade.sim.trace;

import org.v2vfade.sim.mobility.Leg;

/**
 * What a first reading of a trace has shown that the next must do.
 *
 * @param maxStepNanos the longest time between two timesteps with none missing
 * @param dropZeros whether a position of (0, 0) means that there was no fix
 * @param flat whether to ignore the heights, because some vehicle has none
 */
record Repairs(long maxStepNanos, boolean dropZeros, boolean flat) {
    static final Repairs NONE = new Repairs(Leg.FOREVER, false, false);
}
