package org.v2vfade.benchmarks;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.SplittableRandom;

/** The scenarios of the whole runs. */
final class Roads {
    /** 100 vehicles on 2 km for 30 s, as ns-3 runs them too. */
    static final String HIGHWAY =
            "duration: 30 s\nchannel: cascaded-d\nnetwork: {highway: {vehicles: 100, length: 2 km, ring: false}, path-loss: free-space, mac: edca, range: 1 km}\n";

    static final String OFDM = HIGHWAY + "multipath: highway-los\nradio: {error-model: ofdm, receiver: tracking}\n";

    static final String CITY = """
            duration: 60 s
            channel: cascaded-d
            traffic: {interval: cam}
            network:
              grid: {blocks: 50, block-size: 200 m, vehicles: 10000}
              path-loss: urban
              shadowing: true
              mac: edca
              far-field: 500 m
            """;

    private static final int VEHICLES = 100;
    private static final double METRES = 2000;
    private static final double SPEED = 120 / 3.6;

    private Roads() {}

    /**
     * Writes the highway into a folder as SUMO would, in steps of 0.1 s, and returns a scenario that names the file. A
     * vehicle that leaves the road makes room for a new one at its other end.
     */
    static String highwayAsFcd(Path folder) throws IOException {
        double[] starts = new SplittableRandom(1).doubles(VEHICLES, 0, METRES).toArray();
        try (PrintWriter out = new PrintWriter(Files.newBufferedWriter(folder.resolve("highway.fcd.xml")))) {
            out.println("<fcd-export>");
            for (int step = 0; step <= 300; step++) {
                out.printf("    <timestep time=\"%.2f\">%n", step / 10.0);
                for (int i = 0; i < VEHICLES; i++) {
                    double driven = starts[i] + SPEED * step / 10;
                    boolean east = i % 4 < 2;
                    out.printf(
                            "        <vehicle id=\"flow%d.%d\" x=\"%.2f\" y=\"%.2f\" angle=\"%.2f\" type=\"car\" speed=\"%.2f\""
                                    + " pos=\"%.2f\" lane=\"e_0\" slope=\"0.00\"/>%n",
                            i,
                            (int) (driven / METRES),
                            east ? driven % METRES : METRES - driven % METRES,
                            4.0 * (i % 4) - 6,
                            east ? 90.0 : 270.0,
                            SPEED,
                            driven % METRES);
                }
                out.println("    </timestep>");
            }
            out.println("</fcd-export>");
        }
        return "channel: cascaded-d\nnetwork: {trace: highway.fcd.xml, path-loss: free-space, range: 1 km}\n";
    }
}
