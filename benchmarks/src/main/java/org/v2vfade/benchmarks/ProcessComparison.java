package org.v2vfade.benchmarks;

import java.io.IOException;
import java.nio.file.Path;
import java.util.DoubleSummaryStatistics;
import java.util.Locale;
import java.util.stream.DoubleStream;

/** Whole runs of the tool, from the start of the process to its exit, report included. */
final class ProcessComparison {
    private static final int REPLICATIONS = 10;

    private ProcessComparison() {}

    static void run(Path folder, Path peers) throws IOException, InterruptedException {
        String single = Roads.highwayAsFcd(folder);
        double[] studies = new double[Starts.COUNT];
        double[] singles = new double[Starts.COUNT];
        double[] peer = new double[Starts.COUNT];
        // A shared machine's speed drifts, so the three take turns.
        for (int i = 0; i < Starts.COUNT; i++) {
            studies[i] = seconds(folder, single + "replications: " + REPLICATIONS, 1);
            singles[i] = seconds(folder, single, 1);
            peer[i] = Command.run("", peers.resolve("contention"), "--vehicles=100", "--seconds=30")
                    .seconds();
        }
        double ns3 = Starts.median(peer);
        print(REPLICATIONS + " replications of 100 vehicles, 30 s, edca", studies, REPLICATIONS * ns3);
        print("One replication", singles, ns3);
        double ofdm = seconds(folder, Roads.OFDM, 1);
        System.out.printf(
                Locale.ROOT, "The same with ofdm and taps: %.1f s, %.2f times ns-3's time%n", ofdm, ofdm / ns3);

        String sweep =
                "duration: 10000 s\nreplications: 100\nchannel: cascaded-d\nlink: {}\nsweep: {link.mean-snr: [5 dB, 10 dB, 15 dB, 20 dB, 25 dB, 30 dB]}";
        double one = seconds(folder, sweep, 1);
        double two = seconds(folder, sweep, 2);
        System.out.printf(Locale.ROOT, "A sweep on one thread %.1f s, on two %.1f s: %.2f x%n", one, two, one / two);

        System.out.printf(
                Locale.ROOT,
                "v2vfade models: %.2f s%n",
                Command.run("", "./v2vfade", "models").seconds());
    }

    private static void print(String what, double[] ours, double ns3) {
        DoubleSummaryStatistics range = DoubleStream.of(ours).summaryStatistics();
        double median = Starts.median(ours);
        System.out.printf(
                Locale.ROOT,
                "%s: %.2f s (%.2f to %.2f), ns-3 %.1f s: %.1f x%n",
                what,
                median,
                range.getMin(),
                range.getMax(),
                ns3,
                ns3 / median);
    }

    private static double seconds(Path folder, String scenario, int threads) throws IOException, InterruptedException {
        return Command.tool(folder, "", "run", scenario, "--threads", threads).seconds();
    }
}
