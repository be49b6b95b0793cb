package org.v2vfade.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.openjdk.jmh.runner.RunnerException;
import org.v2vfade.study.files.Staging;

/** Takes the folder of the peers' programs, and then the parts to run. Start it from the project's root. */
public final class Benchmarks {
    private Benchmarks() {}

    public static void main(String[] args) throws IOException, InterruptedException, RunnerException {
        Locale.setDefault(Locale.ROOT);
        Path peers = Path.of(args[0]);
        Path other = Path.of(System.getenv().getOrDefault("OTHER_CHECKOUT", "."), "v2vfade");
        Path folder = Files.createTempDirectory("v2vfade-benchmark");
        System.out.println(
                "Java " + Runtime.version() + ", " + Runtime.getRuntime().availableProcessors() + " cores");
        try {
            for (String part : List.of(args).subList(1, args.length)) {
                switch (part) {
                    case "kernels" -> KernelComparison.againstPeers(peers);
                    case "jvms" -> KernelComparison.otherJvms();
                    case "processes" -> ProcessComparison.run(folder, peers);
                    case "ns3" -> AdapterComparison.run(peers.resolve("adapter"));
                    case "traces" -> TraceBenchmark.run(folder);
                    case "receivers" -> ReceiverComparison.run();
                    case "growth" -> GrowthBenchmark.run(folder);
                    case "blocking" -> BlockingBenchmark.run(folder);
                    case "city" -> GrowthBenchmark.city(folder);
                    case "release" -> ReleaseComparison.run(folder, other);
                    case "reading" -> TraceBenchmark.against(folder, other);
                    case "spark" -> SparkBenchmark.run(folder);
                    default -> throw new IllegalArgumentException("no such part: " + part);
                }
            }
        } finally {
            Staging.deleteTree(folder);
        }
    }
}
