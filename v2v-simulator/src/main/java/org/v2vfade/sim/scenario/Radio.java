package org.v2vfade.sim.scenario;

import org.v2vfade.sim.radio.Rate;

/** What every vehicle's radio has in common. */
public record Radio(Rate rate, double txWatts, double noiseWatts, Reception reception) {
    /** The SNR at a path gain of one. */
    public double budget() {
        return txWatts / noiseWatts;
    }

    public boolean bitByBit() {
        return reception instanceof Reception.BitByBit;
    }
}
