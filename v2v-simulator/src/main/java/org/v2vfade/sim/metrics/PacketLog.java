package org.v2vfade.sim.metrics;

import org.jspecify.annotations.Nullable;
import org.v2vfade.sim.mobility.VehicleId;

/** Hears of every attempt. */
public interface PacketLog {
    /** One packet at one receiver. The fading and the SNR are linear; the distance is NaN if the link has none. */
    void attempt(long nanos, VehicleId tx, VehicleId rx, double metres, double fading, double snr, Fate fate);

    /** Whether it wants to hear of the frame that a sender starts at an instant. */
    default boolean wants(VehicleId tx, long nanos) {
        return true;
    }

    /** This log, and then another if there is one. */
    default PacketLog and(@Nullable PacketLog other) {
        return other == null
                ? this
                : (nanos, tx, rx, metres, fading, snr, fate) -> {
                    attempt(nanos, tx, rx, metres, fading, snr, fate);
                    other.attempt(nanos, tx, rx, metres, fading, snr, fate);
                };
    }
}
