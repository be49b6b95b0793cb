package org.v2vfade.sim.mobility;

import java.util.Set;

/** A generated road. All but the vehicles' routes follows from its traffic. */
interface Road extends Mobility {
    RoadTraffic traffic();

    @Override
    default boolean generated() {
        return true;
    }

    @Override
    default int vehicles() {
        return traffic().vehicles();
    }

    @Override
    default boolean has(VehicleId vehicle) {
        return vehicle.number() < vehicles();
    }

    @Override
    default Set<String> types() {
        return traffic().types();
    }

    @Override
    default double slowestSpeed(long untilNanos) {
        return traffic().minSpeed();
    }

    @Override
    default double rmsSpeed(long untilNanos) {
        return traffic().rmsSpeed();
    }
}
