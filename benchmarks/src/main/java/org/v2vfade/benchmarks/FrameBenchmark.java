package org.v2vfade.benchmarks;

import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.v2vfade.sim.metrics.Outcome;
import org.v2vfade.sim.run.Replication;
import org.v2vfade.sim.scenario.Scenario;

/**
 * A whole frame of 300 B at 6 Mb/s in a link run: Simulator B at 10 dB, noise, the pilot receiver, decoding and the
 * metrics.
 */
public class FrameBenchmark extends Settings {
    private static final int FRAMES = 2000;

    private final Scenario scenario = Scenarios.of(
            "{duration: 200 s, channel: cascaded-b, radio: {error-model: ofdm, receiver: pilot}, link: {mean-snr: 10 dB}}");

    @Benchmark
    @OperationsPerInvocation(FRAMES)
    public Outcome frame() {
        return new Replication(scenario, 0, null, false).run(share -> {});
    }
}
