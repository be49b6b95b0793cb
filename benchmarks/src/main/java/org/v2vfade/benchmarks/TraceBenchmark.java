package org.v2vfade.benchmarks;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Reads FCD files of 0.1 and 1 GB in a 256 MB heap, and watches the heap while 100,000 vehicles pass, 100 at a time.
 */
final class TraceBenchmark {
    private static final int PRESENT = 100;

    private TraceBenchmark() {}

    static void run(Path folder) throws IOException, InterruptedException {
        Path trace = folder.resolve("large.fcd.xml");
        String scenario =
                "channel: cascaded-d\ntraffic: {interval: 10 s}\nnetwork: {trace: large.fcd.xml, range: 100 m}";
        double[] seconds = new double[2];
        for (int i = 0; i < 2; i++) {
            write(trace, i == 0 ? 10_000 : 100_000);
            seconds[i] = Command.tool(folder, "-Xmx256m", "check", scenario).seconds();
        }
        double megabytes = Files.size(trace) / 1e6;
        System.out.printf(
                "Trace of %.0f MB: read at %.0f MB/s, whole process; %.1f times as long as a tenth of it%n",
                megabytes, megabytes / seconds[1], seconds[1] / seconds[0]);
        // With a large young generation hardly any garbage is promoted, so the log shows what is really kept.
        int[] kept = Command.tool(folder, "-Xms256m -Xmx256m -Xmn192m -XX:+UseSerialGC -Xlog:gc", "run", scenario)
                .heaps()
                .toArray();
        System.out.println("Heap after collections in a run with 100,000 vehicles, by tenths of the run (MB): "
                + IntStream.range(0, 10)
                        .mapToObj(tenth -> kept[(2 * tenth + 1) * kept.length / 20])
                        .toList());
        Files.delete(trace);
    }

    /** Checks a trace in each format, in turn with another checkout, and then a tenth of it. */
    static void against(Path folder, Path otherLauncher) throws IOException, InterruptedException {
        Command.run("", otherLauncher, "--version");
        for (String format : List.of("xml", "csv")) {
            Path[] scenarios = new Path[2];
            for (int i = 0; i < 2; i++) {
                write(folder.resolve(i + "." + format), i == 0 ? 20_000 : 2000);
                scenarios[i] = Files.writeString(
                        folder.resolve(i + ".yaml"), "channel: none\nnetwork: {trace: " + i + "." + format + "}");
            }
            double[] seconds = Starts.medians(
                    Starts.COUNT,
                    () -> Command.run("", "./v2vfade", "check", scenarios[0]).seconds(),
                    () -> Command.run("", otherLauncher, "check", scenarios[0]).seconds(),
                    () -> Command.run("", "./v2vfade", "check", scenarios[1]).seconds());
            double ours = seconds[0];
            System.out.printf(
                    "check on 1.5 million rows of %s: %.2f s; %.2f times the other checkout's time, and %.1f times a tenth's%n",
                    format, ours, ours / seconds[1], ours / seconds[2]);
        }
    }

    /** Each vehicle stays for 76 steps, and has the attributes that SUMO writes. */
    private static void write(Path file, int vehicles) throws IOException {
        int stay = 76;
        boolean xml = file.toString().endsWith(".xml");
        try (Writer out = Files.newBufferedWriter(file)) {
            out.write(
                    xml
                            ? "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<fcd-export>\n"
                            : "time,id,x,y,angle,type,speed\n");
            for (long step = 0; step < (long) vehicles * stay / PRESENT; step++) {
                out.write(xml ? "    <timestep time=\"" + step + ".00\">\n" : "");
                for (int lane = 0; lane < PRESENT; lane++) {
                    long age = (step + lane) % stay;
                    String id = "flow" + lane + "." + (step + lane) / stay;
                    out.write(
                            xml
                                    ? "        <vehicle id=\"" + id + "\" x=\""
                                            + (1000 + 25 * age) + ".25\" y=\"" + (100 + lane)
                                            + ".60\" angle=\"90.00\" type=\"car\" speed=\"25.00\" pos=\"" + 25 * age
                                            + ".25\" lane=\"e_0\" slope=\"0.00\"/>\n"
                                    : step + ".00," + id + "," + (1000 + 25 * age) + ".25," + (100 + lane)
                                            + ".60,90.00,car,25.00\n");
                }
                out.write(xml ? "    </timestep>\n" : "");
            }
            out.write(xml ? "</fcd-export>\n" : "");
        }
    }
}
