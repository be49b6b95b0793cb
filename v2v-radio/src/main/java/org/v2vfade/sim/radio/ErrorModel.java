package org.v2vfade.sim.radio;

import java.util.Arrays;
import java.util.OptionalDouble;

/** Decides whether a frame is decoded. SNR is received power over noise power in the whole 10 MHz. Thread-safe. */
public sealed interface ErrorModel permits NistErrorModel, TableErrorModel, ThresholdErrorModel {
    /** {@return the NIST model for frames of one size: the 24 header bits at 3 Mb/s, then every bit of the frame} */
    static ErrorModel nist(Rate rate, int frameBytes) {
        return new NistErrorModel(rate, frameBytes);
    }

    /** {@return a receiver that decodes exactly the frames at or above a linear SNR} */
    static ErrorModel threshold(double minimumSnr) {
        return new ThresholdErrorModel(minimumSnr);
    }

    /**
     * Makes a receiver from a table. It loses every frame below the first row, is linear between the rows and constant
     * above the last, and judges a frame at its lowest SNR.
     *
     * @param snrDb two or more, in rising order
     * @param errorRates from 0 to 1, one for each SNR
     * @return the receiver
     */
    static ErrorModel table(double[] snrDb, double[] errorRates) {
        if (!Arrays.stream(errorRates).allMatch(rate -> rate >= 0 && rate <= 1)) {
            throw new IllegalArgumentException("an error rate must be from 0 to 1");
        }
        return new TableErrorModel(snrDb, errorRates);
    }

    /** {@return the chance that a frame is lost at a constant, linear SNR} */
    double errorRate(double snr);

    /** {@return the linear SNR below which the model is defined to lose every frame; empty if it has no such edge} */
    default OptionalDouble leastSnr() {
        return OptionalDouble.empty();
    }

    /** {@return whether a frame is decoded, given a random number that is uniform on [0, 1)} */
    default boolean receives(double snr, double uniform) {
        return uniform >= errorRate(snr);
    }

    /**
     * Decides on a frame whose SNR changes, through fading or interference.
     *
     * @param snr the linear SNR in each stretch of the frame
     * @param endNanos when each stretch ends, counted from the start of the frame; the last is the airtime
     * @param stretches how many elements of the arrays to use
     * @param uniform a random number on [0, 1)
     * @return whether the frame is decoded
     */
    boolean receives(double[] snr, long[] endNanos, int stretches, double uniform);
}
