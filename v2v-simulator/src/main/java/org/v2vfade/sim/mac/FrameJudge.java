package org.v2vfade.sim.mac;

import java.util.List;
import org.v2vfade.sim.metrics.Fate;
import org.v2vfade.sim.metrics.Recorder;
import org.v2vfade.sim.scenario.Reception;
import org.v2vfade.sim.scenario.Scenario;

/** Decides frames at their receivers. What it draws depends on the sender, the instant and the receiver alone. */
public abstract class FrameJudge {
    private final Stretches silence = new Stretches();
    private final double leastSnr;

    FrameJudge(Scenario scenario) {
        leastSnr = scenario.radio().leastSnr();
    }

    /** One for the frames of each class, by its index. */
    static List<FrameJudge> ofClasses(Scenario scenario, long seed, Recorder recorder) {
        return scenario.classes().stream()
                .map(sender -> of(scenario.as(sender), seed, recorder))
                .toList();
    }

    public static FrameJudge of(Scenario scenario, long seed, Recorder recorder) {
        Reception reception = scenario.radio().reception();
        return reception instanceof Reception.ByTable table
                ? new TableJudge(scenario, table.errorModel(), seed)
                : new OfdmJudge(scenario, ((Reception.BitByBit) reception).estimator(), seed, recorder);
    }

    /** Turns to the frame that a sender starts at an instant. */
    public abstract void frame(long sender, long nanos);

    /** What becomes of it on an empty channel. */
    public final Fate judge(Signal arrival) {
        return judge(arrival, arrival.snr() < leastSnr ? Fate.WEAK : Fate.RECEIVED, silence);
    }

    /**
     * What becomes of it under contention.
     *
     * @param soFar {@code RECEIVED} if the radio has held the lock throughout, and otherwise why it has not
     * @param interference over the noise; only read if the radio has
     */
    abstract Fate judge(Signal arrival, Fate soFar, Stretches interference);
}
