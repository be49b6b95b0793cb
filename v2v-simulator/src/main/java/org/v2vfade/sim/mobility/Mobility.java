package org.v2vfade.sim.mobility;

/** The motion of a network's vehicles. Immutable, so that replications can share it. */
public interface Mobility {
    /** The number of distinct vehicles. */
    int vehicles();

    default long startNanos() {
        return 0;
    }

    /** When the motion ends, or {@link Leg#FOREVER}. */
    default long endNanos() {
        return Leg.FOREVER;
    }

    /** Starts the motion from its beginning. Generated traffic draws from the replication's seed. */
    LegSource open(long seed);
}
