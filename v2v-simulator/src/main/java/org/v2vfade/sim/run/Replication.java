package org.v2vfade.sim.run;

import java.util.function.DoubleConsumer;
import org.jspecify.annotations.Nullable;
import org.v2vfade.sim.event.EventQueue;
import org.v2vfade.sim.metrics.CloseUp;
import org.v2vfade.sim.metrics.Outcome;
import org.v2vfade.sim.metrics.PacketLog;
import org.v2vfade.sim.metrics.Recorder;
import org.v2vfade.sim.scenario.Scenario;

/**
 * One replication. Its counts depend on the scenario and its number alone.
 *
 * @param log hears of every attempt
 * @param closeUp whether to record a {@link CloseUp}
 */
public record Replication(
        Scenario scenario, int number, @Nullable PacketLog log, boolean closeUp) {
    /** Runs to the end, and now and then reports the share that is done. */
    public Outcome run(DoubleConsumer progress) {
        EventQueue events = new EventQueue(scenario.startNanos());
        TopologyRun run = scenario.topology()
                .match(
                        link -> new LinkRun(scenario, link, number, events),
                        network -> new NetworkRun(scenario, network, number, events));
        CloseUpRecorder camera = closeUp ? new CloseUpRecorder(scenario, events, run) : null;
        Recorder recorder = new Recorder(scenario, camera == null ? log : camera.and(log));
        run.run(
                recorder,
                nanos -> progress.accept(
                        Math.min(1, (nanos - scenario.startNanos()) / (double) scenario.durationNanos())));
        return camera == null ? recorder.finish() : recorder.finish().with(camera.finish());
    }
}
