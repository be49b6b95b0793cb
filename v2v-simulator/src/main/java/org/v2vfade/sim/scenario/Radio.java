package org.v2vfade.sim.scenario;

import org.v2vfade.sim.radio.ErrorModel;
import org.v2vfade.sim.radio.Rate;

/**
 * What every vehicle's radio has in common.
 *
 * @param frameFading whether the gain changes during a frame
 */
public record Radio(Rate rate, double txWatts, double noiseWatts, ErrorModel errorModel, boolean frameFading) {
    /** The SNR at a path gain of one. */
    public double budget() {
        return txWatts / noiseWatts;
    }
}
