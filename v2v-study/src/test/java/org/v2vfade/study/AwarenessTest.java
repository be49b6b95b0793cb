package org.v2vfade.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.v2vfade.fixtures.Results;
import org.v2vfade.fixtures.Row;
import org.v2vfade.fixtures.Studies;

class AwarenessTest {
    private static final String TOWN = """
        duration: 2 s
        replications: 12
        radio: {error-model: nist}
        traffic: {deadline: 250 ms}
        network: {grid: {blocks: 2, vehicles: 12}, range: 160 m, mac: %s}
        sweep: {channel: [double-ring, cascaded-b]}
        """;

    @TempDir
    Path folder;

    /**
     * Rayleigh fading with the threshold at the mean SNR loses 1 - 1/e. Attempts within a deadline share their fate.
     */
    @ParameterizedTest
    @CsvSource({"50 ms,1", "300 ms,3", "1 s,10"})
    void independentLossesLeaveOneLessPToTheN(String deadline, int n) throws IOException {
        Row row = Results.table(Studies.run(folder, """
        {channel: nakagami, duration: 2000 s, replications: 4, traffic: {deadline: %s},
        radio: {error-model: threshold, threshold: 18 dB}, network: {mac: ideal, bin: 500 m,
        path-loss: {model: table, points: [[1 m, 100 dB], [1 km, 100 dB]]},
        vehicles: [{position: [0 m, 0 m]}, {position: [90 m, 0 m]}]}}
        """.formatted(deadline)).resolve("prr.csv"))
                .get(0);
        double unaware = Math.pow(1 - Math.exp(-1), n);
        assertThat(row.number("awareness"))
                .isCloseTo(
                        1 - unaware,
                        within(4 * Math.sqrt(unaware * Math.min(2 * n - 1, 4.5) / row.number("attempts"))));
        assertThat(1 - unaware).isBetween(row.number("awareness_low") - 0.005, row.number("awareness_high") + 0.005);
    }

    @ParameterizedTest
    @CsvSource({"ideal", "edca"})
    void theStatesAddUpToTheWholeAndToThePackets(String mac) throws IOException {
        Path out = Studies.runWithPackets(folder, TOWN.formatted(mac));
        List<Row> states = Results.table(out.resolve("states.csv"));
        assertThat(states).extracting(row -> row.text("state")).containsOnly("clear", "vehicle", "building");
        for (Row whole : Results.table(out.resolve("prr.csv"))) {
            List<Row> parts = states.stream()
                    .filter(row -> row.text("channel").equals(whole.text("channel"))
                            && row.text("from_m").equals(whole.text("from_m"))
                            && row.number("attempts") > 0)
                    .toList();
            for (String column : List.of("attempts", "received", "lost_weak", "lost_collision", "lost_busy")) {
                assertThat(parts.stream().mapToDouble(row -> row.number(column)).sum())
                        .isEqualTo(whole.number(column));
            }
            assertThat(parts.stream()
                            .mapToDouble(row -> row.number("awareness") * row.number("attempts"))
                            .sum())
                    .isCloseTo(whole.number("awareness") * whole.number("attempts"), within(1e-6));
        }
        List<Row> packets = Results.table(out.resolve("packets.csv"));
        assertThat(packets)
                .allSatisfy(row -> assertThat(Math.hypot(
                                row.number("tx_x_m") - row.number("rx_x_m"),
                                row.number("tx_y_m") - row.number("rx_y_m")))
                        .isCloseTo(row.number("distance_m"), within(1e-9)));
        assertThat((double) packets.stream()
                        .filter(row -> row.text("state").equals("building"))
                        .count())
                .isEqualTo(states.stream()
                        .filter(row -> row.text("state").equals("building"))
                        .mapToDouble(row -> row.number("attempts"))
                        .sum());
    }

    @Test
    void eachStateIsComparedInPairs() throws IOException {
        Path out = Studies.runWithPackets(folder, TOWN.formatted("ideal"));
        Map<String, Double> lost = Results.table(out.resolve("packets.csv")).stream()
                .filter(row -> row.text("state").equals("building"))
                .collect(Collectors.groupingBy(
                        row -> row.text("channel"), Collectors.averagingDouble(row -> 1 - row.number("received"))));
        Row behind = Results.table(out.resolve("state-comparisons.csv")).get(2);
        assertThat(behind.text("state") + " " + behind.text("to_m")).isEqualTo("building 160");
        assertThat(behind.number("per_ratio"))
                .isCloseTo(lost.get("cascaded-b") / lost.get("double-ring"), within(1e-9));
        assertThat(behind.number("per_ratio_low")).isGreaterThan(1);
        assertThat(behind.number("awareness_difference"))
                .isStrictlyBetween(
                        behind.number("awareness_difference_low"), behind.number("awareness_difference_high"));
    }
}
