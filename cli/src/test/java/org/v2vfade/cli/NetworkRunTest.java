package org.v2vfade.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class NetworkRunTest {
    private static final String PAIR = """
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
        List<Tool.Row> packets = Tool.table(Tool.run(folder, PAIR, "--packets").resolve("packets.csv"));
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
                Files.readAllLines(Tool.run(folder, PAIR, "--packets").resolve("packets.csv"));
        String three =
                PAIR.replace("  vehicles:\n", "  vehicles:\n    - {id: extra, position: [9 m, 9 m], speed: 5 m/s}\n");
        assertThat(Files.readAllLines(Tool.run(folder, three, "--packets").resolve("packets.csv")))
                .hasSizeGreaterThan(alone.size())
                .filteredOn(line -> !line.contains("extra"))
                .isEqualTo(alone);
    }

    @Test
    void theThreadCountChangesNoByte() throws IOException {
        String study = PAIR + "replications: 9\nsweep: {radio.tx-power: [-10 dBm, 0 dBm]}";
        Tool.assertSameTables(
                Tool.run(folder, study, "--packets", "--threads", 5),
                Tool.run(folder, study, "--packets", "--threads", 1));
    }

    @Test
    void twoVehiclesOnOneSpotGiveAFiniteResult() throws IOException {
        Path out = Tool.run(
                folder,
                "channel: cascaded-d\nnetwork: {vehicles: [{position: [0 m, 0 m]}, {position: [0 m, 0 m]}]}",
                "--packets");
        assertThat(Tool.table(out.resolve("packets.csv")).stream()
                        .map(row -> row.number("snr_db"))
                        .distinct())
                .singleElement()
                .satisfies(snr -> assertThat(snr).isFinite());
    }

    @Test
    void aPathLossWithNoLineOfSightHasNoK() throws IOException {
        String corner = PAIR + "  path-loss: urban-nlos\n";
        Tool.assertSameTables(
                Tool.run(folder, corner, "--packets"),
                Tool.run(folder, corner, "--packets", "--set", "channel=cascaded-b"));
    }
}
