package org.v2vfade.sim.ofdm;

import java.util.Optional;
import org.v2vfade.api.Combining;
import org.v2vfade.sim.radio.ErrorModel;
import org.v2vfade.sim.radio.Rate;

/** What decides frames of one rate and size: a table, {@code ofdm} or {@code ofdm-fast}. Immutable. */
public interface ReceiverModel {
    /** {@return the fast stand-in for the bit-true receiver, which is the default of every host} */
    static ReceiverModel ofdmFast(Rate rate, int frameBytes, Estimator estimator) {
        return new ReceiverModel() {
            @Override
            public Receiver combiner(DelayProfile profile, int antennas) {
                return new FastReceiver(rate, frameBytes, estimator, profile, antennas);
            }

            @Override
            public boolean takesCourse() {
                return true;
            }
        };
    }

    /** {@return the bit-true receiver} */
    static ReceiverModel ofdm(Rate rate, int frameBytes, Estimator estimator) {
        return new ReceiverModel() {
            @Override
            public Receiver combiner(DelayProfile profile, int antennas) {
                return new OfdmReceiver(rate, frameBytes, estimator, profile, antennas);
            }

            @Override
            public boolean comparesWithIdeal() {
                return true;
            }
        };
    }

    /**
     * Gives a receiver that looks only at the SINR over the whole band.
     *
     * @param errors made for the same rate and size
     * @param airtimeNanos of such a frame
     * @param frameFading whether to follow the gain through the frame, in place of keeping that at its start
     * @return the model
     */
    static ReceiverModel table(ErrorModel errors, long airtimeNanos, boolean frameFading) {
        return new TableReceiver.Model(errors, airtimeNanos, frameFading);
    }

    /**
     * {@return a new receiver, for a channel with some taps, that joins so many antennas by maximum-ratio combining}
     */
    Receiver combiner(DelayProfile profile, int antennas);

    /** {@return a new receiver with one antenna} */
    default Receiver receiver(DelayProfile profile) {
        return combiner(profile, 1);
    }

    /** {@return a new receiver with some antennas, for channels that have as many} */
    default Receiver receiver(DelayProfile profile, Antennas antennas) {
        return antennas.count() == 1 || antennas.combining() == Combining.MRC
                ? combiner(profile, antennas.count())
                : new SelectingReceiver(receiver(profile), antennas.count());
    }

    /** {@return whether it looks at the gain throughout a frame, and not only at its start} */
    default boolean followsFrame() {
        return true;
    }

    /** {@return whether its receivers call {@link FrameChannel#follow}, which a host may prepare for} */
    default boolean takesCourse() {
        return false;
    }

    /** {@return whether its receivers' {@link Receiver#decodesIdeally} tells what the channel estimate costs} */
    default boolean comparesWithIdeal() {
        return false;
    }

    /** {@return the error rate against the SNR, if that alone decides. Such a model cannot tell what echoes do} */
    default Optional<ErrorModel> errorCurve() {
        return Optional.empty();
    }
}
