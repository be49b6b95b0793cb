package org.v2vfade.sim.environment;

/** What stands in a link's direct path. */
public enum LinkState {
    CLEAR,
    BEHIND_VEHICLE,
    BEHIND_BUILDING
}
