package org.v2vfade.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.v2vfade.fixtures.Results;
import org.v2vfade.fixtures.Row;
import org.v2vfade.fixtures.Studies;
import org.v2vfade.sim.scenario.Network;

/** Whole runs under {@code mac: edca}. */
class ContentionTest {
    @TempDir
    Path folder;

    @Test
    void contentionIsTheSameForAnyThreadCount() throws IOException {
        String study =
                "duration: 1 s\nreplications: 3\nchannel: cascaded-d\nradio: {frame-fading: true}\nnetwork: {grid: {vehicles: 60}, path-loss: urban, shadowing: true, mac: edca}";
        Path out =
                Studies.run(folder, Studies.study(folder, study).packets(true).threads(3));
        Results.assertSameTables(
                Studies.run(folder, Studies.study(folder, study).packets(true).threads(1)), out);
    }

    /** Each cause is worked out again from the frames' times and powers, by the rules in the docs. */
    @Test
    void everyLossHasTheCauseThatTheOtherFramesExplain() throws IOException {
        Path out = Studies.runWithPackets(folder, """
                duration: 0.3 s
                channel: cascaded-d
                radio: {error-model: threshold}
                traffic: {interval: 10 ms}
                network: {highway: {length: 3 km, vehicles: 14}, mac: edca, range: 4 km}
                """);
        List<Row> all = Results.table(out.resolve("packets.csv"));
        Map<String, List<Row>> heard = all.stream().collect(Collectors.groupingBy(row -> row.text("rx")));
        Map<String, List<Row>> sent = all.stream().collect(Collectors.groupingBy(row -> row.text("tx")));
        heard.forEach((receiver, rows) -> {
            Map<Long, List<Row>> byStart = rows.stream()
                    .collect(Collectors.groupingBy(ContentionTest::nanos, TreeMap::new, Collectors.toList()));
            long lockedUntil = 0;
            for (Map.Entry<Long, List<Row>> together : byStart.entrySet()) {
                long start = together.getKey();
                boolean deaf =
                        start < lockedUntil || sent.get(receiver).stream().anyMatch(own -> onAir(own, start));
                for (Row row : together.getValue()) {
                    boolean locks = !deaf && sinrDb(row, rows, start) >= 4;
                    boolean decodes = byStart.keySet().stream()
                            .filter(at -> onAir(row, at))
                            .allMatch(at -> sinrDb(row, rows, at) >= 7);
                    lockedUntil = locks ? start + 448_000 : lockedUntil;
                    assertThat(row.text("cause"))
                            .isEqualTo(
                                    row.number("snr_db") < 7
                                            ? "weak"
                                            : deaf ? "busy" : locks && decodes ? "" : "collision");
                }
            }
        });
        for (String cause : List.of("weak", "busy", "collision")) {
            assertThat(Results.summary(out).number("lost_" + cause))
                    .isGreaterThan(20)
                    .isEqualTo(all.stream()
                            .filter(row -> row.text("cause").equals(cause))
                            .count());
        }
    }

    private static long nanos(Row row) {
        return Math.round(row.number("time_s") * 1e9);
    }

    private static boolean onAir(Row frame, long nanos) {
        return nanos >= nanos(frame) && nanos < nanos(frame) + 448_000;
    }

    private static double sinrDb(Row frame, List<Row> arrivals, long nanos) {
        double others = arrivals.stream()
                .filter(other -> other != frame && onAir(other, nanos))
                .mapToDouble(other -> Math.pow(10, other.number("snr_db") / 10))
                .sum();
        return frame.number("snr_db") - 10 * Math.log10(1 + others);
    }

    /**
     * A floor of -10 dB carries a frame 10.2 km in free space. The 30 km road has 600 vehicles, of which 2.7 are on the
     * air on average; the third or so of them that are further away add less than 0.1 times the noise each. A rise of
     * the noise by 10 % loses under 10 % more packets, since the Rayleigh outage is concave in it.
     */
    @Tag("slow")
    @Test
    void theInterferenceLeftOutStaysWithinItsBound() throws IOException {
        Path file = Studies.scenario(folder, """
                duration: 0.5 s
                replications: 4
                channel: nakagami
                radio: {error-model: nist}
                traffic: {jitter: 0 s}
                network: {highway: {length: 30 km, vehicles: 600, ring: false}, path-loss: free-space, range: 1 km}
                sweep: {network.interference-floor: [-10 dB, -200 dB]}
                """);
        Network cut = (Network) Studies.plan(file).points().get(0).scenario().topology();
        assertThat(cut.contention().reachMetres())
                .isCloseTo(Math.pow(10, (118 - 47.865 + 10) / 20), withinPercentage(0.05));
        List<Row> rows =
                Results.table(Studies.run(folder, Files.readString(file)).resolve("summary.csv"));
        assertThat(rows.get(1).number("per") / rows.get(0).number("per")).isStrictlyBetween(1.0, 1.1);
    }

    /**
     * After each frame of 448 us come an AIFS of 58 us and 1.5 slots of 13 us. Over 9,500 frames the mean has a
     * standard deviation of 0.00024.
     */
    @Test
    void aSaturatedSenderDrawsOneBackoffAfterEachFrame() {
        assertThat(Study.parse(
                                "channel: none\nduration: 5 s\ntraffic: {interval: 0.2 ms}\nnetwork: {mac: edca, access-category: voice, vehicles: [{position: [0 m, 0 m]}]}")
                        .run()
                        .points()
                        .get(0)
                        .metric("cbr")
                        .value())
                .isCloseTo(448 / (448 + 58 + 1.5 * 13), within(0.001));
    }

    /** In a jam a CAM goes out once a second, so the far senders must weigh as they do with that interval. */
    @Test
    void farSendersOfCamsCountAtTheirSteadyRateFromTheStart() {
        Study jam = Study.parse(
                "channel: none\nduration: 1 s\ntraffic: {size: 1000 B, interval: cam}\nnetwork: {mac: edca, far-field: 1 km, highway: {length: 6 km, speed: 5 km/h}}");
        ToDoubleFunction<Study> busy =
                study -> study.run().points().get(0).metric("cbr").value();
        assertThat(busy.applyAsDouble(jam))
                .isCloseTo(busy.applyAsDouble(jam.with("traffic.interval", "1 s")), withinPercentage(5));
    }
}
