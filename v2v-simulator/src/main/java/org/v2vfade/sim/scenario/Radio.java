package org.v2vfade.sim.scenario;

import java.util.OptionalDouble;
import org.v2vfade.sim.ofdm.ReceiverModel;
import org.v2vfade.sim.radio.ErrorModel;
import org.v2vfade.sim.radio.Rate;

/**
 * A vehicle's radio.
 *
 * @param sensitivityWatts it neither locks on to a weaker frame nor receives one
 */
public record Radio(Rate rate, double txWatts, double noiseWatts, ReceiverModel receiver, double sensitivityWatts) {
    /** The SNR at a path gain of one. */
    public double budget() {
        return txWatts / noiseWatts;
    }

    /** The SNR at which a user's own table or threshold starts to decode. */
    public OptionalDouble lowestDecodedSnr() {
        return receiver.errorCurve().map(ErrorModel::leastSnr).orElse(OptionalDouble.empty());
    }

    /** The sensitivity over the noise. */
    public double leastSnr() {
        return sensitivityWatts / noiseWatts;
    }
}
