package org.v2vfade.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Setup;
import org.v2vfade.sim.metrics.Outcome;
import org.v2vfade.sim.run.Replication;
import org.v2vfade.sim.scenario.Scenario;
import org.v2vfade.study.scenario.StudyInput;

/** A whole packet of a link run: its event, the query, the threshold receiver and the metrics. */
public class PacketBenchmark extends Settings {
    private static final int PACKETS = 100_000;

    private Scenario scenario;

    @Setup
    public void read() throws IOException {
        Path file = Files.writeString(
                Files.createTempFile("link", ".yaml"),
                "duration: 100 s\nchannel: cascaded-d\nradio: {error-model: threshold}\ntraffic: {interval: 1 ms}\nlink: {}");
        scenario =
                StudyInput.of(file, List.of(), List.of()).read().points().get(0).scenario();
        Files.delete(file);
    }

    @Benchmark
    @OperationsPerInvocation(PACKETS)
    public Outcome packet() {
        return new Replication(scenario, 0, null, false).run(share -> {});
    }
}
