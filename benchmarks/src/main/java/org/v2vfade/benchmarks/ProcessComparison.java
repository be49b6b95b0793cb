package org.v2vfade.benchmarks;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.stream.DoubleStream;

/** Whole runs of the tool, from the start of the process to its exit, report included. */
final class ProcessComparison {
    private static final int RUNS = 6;

    private ProcessComparison() {}

    static void run(Path folder, Path peers) throws IOException, InterruptedException {
        String road =
                "duration: 30 s\nchannel: cascaded-d\nnetwork: {highway: {vehicles: 100, length: 2 km}, mac: edca, range: 1 km}";
        // A shared machine's speed drifts, so our short run is timed on both sides of the peer's long one.
        double[] before = severalTimes(folder, road);
        double ns3 = Command.run("", peers.resolve("contention"), "--vehicles=100", "--seconds=30")
                .seconds();
        double[] all = DoubleStream.concat(DoubleStream.of(before), DoubleStream.of(severalTimes(folder, road)))
                .sorted()
                .toArray();
        double ours = (all[RUNS - 1] + all[RUNS]) / 2;
        System.out.printf(
                Locale.ROOT,
                "100 vehicles, 30 s, edca: %.2f s (%.2f to %.2f), ns-3 %.1f s: %.1f x%n",
                ours,
                all[0],
                all[all.length - 1],
                ns3,
                ns3 / ours);

        double ofdm = seconds(folder, road + "\nmultipath: highway-los\nradio: {error-model: ofdm}", 1);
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

    private static double[] severalTimes(Path folder, String scenario) throws IOException, InterruptedException {
        double[] times = new double[RUNS];
        for (int i = 0; i < RUNS; i++) {
            times[i] = seconds(folder, scenario, 1);
        }
        return times;
    }

    private static double seconds(Path folder, String scenario, int threads) throws IOException, InterruptedException {
        return Command.tool(folder, "", "run", scenario, "--threads", threads).seconds();
    }
}
