package org.v2vfade.sim.mobility;

import java.util.List;

/** What is known of a link's or a network's vehicles before a run. Immutable. */
public interface Motion {
    /** The number of distinct vehicles. */
    int vehicles();

    /** Whether each replication places the vehicles anew. */
    default boolean generated() {
        return false;
    }

    default long startNanos() {
        return 0;
    }

    /** When the motion ends, or {@link Leg#FOREVER}. */
    default long endNanos() {
        return Leg.FOREVER;
    }

    /** Where a run with no duration ends, or {@link Leg#FOREVER} if the motion suggests nothing. */
    default long usualEndNanos() {
        return endNanos();
    }

    /** No vehicle is slower than this before an instant. */
    double slowestSpeed(long untilNanos);

    /** Of any two vehicles, one is never slower than this before an instant. */
    default double slowestLinkSpeed(long untilNanos) {
        return slowestSpeed(untilNanos);
    }

    /** The root of the mean square of the speeds before an instant, or of those of a whole trace. */
    double rmsSpeed(long untilNanos);

    /** Where the vehicles that the scenario lists are at an instant. */
    default List<Position> listedAt(long nanos) {
        return List.of();
    }
}
