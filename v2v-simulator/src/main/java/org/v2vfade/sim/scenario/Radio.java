package org.v2vfade.sim.scenario;

import java.util.OptionalDouble;
import org.v2vfade.sim.radio.Rate;

/**
 * A vehicle's radio.
 *
 * @param sensitivityWatts it neither locks on to a weaker frame nor receives one
 */
public record Radio(Rate rate, double txWatts, double noiseWatts, Reception reception, double sensitivityWatts) {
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

    /** The SNR at which a user's own table or threshold starts to decode. */
    public OptionalDouble lowestDecodedSnr() {
        return reception instanceof Reception.ByTable table ? table.errorModel().leastSnr() : OptionalDouble.empty();
    }

    /** The sensitivity over the noise. */
    public double leastSnr() {
        return sensitivityWatts / noiseWatts;
    }
}
