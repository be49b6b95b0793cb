package org.v2vfade.sim.mac;

import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.v2vfade.api.AntennaLayout;
import org.v2vfade.api.Gain;
import org.v2vfade.sim.ofdm.FrameChannel;
import org.v2vfade.sim.ofdm.TapCourse;

/** One frame at one receiver. Every SNR is linear, and leaves out interference. */
public abstract class Signal implements FrameChannel {
    private final FrameChannel[] atAntenna = IntStream.range(0, AntennaLayout.MAX_ANTENNAS)
            .mapToObj(AtAntenna::new)
            .toArray(FrameChannel[]::new);
    private @Nullable FrameChannel taps;

    protected abstract long receiver();

    /** Before fading. */
    protected abstract double meanSnr();

    /** At the start of the frame, at the strongest antenna. */
    protected abstract double sensedSnr();

    /** The power gain over the whole band. */
    protected abstract double power(int antenna, long nanos);

    /** Called only once a receiver asks for more than the power. */
    protected abstract FrameChannel findTaps();

    /** Hands over the course from one antenna on, if it is known already. */
    protected boolean give(int antenna, TapCourse course) {
        return false;
    }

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
    public final double power(long nanos) {
        return power(0, nanos);
    }

    @Override
    public final double maxDopplerHz(int tap) {
        return taps().maxDopplerHz(tap);
    }

    @Override
    public final void follow(TapCourse course) {
        if (!give(0, course)) {
            taps().follow(course);
        }
    }

    @Override
    public final FrameChannel antenna(int index) {
        return atAntenna[index];
    }

    private final class AtAntenna implements FrameChannel {
        private final int index;

        AtAntenna(int index) {
            this.index = index;
        }

        @Override
        public void gain(int tap, long nanos, Gain result) {
            taps().antenna(index).gain(tap, nanos, result);
        }

        @Override
        public double power(long nanos) {
            return Signal.this.power(index, nanos);
        }

        @Override
        public double maxDopplerHz(int tap) {
            return taps().antenna(index).maxDopplerHz(tap);
        }

        @Override
        public void follow(TapCourse course) {
            if (!give(index, course)) {
                taps().antenna(index).follow(course);
            }
        }
    }
}
