package org.v2vfade.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.v2vfade.fixtures.Results;
import org.v2vfade.fixtures.Row;
import org.v2vfade.fixtures.Studies;

/** What buildings and vehicles in the way do to a link. */
class LineOfSightTest {
    @TempDir
    Path folder;

    @Test
    void aPathLossWithNoLineOfSightHasNoK() throws IOException {
        String corner = NetworkRunTest.PAIR + "  path-loss: urban-nlos\n";
        Results.assertSameTables(
                Studies.runWithPackets(folder, corner),
                Studies.run(folder, Studies.study(folder, corner).packets(true).with("channel=cascaded-b")));
    }

    /**
     * With a K of a million, a line of sight does not fade. One block stands between the first and the last vehicle.
     */
    @Test
    void oneRunHasKOnOpenStreetsAndNoneRoundCorners() throws IOException {
        Files.writeString(folder.resolve("town.poly.xml"), """
                <additional>
                  <poly id="house" type="building.yes" shape="10,10 90,10 90,90 10,90"/>
                  <poly id="lawn" type="landuse" shape="20,-5 30,-5 30,5 20,5"/>
                </additional>
                """);
        List<Row> rows = Studies.packets(folder, """
                channel: {model: cascaded-d, k: 1000000}
                network:
                  shadowing: false
                  buildings: town.poly.xml
                  vehicles:
                    - {id: east, position: [60 m, 0 m], speed: 1 m/s}
                    - {id: corner, position: [0 m, 0 m]}
                    - {id: north, position: [0 m, 60 m], speed: 1 m/s, heading: 0 deg}
                """);
        Map<Boolean, List<Row>> open = rows.stream()
                .collect(Collectors.partitioningBy(row -> (row.text("tx") + row.text("rx")).contains("corner")));
        assertThat(open.get(true))
                .hasSize(400)
                .allSatisfy(row -> assertThat(row.number("gain_db")).isCloseTo(0, within(0.1)));
        assertThat(open.get(false))
                .anySatisfy(row -> assertThat(row.number("gain_db")).isLessThan(-10))
                .allSatisfy(row -> assertThat(row.number("snr_db") - row.number("gain_db"))
                        .isCloseTo(
                                118 - 36.85 - 30 * Math.log10(row.number("distance_m")) - 18.9 * Math.log10(5.9),
                                within(1e-9)));
    }

    @Test
    void shadowingAndBlockingAreReciprocal() throws IOException {
        Map<Set<String>, Set<String>> snrs = Studies.packets(
                        folder,
                        "duration: 1 s\nchannel: none\nnetwork: {grid: {vehicles: 12, speed: 0 m/s}, path-loss: urban, shadowing: true, range: 1 km}")
                .stream()
                .collect(Collectors.groupingBy(
                        row -> Set.of(row.text("tx"), row.text("rx")),
                        Collectors.mapping(row -> row.text("snr_db"), Collectors.toSet())));
        assertThat(snrs.values())
                .hasSize(66)
                .allSatisfy(values -> assertThat(values).hasSize(1));
    }

    /**
     * With a K of a million, only a link behind a vehicle fades. At K = 1 its power is under -10 dB for 5.03 % of the
     * time.
     */
    @Test
    void aLinkBehindAVehicleHasAKOfOne() throws IOException {
        List<Row> rows = Studies.packets(folder, """
                replications: 100
                channel: {model: cascaded-d, k: 1000000, sinusoids: 128}
                network:
                  path-loss: highway
                  shadowing: false
                  range: 1 km
                  vehicles: [{position: [0 m, 0 m], speed: 30 m/s}, {position: [500 m, 0 m], speed: 30 m/s}]
                """);
        double clearDb = 118 - 32.4 - 20 * Math.log10(500 * 5.9);
        List<Row> behind = rows.stream()
                .filter(row -> row.number("snr_db") - row.number("gain_db") < clearDb - 1e-6)
                .toList();
        assertThat(behind.size()).isBetween(5000, 12_000);
        assertThat(behind.stream().filter(row -> row.number("gain_db") < -10).count() / (double) behind.size())
                .isCloseTo(0.0503, within(4 * Math.sqrt(0.1 / behind.size())));
        assertThat(rows.stream()
                        .filter(row -> Math.abs(row.number("gain_db")) < 0.1)
                        .count())
                .isGreaterThan(7000);
    }
}
