package org.v2vfade.sim.ofdm;

import org.v2vfade.api.Gain;

/**
 * One link's taps during one frame, at one or several antennas. {@link MultipathModel#during} gives one, or you can
 * write your own.
 */
@FunctionalInterface
public interface FrameChannel {
    /**
     * Gives a tap's gain at unit mean power; the receiver applies the profile's powers and delays.
     *
     * @param tap from 0
     * @param nanos the time since the frame began
     * @param result receives the gain
     */
    void gain(int tap, long nanos, Gain result);

    /**
     * Gives the power gain over the whole band, which is all that a table looks at.
     *
     * @param nanos the time since the frame began
     * @return by default that of the first tap, which is right for a flat channel
     */
    default double power(long nanos) {
        Gain gain = new Gain();
        gain(0, nanos, gain);
        return gain.power();
    }

    /**
     * Gives all the taps' course through the frame, at each antenna. A host that has it from a {@link Broadcast} passes
     * that on.
     *
     * @param course takes it; by default it asks {@link #gain} at a few instants
     */
    default void follow(TapCourse course) {
        course.sample(this);
    }

    /**
     * Bounds how fast a tap changes, which lets the receiver ask at fewer instants.
     *
     * @param tap from 0
     * @return hertz, above which it has no Doppler shift; by default infinity, for no promise
     */
    default double maxDopplerHz(int tap) {
        return Double.POSITIVE_INFINITY;
    }

    /** {@return the number of receiving antennas; 1 by default. The gains and the power above are the first one's} */
    default int antennas() {
        return 1;
    }

    /**
     * Gives the channel at one antenna.
     *
     * @param index from 0
     * @return a channel with one antenna; by default this
     */
    default FrameChannel antenna(int index) {
        return this;
    }
}
