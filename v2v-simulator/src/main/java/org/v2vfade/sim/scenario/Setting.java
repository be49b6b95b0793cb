package org.v2vfade.sim.scenario;

/** Who talks to whom. */
public sealed interface Setting permits Link, Network {
    /** The number of distinct vehicles. */
    int vehicles();
}
