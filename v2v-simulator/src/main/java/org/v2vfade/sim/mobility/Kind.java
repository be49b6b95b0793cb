package org.v2vfade.sim.mobility;

import java.util.OptionalDouble;

/**
 * What a run knows of a vehicle besides its motion.
 *
 * @param index its class's place among the scenario's classes
 * @param listed whether the scenario lists it
 * @param groundUnderMount the z of the ground, if its own z is that of its antenna. Otherwise its z is the ground's
 */
public record Kind(int index, Body body, boolean listed, OptionalDouble groundUnderMount) {
    public static final Kind CAR = new Kind(0, Body.CAR, false, OptionalDouble.empty());

    /** How far its antenna is above its z. */
    double lift() {
        return groundUnderMount.isPresent() ? 0 : body.antennaHeight();
    }

    /** Its antenna's height above the ground, when that antenna is at some z. */
    public double antennaHeight(double antennaZ) {
        return groundUnderMount.isPresent() ? antennaZ - groundUnderMount.getAsDouble() : body.antennaHeight();
    }
}
