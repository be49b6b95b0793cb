package org.v2vfade.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Whole runs at two sizes, of which the larger has ten times the vehicles; and one of a city's size. */
final class GrowthBenchmark {
    private static final String SHORT = "{duration: 2 s, channel: cascaded-d, network: {%s}}";

    private GrowthBenchmark() {}

    static void run(Path folder) throws IOException, InterruptedException {
        String entering =
                "{duration: 5 s, channel: cascaded-d, network: {mac: ideal, trace: %1$d.tcl, activity: %1$d.activity.tcl}}";
        for (int vehicles : new int[] {2000, 20_000}) {
            writeEntries(folder, vehicles);
        }
        compare(folder, "2,000 and 20,000 entering one by one", entering.formatted(2000), entering.formatted(20_000));
        for (String more : List.of("", "path-loss: free-space, far-field: 5 km, ")) {
            String road = SHORT.formatted(more + "highway: {length: %d km}");
            compare(
                    folder,
                    "20 and 200 km of road, " + (more.isEmpty() ? "by default" : more),
                    road.formatted(20),
                    road.formatted(200));
        }
        String open = SHORT.formatted("path-loss: free-space, far-field: off, highway: {length: %d km}");
        compare(folder, "4 and 40 km of road, far-field: off", open.formatted(4), open.formatted(40));
        String town = SHORT.formatted("path-loss: urban, grid: {blocks: %d, vehicles: %d}, far-field: %s");
        compare(folder, "4 and 13 blocks a side", town.formatted(4, 176, "off"), town.formatted(13, 1760, "off"));
        compare(
                folder,
                "4 and 13 blocks, far-field: 500 m",
                town.formatted(4, 176, "500 m"),
                town.formatted(13, 1760, "500 m"));
    }

    static void city(Path folder) throws IOException, InterruptedException {
        Command.Result result = Command.inHeap(folder, "512m", Roads.CITY);
        result.text().lines().filter(line -> !line.startsWith("[")).forEach(System.out::println);
        System.out.printf(
                "A city: %.0f s, and at most %d MB after a collection%n", result.seconds(), result.mostMegabytes());
    }

    /** An ns-2 trace of vehicles 50 m apart, which all enter within 2 s. */
    private static void writeEntries(Path folder, int vehicles) throws IOException {
        List<String> moves = new ArrayList<>();
        List<String> starts = new ArrayList<>();
        for (int i = 0; i < vehicles; i++) {
            double seconds = 2.0 * i / vehicles;
            moves.add(String.format(
                    "$node_(%1$d) set X_ %2$d%n$node_(%1$d) set Y_ 0%n$ns_ at %3$.4f \"$node_(%1$d) setdest %4$d 0 20\"",
                    i, 50 * i, seconds, 50 * i + 1000));
            starts.add(String.format("$ns_ at %.4f \"$g(%d) start\"", seconds, i));
        }
        Files.write(folder.resolve(vehicles + ".tcl"), moves);
        Files.write(folder.resolve(vehicles + ".activity.tcl"), starts);
    }

    private static void compare(Path folder, String what, String small, String large)
            throws IOException, InterruptedException {
        StringBuilder line = new StringBuilder(what + ":");
        double[] seconds = new double[2];
        for (int i = 0; i < 2; i++) {
            seconds[i] = Command.seconds(folder, i == 0 ? small : large, 1);
            String[] row = Files.readAllLines(folder.resolve("results/summary.csv"))
                    .get(1)
                    .split(",", -1);
            line.append(String.format(
                    " %.1f s for %s attempts (PER %.4f);", seconds[i], row[0], Double.parseDouble(row[2])));
        }
        System.out.printf("%s %.1f times as long%n", line, seconds[1] / seconds[0]);
    }
}
