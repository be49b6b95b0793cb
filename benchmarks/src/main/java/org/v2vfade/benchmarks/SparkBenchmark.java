package org.v2vfade.benchmarks;

import java.io.IOException;
import java.nio.file.Path;

/** Spark's cost for units of over a second, as the time that more of them add, and its heap against their packets. */
final class SparkBenchmark {
    private static final String STUDY =
            "duration: %d s\nreplications: %d\nchannel: cascaded-d\nradio: {error-model: nist}\ntraffic: {interval: 1 ms}\nlink: {}";
    private static final int SECONDS = 12_000;
    private static final int FEW = 4;
    private static final int MANY = 24;

    private SparkBenchmark() {}

    static void run(Path folder) throws IOException, InterruptedException {
        // The first start of each kind may build the tool or its archive of classes.
        onSpark(folder, "", 1, 1);
        Command.tool(folder, "", "run", STUDY.formatted(1, 1));
        double localFew = Command.seconds(folder, STUDY.formatted(SECONDS, FEW), 2);
        double local = Command.seconds(folder, STUDY.formatted(SECONDS, MANY), 2) - localFew;
        double sparkFew = onSpark(folder, "", SECONDS, FEW).seconds();
        double spark = onSpark(folder, "", SECONDS, MANY).seconds() - sparkFew;
        System.out.printf(
                "A unit takes %.2f core-seconds locally and %.2f on local[2] (%+.1f %%); Spark starts in %.1f s%n",
                2 * local / (MANY - FEW), 2 * spark / (MANY - FEW), 100 * (spark / local - 1), sparkFew - localFew);
        for (int seconds : new int[] {SECONDS / 4, 10 * SECONDS / 4}) {
            int heap = onSpark(folder, "-XX:+UseSerialGC -Xmn32m -Xmx512m -Xlog:gc", seconds, FEW)
                    .mostMegabytes();
            System.out.printf("With %,d packets the driver's JVM keeps at most %d MB%n", 1000L * seconds * FEW, heap);
        }
    }

    private static Command.Result onSpark(Path folder, String javaOptions, int seconds, int units)
            throws IOException, InterruptedException {
        return Command.tool(folder, javaOptions, "run", STUDY.formatted(seconds, units), "--spark", "local[2]");
    }
}
