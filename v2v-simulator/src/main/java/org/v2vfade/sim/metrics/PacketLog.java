package org.v2vfade.sim.metrics;

import org.jspecify.annotations.Nullable;
import org.v2vfade.sim.mobility.VehicleId;

/** Hears of every attempt. */
public interface PacketLog {
    void attempt(Attempt attempt);

    /** Whether it wants to hear of the frame that a sender starts at an instant. */
    default boolean wants(VehicleId tx, long nanos) {
        return true;
    }

    /** This log, and then another if there is one. */
    default PacketLog and(@Nullable PacketLog other) {
        return other == null
                ? this
                : attempt -> {
                    attempt(attempt);
                    other.attempt(attempt);
                };
    }
}
