package org.v2vfade.benchmarks;

import java.io.IOException;
import java.nio.file.Path;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.stream.DoubleStream;

/** Whole runs of the tool, from the start of the process to its exit, report included. */
final class ProcessComparison {
    private static final int REPLICATIONS = 10;

    private ProcessComparison() {}

    static void run(Path folder, Path peers) throws IOException, InterruptedException {
        String single = Roads.highwayAsFcd(folder);
        String study = single + "replications: " + REPLICATIONS + "\n";
        String table = study + "radio: {error-model: nist}";
        List<String> scenarios = List.of(
                study,
                table,
                study + "multipath: highway-los",
                single,
                study + "multipath: measured-urban",
                study + "radio: {antennas: 2}");
        double[][] ours = new double[scenarios.size()][Starts.COUNT];
        double[] peer = new double[Starts.COUNT];
        // A shared machine's speed drifts, so they take turns.
        for (int start = 0; start < Starts.COUNT; start++) {
            for (int i = 0; i < ours.length; i++) {
                ours[i][start] = seconds(folder, scenarios.get(i), 1);
            }
            peer[start] = Command.run("", peers.resolve("contention"), "--vehicles=100", "--seconds=30")
                    .seconds();
        }
        double ns3 = Starts.median(peer);
        print(REPLICATIONS + " replications of 100 vehicles, 30 s, edca", ours[0], REPLICATIONS * ns3);
        print("The same under nist", ours[1], REPLICATIONS * ns3);
        print("The same under ofdm-fast with taps", ours[2], REPLICATIONS * ns3);
        print("The same with measured-urban", ours[4], REPLICATIONS * ns3);
        print("Flat, with two antennas", ours[5], REPLICATIONS * ns3);
        print("One replication", ours[3], ns3);
        System.out.printf(
                Locale.ROOT,
                "Two antennas take %.2f times as long as one%n",
                Starts.median(ours[5]) / Starts.median(ours[0]));
        System.out.printf(
                Locale.ROOT,
                "ofdm-fast takes %.2f times as long as nist, and %.1f MB for its %.1f MB%n",
                Starts.median(ours[0]) / Starts.median(ours[1]),
                megabytes(folder, study),
                megabytes(folder, table));
        double ofdm = seconds(folder, Roads.OFDM, 1);
        System.out.printf(
                Locale.ROOT, "One replication with ofdm and taps: %.1f s, %.2f times ns-3's time%n", ofdm, ofdm / ns3);
        String sweep =
                "duration: 10000 s\nreplications: 100\nchannel: cascaded-d\nlink: {}\nradio: {error-model: nist}\nsweep: {link.mean-snr: [5 dB, 10 dB, 15 dB, 20 dB, 25 dB, 30 dB]}";
        double one = seconds(folder, sweep, 1);
        double two = seconds(folder, sweep, 2);
        System.out.printf(Locale.ROOT, "A sweep on one thread %.1f s, on two %.1f s: %.2f x%n", one, two, one / two);

        System.out.printf(
                Locale.ROOT,
                "v2vfade models: %.2f s%n",
                Command.run("", "./v2vfade", "models").seconds());
    }

    /** The most that is in use after a collection. It includes some garbage, so it too is a median. */
    private static double megabytes(Path folder, String scenario) throws IOException, InterruptedException {
        double[] most = new double[Starts.COUNT];
        for (int start = 0; start < most.length; start++) {
            String log = Command.tool(
                            folder,
                            "-Xmx32m -XX:+UseG1GC -Xlog:gc",
                            "run",
                            scenario,
                            "--threads",
                            1,
                            "--set",
                            "replications=2")
                    .text();
            most[start] = Command.heapsAfterCollections(log).max().orElseThrow();
        }
        return Starts.median(most);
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
