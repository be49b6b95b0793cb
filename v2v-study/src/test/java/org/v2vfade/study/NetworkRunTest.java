package org.v2vfade.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.v2vfade.fixtures.Results;
import org.v2vfade.fixtures.Row;
import org.v2vfade.fixtures.Studies;

class NetworkRunTest {
    static final String PAIR = """
            duration: 20 s
            channel: {model: cascaded-d}
            network:
              vehicles:
                - {id: a, position: [0 m, 0 m], speed: 10 m/s, heading: 0 deg}
                - id: b
                  position: [30 m, 0 m]
                  speed: 10 m/s
                  waypoints: [[30 m, 50 m], {position: [30 m, 50 m], time: 10 s}, {position: [130 m, 50 m], speed: 20 m/s}]
            """;

    @TempDir
    Path folder;

    @Test
    void vehiclesFollowTheirHeadingsAndWaypoints() throws IOException {
        List<Row> packets = Studies.packets(folder, PAIR + "  path-loss: free-space\n");
        assertThat(packets).hasSize(400).allSatisfy(row -> {
            double t = row.number("time_s");
            double metres = Math.hypot(30 + Math.min(100, 20 * Math.max(0, t - 10)), Math.min(50, 10 * t) - 10 * t);
            assertThat(row.number("distance_m")).isCloseTo(metres, within(1e-6));
            // 23 dBm over -95 dBm, less Friis's 47.865 dB at 1 m.
            assertThat(row.number("snr_db") - row.number("gain_db"))
                    .isCloseTo(118 - 47.865 - 20 * Math.log10(metres), within(1e-3));
        });
    }

    @Test
    void anUnrelatedVehicleChangesNoOtherRow() throws IOException {
        List<String> alone =
                Files.readAllLines(Studies.runWithPackets(folder, PAIR).resolve("packets.csv"));
        String three =
                PAIR.replace("  vehicles:\n", "  vehicles:\n    - {id: extra, position: [9 m, 9 m], speed: 5 m/s}\n");
        assertThat(Files.readAllLines(Studies.runWithPackets(folder, three).resolve("packets.csv")))
                .hasSizeGreaterThan(alone.size())
                .filteredOn(line -> !line.contains("extra"))
                .isEqualTo(alone);
    }

    @Test
    void theThreadCountChangesNoByte() throws IOException {
        String study = PAIR + "replications: 9\nsweep: {radio.tx-power: [-10 dBm, 0 dBm]}";
        Results.assertSameTables(
                Studies.run(folder, Studies.study(folder, study).packets(true).threads(5)),
                Studies.run(folder, Studies.study(folder, study).packets(true).threads(1)));
    }

    @Test
    void twoVehiclesOnOneSpotGiveAFiniteResult() throws IOException {
        Path out = Studies.runWithPackets(
                folder, "channel: cascaded-d\nnetwork: {vehicles: [{position: [0 m, 0 m]}, {position: [0 m, 0 m]}]}");
        assertThat(Results.table(out.resolve("packets.csv")).stream().map(row -> row.number("snr_db")))
                .hasSize(200)
                .allSatisfy(snr -> assertThat(snr).isFinite());
    }

    /** The counts are this code's own, recorded as the promise that a seed makes. */
    @Test
    void aSeedKeepsItsResult() throws IOException {
        Path out = Studies.run(
                folder,
                "duration: 2 s\nchannel: {model: cascaded-d, scatterer-speed: 0 m/s}\ntraffic: {interval: cam, jitter: 0 s}\nradio: {error-model: nist}\nnetwork: {grid: {vehicles: 80}, path-loss: urban, shadowing: true, mac: edca}");
        assertThat(Stream.of("attempts", "received", "lost_collision").map(Results.summary(out)::text))
                .containsExactly("43214", "9184", "120");
    }
}
