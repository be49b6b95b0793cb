package org.v2vfade.sim.scenario;

import java.util.OptionalDouble;
import org.v2vfade.api.Combining;
import org.v2vfade.sim.ofdm.Antennas;
import org.v2vfade.sim.ofdm.ReceiverModel;
import org.v2vfade.sim.radio.ErrorModel;
import org.v2vfade.sim.radio.Rate;

/**
 * A vehicle's radio.
 *
 * @param sensitivityWatts it neither locks on to a weaker frame nor receives one
 * @param outageSnr under this, theory counts a link as out
 */
public record Radio(
        Rate rate,
        double txWatts,
        double noiseWatts,
        ReceiverModel receiver,
        double sensitivityWatts,
        Antennas antennas,
        double outageSnr) {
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

    /** Whether its sensitivity is held against less than the power that it decodes. */
    public boolean sensesLessThanItCombines() {
        return sensitivityWatts > 0 && antennas.count() > 1 && antennas.combining() == Combining.MRC;
    }
}
