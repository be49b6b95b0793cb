package org.v2vfade.sim.environment;

/** What stands in a link's direct path. */
public enum LinkState {
    CLEAR,
    BEHIND_VEHICLE,
    /** Behind one that is higher than both antennas. */
    BEHIND_TALL_VEHICLE,
    BEHIND_BUILDING;

    /** Heights that differ by less are equal. */
    private static final double ROUNDING_METRES = 1e-6;

    /** TR 37.885's three cases, from the heights of a blocker's roof and of the two antennas. */
    static LinkState behind(double roof, double oneAntenna, double otherAntenna) {
        if (roof < Math.min(oneAntenna, otherAntenna) - ROUNDING_METRES) {
            return CLEAR;
        }
        return roof > Math.max(oneAntenna, otherAntenna) + ROUNDING_METRES ? BEHIND_TALL_VEHICLE : BEHIND_VEHICLE;
    }

    public boolean behindVehicle() {
        return this == BEHIND_VEHICLE || this == BEHIND_TALL_VEHICLE;
    }
}
