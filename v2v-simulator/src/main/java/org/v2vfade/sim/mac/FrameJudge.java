package org.v2vfade.sim.mac;

import org.v2vfade.api.AntennaLayout;
import org.v2vfade.radio.random.Draws;
import org.v2vfade.sim.metrics.Fate;
import org.v2vfade.sim.metrics.Recorder;
import org.v2vfade.sim.ofdm.Interference;
import org.v2vfade.sim.ofdm.Receiver;
import org.v2vfade.sim.ofdm.ReceiverModel;
import org.v2vfade.sim.scenario.Scenario;

/**
 * Decides frames at their receivers. What it draws depends on the sender, the instant and the receiver alone, so a lost
 * frame can be decided again with the same luck, to tell why it was lost.
 */
public final class FrameJudge {
    /**
     * An ideal receiver tries the losses at about so many of a frame's receivers, as more would only slow a network.
     */
    private static final double RETRIED_RECEIVERS = 4;

    /** By the number of antennas, for those that some class has. */
    private final Receiver[] receivers = new Receiver[AntennaLayout.MAX_ANTENNAS + 1];

    private final Recorder recorder;
    private final double leastSnr;
    private final long key;
    private final double retriedShare;
    private long frameKey;
    private long startNanos;

    public FrameJudge(Scenario scenario, long seed, Recorder recorder) {
        ReceiverModel model = scenario.radio().receiver();
        this.recorder = recorder;
        scenario.classes().stream()
                .map(kind -> kind.radio().antennas())
                .distinct()
                .forEach(antennas -> receivers[antennas.count()] =
                        model.receiver(scenario.channel().profile(), antennas));
        leastSnr = scenario.radio().leastSnr();
        key = Draws.key(seed, Draws.RECEPTION);
        int others = Math.min(100, Math.max(1, scenario.topology().motion().vehicles() - 1));
        retriedShare = model.comparesWithIdeal() ? RETRIED_RECEIVERS / others : 0;
    }

    /** Turns to the frame that a sender starts at an instant. */
    public void frame(long sender, long nanos) {
        frameKey = Draws.key(Draws.key(key, sender), nanos);
        startNanos = nanos;
    }

    /** What becomes of it on an empty channel. */
    public Fate judge(Signal arrival) {
        return judge(arrival, arrival.sensedSnr() < leastSnr ? Fate.WEAK : Fate.RECEIVED, Interference.NONE);
    }

    /**
     * What becomes of it under contention.
     *
     * @param soFar {@code RECEIVED} if the radio has held the lock throughout, and otherwise why it has not
     * @param interference over the noise; only read if the radio has
     */
    Fate judge(Signal arrival, Fate soFar, Interference interference) {
        Receiver receiver = receivers[arrival.antennas()];
        long noiseKey = Draws.key(frameKey, arrival.receiver());
        boolean locked = soFar == Fate.RECEIVED;
        if (soFar != Fate.WEAK) {
            receiver.listen(arrival, arrival.meanSnr(), frameKey, noiseKey);
        }
        if (locked && receiver.decodes(interference)) {
            return Fate.RECEIVED;
        }
        if (retriedShare > 0 && Draws.uniform(noiseKey, -1) < retriedShare) {
            recorder.retried(startNanos, locked && receiver.decodesIdeally(interference));
        }
        if (soFar == Fate.WEAK || (locked && interference.isSilent()) || !receiver.decodes(Interference.NONE)) {
            return Fate.WEAK;
        }
        return locked ? Fate.COLLISION : soFar;
    }
}
