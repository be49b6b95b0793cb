package org.v2vfade.sim.metrics;

import org.v2vfade.sim.mobility.Position;
import org.v2vfade.sim.mobility.VehicleId;

/**
 * One packet at one receiver. The fading and the SNR are linear. A {@code link} has NaN for its ends' places, and for
 * its distance if it has none.
 */
public record Attempt(
        long nanos,
        VehicleId tx,
        VehicleId rx,
        double metres,
        double fading,
        double snr,
        Fate fate,
        Obstacle state,
        Position txAt,
        Position rxAt) {}
