package org.v2vfade.sim.mac;

import org.v2vfade.sim.metrics.Fate;
import org.v2vfade.sim.radio.ErrorModel;
import org.v2vfade.sim.random.Draws;
import org.v2vfade.sim.scenario.Scenario;

/**
 * Applies the error model to one frame at one receiver. Its random number belongs to the two alone, so the same frame
 * can be judged with and without interference to tell why it was lost.
 */
final class TableJudge extends FrameJudge {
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

    TableJudge(Scenario scenario, ErrorModel errorModel, long seed) {
        super(scenario);
        this.errorModel = errorModel;
        key = Draws.key(seed, Draws.RECEPTION);
        airtimeNanos = scenario.airtimeNanos();
        fadesWithinFrame = scenario.fadesWithinFrame();
    }

    @Override
    public void frame(long sender, long nanos) {
        frameKey = Draws.key(Draws.key(key, sender), nanos);
        startNanos = nanos;
    }

    @Override
    Fate judge(Signal arrival, Fate soFar, Stretches interference) {
        if (soFar == Fate.WEAK || !survivesNoise(arrival)) {
            return Fate.WEAK;
        }
        return soFar == Fate.RECEIVED && !survives(interference) ? Fate.COLLISION : soFar;
    }

    private boolean survivesNoise(Signal arrival) {
        double snr = arrival.snr();
        uniform = Draws.uniform(frameKey, arrival.receiver());
        signal.count = 0;
        if (!fadesWithinFrame) {
            signal.add(snr, airtimeNanos);
            return errorModel.receives(snr, uniform);
        }
        for (long from = 0; from < airtimeNanos; from += FADING_STEP_NANOS) {
            signal.add(
                    from == 0 ? snr : arrival.snrAt(startNanos + from),
                    Math.min(airtimeNanos, from + FADING_STEP_NANOS));
        }
        return errorModel.receives(signal.values, signal.endNanos, signal.count, uniform);
    }

    /** Whether the reception that has just survived noise also survives interference, given over the noise power. */
    private boolean survives(Stretches interference) {
        if (interference.isSilent()) {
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
