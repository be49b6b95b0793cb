package org.v2vfade.benchmarks;

import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.v2vfade.sim.metrics.Outcome;
import org.v2vfade.sim.run.Replication;
import org.v2vfade.sim.scenario.Scenario;

/** A whole packet of a link run: its event, the query, the threshold receiver and the metrics. */
public class PacketBenchmark extends Settings {
    private static final int PACKETS = 100_000;

    private final Scenario scenario = Scenarios.of(
            "{duration: 100 s, channel: cascaded-d, radio: {error-model: threshold}, traffic: {interval: 1 ms}, link: {}}");

    @Benchmark
    @OperationsPerInvocation(PACKETS)
    public Outcome packet() {
        return new Replication(scenario, 0, null, false).run(share -> {});
    }
}
