package org.v2vfade.benchmarks;

import java.util.List;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.v2vfade.scenario.Plan;
import org.v2vfade.scenario.ScenarioText;
import org.v2vfade.scenario.StudyInput;
import org.v2vfade.sim.metrics.Outcome;
import org.v2vfade.sim.run.Replication;
import org.v2vfade.sim.scenario.Scenario;

/** Whole link runs, with their events, queries and metrics. */
public class LinkBenchmark extends Settings {
    private final Scenario packets = scenario(
            "{duration: 100 s, channel: cascaded-d, radio: {error-model: threshold}, traffic: {interval: 1 ms}, link: {}}");
    private final Scenario frames = scenario(
            "{duration: 200 s, channel: cascaded-b, radio: {error-model: ofdm, receiver: pilot}, link: {mean-snr: 10 dB}}");

    private static Scenario scenario(String text) {
        Plan plan = new StudyInput(ScenarioText.of(text), List.of(), List.of(), List.of()).read();
        return plan.points().get(0).scenario();
    }

    /** A packet under the threshold receiver. */
    @Benchmark
    @OperationsPerInvocation(100_000)
    public Outcome packet() {
        return new Replication(packets, 0, null, false).run(share -> {});
    }

    /** A frame of 300 B at 6 Mb/s, with its noise, the pilot receiver and the decoding. */
    @Benchmark
    @OperationsPerInvocation(2000)
    public Outcome frame() {
        return new Replication(frames, 0, null, false).run(share -> {});
    }
}
