package org.v2vfade.sim.mac;

import org.jspecify.annotations.Nullable;
import org.v2vfade.api.Gain;
import org.v2vfade.sim.ofdm.FrameChannel;

/** One frame at one receiver. Every SNR is linear, and leaves out interference. */
public abstract class Signal implements FrameChannel {
    private @Nullable FrameChannel taps;

    protected abstract long receiver();

    /** Before fading. */
    protected abstract double meanSnr();

    /** At the start of the frame. */
    protected final double snr() {
        return meanSnr() * power(0);
    }

    /** Called only once a receiver asks for more than the power. */
    protected abstract FrameChannel findTaps();

    /** Call it on turning to another frame or receiver. */
    protected final void forgetTaps() {
        taps = null;
    }

    private FrameChannel taps() {
        if (taps == null) {
            taps = findTaps();
        }
        return taps;
    }

    @Override
    public final void gain(int tap, long nanos, Gain result) {
        taps().gain(tap, nanos, result);
    }

    @Override
    public final double maxDopplerHz(int tap) {
        return taps().maxDopplerHz(tap);
    }
}
