package org.v2vfade.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.v2vfade.scenario.StudyInput;
import org.v2vfade.sim.mobility.Leg;
import org.v2vfade.sim.mobility.LegSource;
import org.v2vfade.sim.scenario.Network;

/** What makes large networks fast must not change their results, or only as the docs say. */
class GrowthTest {
    @TempDir
    Path folder;

    /** The docs promise 0.01 on this road. Leaving the far senders out must show, or the test would prove nothing. */
    @Tag("slow")
    @Test
    void farSendersTogetherCostAboutWhatTheyCostOneByOne() {
        List<PointResult> points = Study.parse("""
                {duration: 0.3 s, replications: 6, channel: cascaded-d, radio: {tx-power: 13 dBm, error-model: nist}, traffic: {jitter: 0 s}, network: {path-loss: free-space, highway: {length: 10 km, ring: false}},
                sweep: {network: [{path-loss: free-space, highway: {length: 10 km, ring: false}}, {path-loss: free-space, highway: {length: 10 km, ring: false}, far-field: 1.6 km},
                {path-loss: free-space, highway: {length: 10 km, ring: false}, interference-floor: -6 dB}]}}
                """).run().points();
        double together = points.get(1).against(points.get(0)).difference().value();
        double leftOut = points.get(2).against(points.get(0)).difference().value();
        System.out.println("far field: " + points + " " + together + " " + leftOut);
        assertThat(together).isCloseTo(0, within(0.01));
        assertThat(leftOut).isLessThan(-0.02);
        assertThatThrownBy(Study.parse("{channel: none, network: {mac: edca, highway: {}, far-field: 100 m}}")::check)
                .hasMessageContaining("at least network.range");
    }

    /**
     * Each has 10 neighbours a side within 510 m. Whoever is present when a frame starts must be among its receivers.
     */
    @Test
    void vehiclesThatEnterOneByOneAreAllFound() throws IOException {
        int vehicles = 900;
        Files.write(
                folder.resolve("t.tcl"),
                IntStream.range(0, vehicles)
                        .mapToObj(i ->
                                "$node_(%1$d) set X_ %2$d\n$node_(%1$d) set Y_ 0".formatted(i, 50 * (7 * i % vehicles)))
                        .toList());
        Files.write(
                folder.resolve("a.tcl"),
                IntStream.range(0, vehicles)
                        .mapToObj(i -> "$ns_ at %de-3 \"$g(%d) start\"".formatted(2 * i, i))
                        .toList());
        Study.load(
                        Files.writeString(
                                folder.resolve("s.yaml"),
                                "{channel: none, duration: 2 s, traffic: {interval: 300 ms}, network: {trace: t.tcl, activity: a.tcl, range: 510 m}}"))
                .saveTo(folder)
                .packets(true)
                .run();
        Map<String, Long> receivers = Files.readAllLines(folder.resolve("packets.csv")).stream()
                .skip(1)
                .map(row -> row.split(","))
                .collect(Collectors.groupingBy(cells -> cells[1] + " " + cells[2], Collectors.counting()));
        assertThat(receivers).hasSizeGreaterThan(3000).allSatisfy((frame, count) -> {
            double seconds = Double.parseDouble(frame.split(" ")[0]);
            int sender = Integer.parseInt(frame.split(" ")[1]);
            assertThat(count)
                    .isEqualTo(IntStream.range(0, vehicles)
                            .filter(i -> i != sender
                                    && 0.002 * i <= seconds
                                    && Math.abs(7 * i % vehicles - 7 * sender % vehicles) <= 10)
                            .count());
        });
    }

    /**
     * The trace is too long to be kept in memory, so each run reads it anew. The car drives 20 m, is away, and drives
     * on.
     */
    @Test
    void aVehicleThatComesBackKeepsItsOdometer() throws IOException {
        StringBuilder trace = new StringBuilder("<fcd-export>");
        for (int second = 0; second < 700; second++) {
            trace.append("<timestep time='%d'>".formatted(second));
            for (int id = second < 3 || second > 5 ? 0 : 1; id < 100; id++) {
                trace.append("<vehicle id='%d' x='%d' y='%d' speed='10' angle='90'/>"
                        .formatted(id, 10 * second, 1000 * id + 500));
            }
            trace.append("</timestep>\n");
        }
        Files.writeString(folder.resolve("t.xml"), trace + "</fcd-export>");
        Network network = (Network) StudyInput.of(
                        Files.writeString(folder.resolve("s.yaml"), "{channel: none, network: {trace: t.xml}}"),
                        List.of(),
                        List.of())
                .read()
                .points()
                .get(0)
                .scenario()
                .topology();
        try (LegSource legs = network.mobility().open(0)) {
            assertThat(Stream.generate(legs::next)
                            .filter(leg -> leg.vehicle().number() == 0)
                            .limit(3)
                            .map(Leg::travelledMetres))
                    .containsExactly(0.0, 10.0, 20.0);
        }
    }

    /**
     * The second car takes the first one's slot, most often between two messages of the third. Nothing is lost, so each
     * of the four directed links has one gap fewer than packets.
     */
    @Test
    void aReceiverInheritsNoGapWithItsSlot(@TempDir Path folder) throws IOException {
        StringBuilder trace = new StringBuilder("time,id,x,y\n");
        for (int second = 0; second <= 43; second++) {
            trace.append(second + ",third,0,0\n");
            trace.append(second <= 20 ? second + ",first,50,0\n" : second >= 23 ? second + ",second,60,0\n" : "");
        }
        Files.writeString(folder.resolve("cars.csv"), trace);
        Path file = Files.writeString(
                folder.resolve("s.yaml"),
                "{channel: none, replications: 10, traffic: {interval: 10 s}, network: {mac: ideal, path-loss: free-space, trace: cars.csv, coordinates: metres}}");
        PointResult point =
                Study.load(file).saveTo(folder.resolve("out")).run().points().get(0);
        assertThat(point.received()).isEqualTo(10 * 4 * 2);
        assertThat(Files.readAllLines(folder.resolve("out/pir.csv")).stream()
                        .skip(1)
                        .mapToLong(row -> Long.parseLong(row.split(",")[1]))
                        .sum())
                .isEqualTo(10 * 4);
    }
}
