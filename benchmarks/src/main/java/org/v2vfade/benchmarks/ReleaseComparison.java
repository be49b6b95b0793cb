package org.v2vfade.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;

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
    }

    private static void compare(Path folder, Path otherLauncher, String what, String scenario, int starts)
            throws IOException, InterruptedException {
        Path file = Files.writeString(folder.resolve("scenario.yaml"), scenario);
        double[] ours = new double[starts];
        double[] theirs = new double[starts];
        for (int i = 0; i < starts; i++) {
            ours[i] = seconds("./v2vfade", file, folder.resolve("ours"));
            theirs[i] = seconds(otherLauncher.toString(), file, folder.resolve("theirs"));
        }
        System.out.printf(
                Locale.ROOT,
                "%s: %.2f s, and %.2f s in the other checkout: %.2f times as long%n",
                what,
                Starts.median(ours),
                Starts.median(theirs),
                Starts.median(ours) / Starts.median(theirs));
    }

    private static double seconds(String launcher, Path scenario, Path out) throws IOException, InterruptedException {
        return Command.run("", launcher, "run", scenario, "--threads", 1, "--out", out)
                .seconds();
    }
}
