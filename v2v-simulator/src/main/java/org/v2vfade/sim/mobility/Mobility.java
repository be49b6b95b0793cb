package org.v2vfade.sim.mobility;

import java.util.List;
import java.util.Set;

/** The motion of a network's vehicles. Immutable, so that replications can share it. */
public interface Mobility {
    /** The number of distinct vehicles. */
    int vehicles();

    /** What its trace was recognised as, in words; empty if it has none. */
    default String format() {
        return "";
    }

    /** The length of its road along x if the two ends are joined, and otherwise 0. */
    default double ringMetres() {
        return 0;
    }

    /** The {@link VehicleId#type}s of its vehicles, as far as there are not too many. */
    default Set<String> types() {
        return Set.of("");
    }

    /** Whether it has a vehicle of some name. */
    boolean has(VehicleId vehicle);

    /** Where the vehicles that the scenario lists are at an instant. */
    default List<Position> listedAt(long nanos) {
        return List.of();
    }

    /** Whether each replication places the vehicles anew. */
    default boolean generated() {
        return false;
    }

    /** No vehicle is slower than this before an instant. */
    default double slowestSpeed(long untilNanos) {
        return survey(0, untilNanos).speeds().getMin();
    }

    /** Of any two vehicles, one is never slower than this before an instant. */
    default double slowestLinkSpeed(long untilNanos) {
        return slowestSpeed(untilNanos);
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

    default Survey survey(long seed, long untilNanos) {
        Survey survey = new Survey(untilNanos);
        try (LegSource legs = open(seed)) {
            for (Leg leg = legs.next(); leg != null && leg.startNanos() < untilNanos; leg = legs.next()) {
                survey.add(leg);
            }
        }
        return survey;
    }

    /** Starts the motion from its beginning. Generated traffic draws from the replication's seed. */
    LegSource open(long seed);

    /** The root of the mean square of the speeds before an instant, or of those of a whole trace. */
    default double rmsSpeed(long untilNanos) {
        return survey(0, untilNanos).rmsSpeed();
    }
}
