package org.v2vfade.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Whole runs of this checkout and of another, such as a release's, in turn. */
final class ReleaseComparison {

    /** A run of two seconds varies by more than the differences that are of interest. */
    private static final int STARTS_OF_A_SHORT_RUN = 41;

    private ReleaseComparison() {}

    static void run(Path folder, Path otherLauncher) throws IOException, InterruptedException {
        // Its first start builds it.
        Command.run("", otherLauncher, "--version");
        compare(folder, otherLauncher, "100 vehicles, 30 s", Roads.HIGHWAY, STARTS_OF_A_SHORT_RUN);
        compare(folder, otherLauncher, "The same with ofdm, 3 s", Roads.OFDM.replace("30 s", "3 s"), Starts.COUNT);
        compare(folder, otherLauncher, "The city, 3 s", Roads.CITY.replace("60 s", "3 s"), Starts.COUNT);
        String sweep = IntStream.range(0, 100)
                .mapToObj(point -> point / 2.5 + " dB")
                .collect(Collectors.joining(
                        ", ",
                        "channel: cascaded-d\nlink: {}\nsweep: {link.mean-snr: [",
                        "]}\nradio: {error-model: nist"));
        compare(
                folder,
                otherLauncher,
                "theory for 100 points, with two antennas here and one there",
                List.of("theory"),
                List.of(sweep + ", antennas: 2}", sweep + "}"),
                Starts.COUNT);
    }

    private static void compare(Path folder, Path otherLauncher, String what, String scenario, int starts)
            throws IOException, InterruptedException {
        compare(folder, otherLauncher, what, List.of("run", "--threads", "1"), List.of(scenario, scenario), starts);
    }

    /** Takes our scenario, and then the other checkout's. */
    private static void compare(
            Path folder, Path otherLauncher, String what, List<String> command, List<String> scenarios, int starts)
            throws IOException, InterruptedException {
        double[] times = Starts.medians(
                starts,
                () -> seconds("./v2vfade", command, scenarios.get(0), folder.resolve("ours")),
                () -> seconds(otherLauncher.toString(), command, scenarios.get(1), folder.resolve("theirs")));
        System.out.printf(
                "%s: %.2f s, and %.2f s in the other checkout: %.2f times as long%n",
                what, times[0], times[1], times[0] / times[1]);
    }

    private static double seconds(String launcher, List<String> command, String scenario, Path out)
            throws IOException, InterruptedException {
        Path file = Files.writeString(out.resolveSibling("scenario.yaml"), scenario);
        return Command.run(
                        "",
                        Stream.of(List.of(launcher), command, List.of(file, "--out", out.resolve(command.get(0))))
                                .flatMap(List::stream)
                                .toArray())
                .seconds();
    }
}
