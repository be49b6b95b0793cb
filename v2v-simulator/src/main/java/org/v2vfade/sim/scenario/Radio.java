package org.v2vfade.sim.scenario;

import org.v2vfade.sim.radio.Rate;

/** What every vehicle's radio has in common. */
public record Radio(Rate rate, double txWatts, double noiseWatts, Reception reception) {
    /** The SNR at a path gain of one. */
    public double budget() {
        return txWatts / noiseWatts;
    }

    /** Whether reception looks at the gain throughout a frame, and not only at its start. */
    public boolean followsFrame() {
        return !(reception instanceof Reception.ByTable table) || table.frameFading();
    }

    public boolean bitByBit() {
        return reception instanceof Reception.BitByBit;
    }
}
