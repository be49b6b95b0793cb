package org.v2vfade.sim.mac;

import org.v2vfade.sim.ofdm.FrameChannel;

/** One frame at one receiver. Every SNR is linear, and leaves out interference. */
public interface Signal {
    long receiver();

    /** Before fading. */
    double meanSnr();

    /** At the start of the frame. */
    double snr();

    double snrAt(long nanos);

    FrameChannel taps();
}
