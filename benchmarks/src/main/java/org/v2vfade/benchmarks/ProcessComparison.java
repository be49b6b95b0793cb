package org.v2vfade.benchmarks;

import java.io.IOException;
import java.nio.file.Path;
import java.util.DoubleSummaryStatistics;
import java.util.stream.DoubleStream;

/** Whole runs of the tool, from the start of the process to its exit, report included. */
final class ProcessComparison {
    private static final int REPLICATIONS = 10;

    private ProcessComparison() {}

    static void run(Path folder, Path peers) throws IOException, InterruptedException {
        String single = Roads.highwayAsFcd(folder);
        String study = single + "replications: " + REPLICATIONS + "\n";
        String table = study + "radio: {error-model: nist}";
        double[][] ours = Starts.inTurn(
                Starts.COUNT,
                () -> Command.seconds(folder, study, 1),
                () -> Command.seconds(folder, table, 1),
                () -> Command.seconds(folder, study + "multipath: highway-los", 1),
                () -> Command.seconds(folder, single, 1),
                () -> Command.seconds(folder, study + "multipath: measured-urban", 1),
                () -> Command.seconds(folder, study + "radio: {antennas: 2}", 1),
                () -> Command.run("", peers.resolve("contention"), "--vehicles=100", "--seconds=30")
                        .seconds());
        double ns3 = Starts.median(ours[6]);
        print(REPLICATIONS + " replications of 100 vehicles, 30 s, edca", ours[0], REPLICATIONS * ns3);
        print("The same under nist", ours[1], REPLICATIONS * ns3);
        print("The same under ofdm-fast with taps", ours[2], REPLICATIONS * ns3);
        print("The same with measured-urban", ours[4], REPLICATIONS * ns3);
        print("Flat, with two antennas", ours[5], REPLICATIONS * ns3);
        print("One replication", ours[3], ns3);
        System.out.printf(
                "Two antennas take %.2f times as long as one%n", Starts.median(ours[5]) / Starts.median(ours[0]));
        System.out.printf(
                "ofdm-fast takes %.2f times as long as nist, and %.1f MB for its %.1f MB%n",
                Starts.median(ours[0]) / Starts.median(ours[1]), megabytes(folder, study), megabytes(folder, table));
        double ofdm = Command.seconds(folder, Roads.OFDM, 1);
        System.out.printf("One replication with ofdm and taps: %.1f s, %.2f times ns-3's time%n", ofdm, ofdm / ns3);
        String sweep =
                "duration: 10000 s\nreplications: 100\nchannel: cascaded-d\nlink: {}\nradio: {error-model: nist}\nsweep: {link.mean-snr: [5 dB, 10 dB, 15 dB, 20 dB, 25 dB, 30 dB]}";
        double one = Command.seconds(folder, sweep, 1);
        double two = Command.seconds(folder, sweep, 2);
        System.out.printf("A sweep on one thread %.1f s, on two %.1f s: %.2f x%n", one, two, one / two);

        System.out.printf(
                "v2vfade models: %.2f s%n",
                Command.run("", "./v2vfade", "models").seconds());
    }

    /** The most that is in use after a collection. It includes some garbage, so it too is a median. */
    private static double megabytes(Path folder, String scenario) throws IOException, InterruptedException {
        String brief = scenario.replace("replications: " + REPLICATIONS, "replications: 2");
        return Starts.medians(
                Starts.COUNT, () -> Command.inHeap(folder, "32m", brief).mostMegabytes())[0];
    }

    private static void print(String what, double[] ours, double ns3) {
        DoubleSummaryStatistics range = DoubleStream.of(ours).summaryStatistics();
        double median = Starts.median(ours);
        System.out.printf(
                "%s: %.2f s (%.2f to %.2f), ns-3 %.1f s: %.1f x%n",
                what, median, range.getMin(), range.getMax(), ns3, ns3 / median);
    }
}
