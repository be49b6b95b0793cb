package org.v2vfade.sim.environment;

/** What stands in a link's direct path. */
public enum LinkState {
    CLEAR,
    BEHIND_VEHICLE,
    /** Behind one that is higher than both antennas. */
    BEHIND_TALL_VEHICLE,
    BEHIND_BUILDING;

    public boolean behindVehicle() {
        return this == BEHIND_VEHICLE || this == BEHIND_TALL_VEHICLE;
    }
}
