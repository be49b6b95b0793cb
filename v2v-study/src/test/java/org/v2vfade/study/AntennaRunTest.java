package org.v2vfade.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.v2vfade.fixtures.Results;
import org.v2vfade.fixtures.Row;
import org.v2vfade.fixtures.Studies;
import org.v2vfade.study.results.GainExport;

class AntennaRunTest {
    /** A threshold of half the mean SNR: free space loses 87.865 dB over 100 m. */
    private static final double P = 0.5;

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "radio: {antennas: 9}, link: {}|radio.antennas|8",
                "radio: {antennas: 0}, link: {}|radio.antennas|8",
                "radio: {antennas: 2, antenna-spacing: 0 m}, link: {}|radio.antenna-spacing|0 m",
                "radio: {antennas: 2, antenna-spacing: -1 m}, link: {}|radio.antenna-spacing|-1 m",
                "radio: {antennas: [2, 2]}, network: {highway: {}}|radio.antennas|is for a link"
            })
    void impossibleAntennasAreRefused(String keys, String key, String cause) {
        assertThat(Studies.refusal(() -> Studies.study(folder, "{channel: cascaded-b, " + keys + "}")
                        .check()))
                .contains("scenario.yaml", key, cause);
    }

    @Test
    void antennasThatAreTooCloseHaveNoTheoryAndTheRunSaysWhy() throws IOException {
        Study study = Studies.study(
                folder,
                "{channel: double-ring, link: {}, radio: {error-model: nist, antennas: 2, antenna-spacing: 5 mm}}");
        assertThat(Studies.warnings(study)).contains("too close");
        assertThat(Results.summary(Studies.run(folder, study)).text("per_theory"))
                .isEmpty();
    }

    /** Under Rayleigh fading, 1 - e^-p (1 + p) for MRC and (1 - e^-p)^2 for selection. The sender keeps one antenna. */
    @ParameterizedTest
    @CsvSource({"ideal,mrc,0.090204", "ideal,selection,0.154818", "edca,mrc,0.090204", "edca,selection,0.154818"})
    void aClassCombinesItsOwnAntennas(String mac, String combining, double outage) throws IOException {
        List<Row> rows = Results.table(Studies.run(folder, """
                {channel: double-ring, duration: 100 ms, replications: 4000,
                radio: {error-model: threshold, threshold: %.3f dB, tx-power: 0 dBm, noise: -107.865 dBm, combining: %s},
                network: {mac: %s, path-loss: free-space, %s classes: {one: {sends: false}, two: {sends: false, antennas: 2}},
                vehicles: [{position: [0 m, 0 m]}, {position: [100 m, 0 m], class: one}, {position: [-100 m, 0 m], class: two}]}}
                """.formatted(
                        20 + 10 * Math.log10(P), combining, mac, mac.equals("edca") ? "lock-threshold: -30 dB," : ""))
                .resolve("classes.csv"));
        assertThat(rows).extracting(row -> row.text("rx_class")).containsExactly("one", "two");
        assertOutage(rows.get(0), 1 - Math.exp(-P));
        assertOutage(rows.get(1), outage);
    }

    private static void assertOutage(Row row, double expected) {
        assertThat(1 - row.number("received") / row.number("attempts"))
                .isCloseTo(expected, within(4 * Math.sqrt(expected * (1 - expected) / row.number("attempts"))));
    }

    @Test
    void gainsWritesTheMatrixAndThenTheTaps() throws IOException {
        Path file = folder.resolve("h.npy");
        new GainExport(0, 1000, 5, 7, "npy")
                .write(
                        Studies.plan(Studies.scenario(
                                folder,
                                "{channel: cascaded-b, link: {}, radio: {antennas: [2, 3]}, multipath: highway-los}")),
                        file);
        assertThat(Files.readString(file, StandardCharsets.ISO_8859_1)).contains("(7, 5, 3, 2, 4)");
    }
}
