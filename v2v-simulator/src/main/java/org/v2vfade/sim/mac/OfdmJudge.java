package org.v2vfade.sim.mac;

import org.v2vfade.sim.metrics.Fate;
import org.v2vfade.sim.metrics.Recorder;
import org.v2vfade.sim.ofdm.Estimator;
import org.v2vfade.sim.ofdm.Interference;
import org.v2vfade.sim.ofdm.OfdmReceiver;
import org.v2vfade.sim.random.Draws;
import org.v2vfade.sim.scenario.Scenario;

/** Decides with the OFDM receiver. A lost frame is decoded again with the same noise, to tell why it was lost. */
final class OfdmJudge extends FrameJudge {
    /**
     * The ideal receiver tries the losses at about so many of a frame's receivers, as more would only slow a network.
     */
    private static final double RETRIED_RECEIVERS = 4;

    private final OfdmReceiver receiver;
    private final Estimator estimator;
    private final Recorder recorder;
    private final long key;
    private final double retriedShare;
    private long frameKey;
    private long startNanos;

    OfdmJudge(Scenario scenario, Estimator estimator, long seed, Recorder recorder) {
        super(scenario);
        this.estimator = estimator;
        this.recorder = recorder;
        receiver = new OfdmReceiver(
                scenario.radio().rate(),
                scenario.traffic().frameBytes(),
                estimator,
                scenario.channel().profile());
        key = Draws.key(seed, Draws.RECEPTION);
        retriedShare = RETRIED_RECEIVERS
                / Math.min(100, Math.max(1, scenario.topology().vehicles() - 1));
    }

    @Override
    public void frame(long sender, long nanos) {
        frameKey = Draws.key(Draws.key(key, sender), nanos);
        startNanos = nanos;
    }

    @Override
    Fate judge(Signal arrival, Fate soFar, Stretches interference) {
        long noiseKey = Draws.key(frameKey, arrival.receiver());
        boolean locked = soFar == Fate.RECEIVED;
        if (soFar != Fate.WEAK) {
            receiver.listen(arrival.taps(), arrival.meanSnr(), frameKey, noiseKey);
        }
        if (locked && receiver.decodes(estimator, interference)) {
            return Fate.RECEIVED;
        }
        if (Draws.uniform(noiseKey, -1) < retriedShare) {
            recorder.retried(
                    startNanos,
                    locked && estimator != Estimator.IDEAL && receiver.decodes(Estimator.IDEAL, interference));
        }
        if (soFar == Fate.WEAK
                || (locked && interference.isSilent())
                || !receiver.decodes(estimator, Interference.NONE)) {
            return Fate.WEAK;
        }
        return locked ? Fate.COLLISION : soFar;
    }
}
