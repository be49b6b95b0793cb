package org.v2vfade.sim.ofdm;

/** How a receiver learns the channel. */
public enum Estimator {
    /** It knows the truth, for every symbol. */
    IDEAL,
    /**
     * It takes the smoothed mean of the two training symbols, and turns that in each symbol by the pilots' common
     * phase.
     */
    PILOT,
    /** The same, but from two recent data symbols, as a receiver can that feeds its decoder's output back. */
    TRACKING
}
