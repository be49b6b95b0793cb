package org.v2vfade.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** What geometric blocking costs, and what the links that have ended cost in memory. */
final class BlockingBenchmark {
    private static final String ROAD =
            "{duration: 0.2 s, channel: cascaded-d, network: {mac: edca, path-loss: highway, blocking: geometric, highway: {length: %d km}}}";

    /** Each vehicle has about ten others in range, and meets every oncoming one within 150 s. */
    private static final String LAPS =
            "{duration: %d s, channel: none, traffic: {interval: 1 s}, network: {mac: ideal, range: 25 m, highway: {length: 10 km, vehicles: 2000, ring: true}}}";

    private BlockingBenchmark() {}

    static void run(Path folder) throws IOException, InterruptedException {
        String dense = Files.readString(Path.of("sample-scenarios/dense-highway.yaml"))
                .replace("replications: 6", "replications: 2");
        compare(
                folder,
                "The dense highway without and with geometric blocking",
                dense,
                dense.replace("network:", "network:\n  blocking: geometric"));
        compare(folder, "20 and 200 km of road with geometric blocking", ROAD.formatted(20), ROAD.formatted(200));
        for (int seconds : new int[] {15, 150}) {
            int megabytes =
                    Command.inHeap(folder, "64m", LAPS.formatted(seconds)).mostMegabytes();
            System.out.printf(
                    "2,000 vehicles on a ring for %d s: at most %d MB after a collection%n", seconds, megabytes);
        }
    }

    private static void compare(Path folder, String what, String first, String second)
            throws IOException, InterruptedException {
        double[] times = Starts.medians(
                Starts.COUNT, () -> Command.seconds(folder, first, 1), () -> Command.seconds(folder, second, 1));
        System.out.printf("%s: %.1f and %.1f s, %.2f times as long%n", what, times[0], times[1], times[1] / times[0]);
    }
}
