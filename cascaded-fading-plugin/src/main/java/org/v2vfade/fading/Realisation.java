package org.v2vfade.fading;

/**
 * Every random number of one channel.
 *
 * @param first the transmitter's ring
 * @param second the receiver's ring
 * @param losPhase the paper's phi0 in radians; A and B ignore it
 */
public record Realisation(RingPhases first, RingPhases second, double losPhase) {
    /** Checks the phase. */
    public Realisation {
        if (!Double.isFinite(losPhase)) {
            throw new IllegalArgumentException("the line of sight's phase must be finite, not " + losPhase);
        }
    }
}
