package org.v2vfade.sim.ofdm;

/**
 * What else a receiver hears during a frame. It counts as noise in the symbols that it overlaps.
 *
 * @since 0.1.0 (db3fbc8)
 */
@FunctionalInterface
public interface Interference {
    /** An empty channel. */
    Interference NONE = (fromNanos, toNanos) -> 0;

    /**
     * Averages over one symbol.
     *
     * @param fromNanos the time since the frame began
     * @param toNanos likewise
     * @return the mean power of the interference over that of the noise, linear
     */
    double meanPower(long fromNanos, long toNanos);
}
