package org.v2vfade.sim.metrics;

import java.util.Locale;
import org.v2vfade.sim.environment.LinkState;

/** A link's state, as the results give it. */
public enum Obstacle {
    CLEAR,
    VEHICLE,
    BUILDING;

    static Obstacle of(LinkState state) {
        return state == LinkState.CLEAR ? CLEAR : state == LinkState.BEHIND_BUILDING ? BUILDING : VEHICLE;
    }

    public String word() {
        return name().toLowerCase(Locale.ROOT);
    }

    int index() {
        return this == CLEAR ? 0 : this == VEHICLE ? 1 : 2;
    }
}
