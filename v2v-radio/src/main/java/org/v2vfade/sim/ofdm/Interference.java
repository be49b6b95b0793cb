package org.v2vfade.sim.ofdm;

/** What else a receiver hears during a frame. It counts as noise in the symbols that it overlaps. */
@FunctionalInterface
public interface Interference {
    /** An empty channel. */
    Interference NONE = new Interference() {
        @Override
        public double meanPower(long fromNanos, long toNanos) {
            return 0;
        }

        @Override
        public long steadyUntil(long nanos) {
            return Long.MAX_VALUE;
        }
    };

    /**
     * Averages over one symbol.
     *
     * @param fromNanos the time since the frame began
     * @param toNanos likewise
     * @return the mean power of the interference over that of the noise, linear
     */
    double meanPower(long fromNanos, long toNanos);

    /**
     * Tells for how long the power stays as it is, which lets a receiver ask less often.
     *
     * @param nanos the time since the frame began
     * @return a later time, or {@code Long.MAX_VALUE}; by default the end of that symbol
     */
    default long steadyUntil(long nanos) {
        return (nanos / 8_000 + 1) * 8_000;
    }

    /** {@return whether it is known to be zero throughout} */
    default boolean isSilent() {
        return steadyUntil(0) == Long.MAX_VALUE && meanPower(0, 1) == 0;
    }

    /**
     * Gives what one of several antennas hears. The methods above are for the first, but silence holds for all.
     *
     * @param index from 0
     * @return by default this, for a power that is the same at each
     */
    default Interference antenna(int index) {
        return this;
    }
}
