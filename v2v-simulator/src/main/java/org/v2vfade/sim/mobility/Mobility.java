package org.v2vfade.sim.mobility;

import java.util.Set;

/** The motion of a network's vehicles. Immutable, so that replications can share it. */
public interface Mobility extends Motion {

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

    @Override
    default double slowestSpeed(long untilNanos) {
        return survey(0, untilNanos).speeds().getMin();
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

    @Override
    default double rmsSpeed(long untilNanos) {
        return survey(0, untilNanos).rmsSpeed();
    }
}
