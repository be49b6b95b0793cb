package org.v2vfade.sim.mac;

import java.util.function.LongToDoubleFunction;
import org.v2vfade.sim.radio.ErrorModel;
import org.v2vfade.sim.random.Draws;
import org.v2vfade.sim.scenario.Scenario;

/**
 * Applies the error model to one frame at one receiver. Its random number belongs to the two alone, so the same frame
 * can be judged with and without interference to tell why it was lost.
 */
public final class FrameJudge {
    /** Four symbols. At a Doppler shift of 1 kHz that is a thirtieth of a cycle. */
    private static final long FADING_STEP_NANOS = 32_000;

    private final ErrorModel errorModel;
    private final long key;
    private final long airtimeNanos;
    private final boolean fadesWithinFrame;
    private final Stretches signal = new Stretches();
    private final Stretches sinr = new Stretches();
    private long frameKey;
    private long startNanos;
    private double uniform;

    public FrameJudge(Scenario scenario, long seed) {
        errorModel = scenario.radio().errorModel();
        key = Draws.key(seed, Draws.RECEPTION);
        airtimeNanos = scenario.airtimeNanos();
        fadesWithinFrame = scenario.fadesWithinFrame();
    }

    /** Turns to the frame that a sender starts at an instant. */
    public void frame(long sender, long nanos) {
        frameKey = Draws.key(Draws.key(key, sender), nanos);
        startNanos = nanos;
    }

    /** Whether the frame survives noise alone, given its SNR at the start and, if that is wanted, at later instants. */
    public boolean survivesNoise(long receiver, double snr, LongToDoubleFunction snrAt) {
        uniform = Draws.uniform(frameKey, receiver);
        signal.count = 0;
        if (!fadesWithinFrame) {
            signal.add(snr, airtimeNanos);
            return errorModel.receives(snr, uniform);
        }
        for (long from = 0; from < airtimeNanos; from += FADING_STEP_NANOS) {
            signal.add(
                    from == 0 ? snr : snrAt.applyAsDouble(startNanos + from),
                    Math.min(airtimeNanos, from + FADING_STEP_NANOS));
        }
        return errorModel.receives(signal.values, signal.endNanos, signal.count, uniform);
    }

    /** Whether the reception that has just survived noise also survives interference, given over the noise power. */
    boolean survives(Stretches interference) {
        if (interference.count == 1 && interference.values[0] == 0) {
            return true;
        }
        sinr.count = 0;
        int s = 0;
        int i = 0;
        while (s < signal.count && i < interference.count) {
            long end = Math.min(signal.endNanos[s], interference.endNanos[i]);
            sinr.add(signal.values[s] / (1 + interference.values[i]), end);
            s += signal.endNanos[s] == end ? 1 : 0;
            i += interference.endNanos[i] == end ? 1 : 0;
        }
        return errorModel.receives(sinr.values, sinr.endNanos, sinr.count, uniform);
    }
}
