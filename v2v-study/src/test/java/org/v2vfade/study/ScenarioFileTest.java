package org.v2vfade.study;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.v2vfade.fixtures.Project;
import org.v2vfade.fixtures.Results;
import org.v2vfade.fixtures.Studies;

/** Text as people write and save it, on its way in and out. */
class ScenarioFileTest {
    private static final String CLEAN = """
            name: Straße
            duration: 0.5 s
            channel: {model: cascaded-d, k: 3 dB}
            radio:
              rate: 4.5 Mb/s
              carrier: 5.9 GHz
            traffic: {interval: 900 us}
            link: {phi1: 30 deg, tx-speed: 50 km/h, mean-snr: 8 dB}
            """;

    @TempDir
    Path folder;

    static Stream<Arguments> forms() {
        String symbols = CLEAN.replace("us", "µs").replace(" deg", "°").replace("Mb/s", "Mbps");
        return Stream.concat(
                Stream.of("UTF-8", "UTF-16", "x-UTF-16LE-BOM", "windows-1252")
                        .map(charset -> Arguments.of(symbols.replace("\n", "\r\n"), charset)),
                Stream.of(
                                "\ufeff" + CLEAN,
                                CLEAN.toUpperCase(Locale.ROOT),
                                CLEAN.replace(" ", "\u00a0"),
                                CLEAN.replace("\n", "  \n\n").replace(": ", " :   "),
                                CLEAN.replace("us", "μs").replace('.', ','),
                                "---\n" + CLEAN + "...\n")
                        .map(text -> Arguments.of(text, "UTF-8")));
    }

    @ParameterizedTest(name = "{index}")
    @MethodSource("forms")
    void aScenarioAsPeopleSaveItGivesTheCleanResult(String text, String charset) throws IOException {
        Study.load(Files.write(folder.resolve("saved.yaml"), text.getBytes(charset)))
                .saveTo(folder.resolve("saved"))
                .run();
        Results.assertSameTables(folder.resolve("saved"), Studies.run(folder, CLEAN));
        assertThat(Results.record(folder.resolve("saved")).at("/scenario/name").asText())
                .isIn("Straße", "STRASSE");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "\n  model: cascaded-d\n  k: -3,5 dB",
                " {k: −3,5 dB, model: cascaded-d}",
                " {model: cascaded-d, k: -3,5dB}"
            })
    void aProvidersParameterMayHaveADecimalComma(String channel) throws IOException {
        Results.assertSameTables(
                Studies.runWithPackets(folder, "link: {}\nchannel:" + channel),
                Studies.runWithPackets(folder, "link: {}\nchannel: {model: cascaded-d, k: -3.5 dB}"));
    }

    @Test
    void usersTextStaysText() throws IOException {
        Path out = Studies.runWithPackets(folder, """
                channel: cascaded-b
                network: {vehicles: [{id: '=1+1', position: [0 m, 0 m]}, {id: '<script>alert(2)</script>', position: [900 m, 0 m], speed: 9 m/s}, {id: -1/A, position: [5 m, 0 m]}], range: 2 km}
                sweep: {name: ['<script>alert(1)</script>', '@SUM(A1), "x"'], radio.tx-power: [-3 dBm]}
                """);

        assertThat(Results.table(out.resolve("packets.csv")))
                .extracting(row -> row.text("tx"))
                .contains("'=1+1", "'-1/A");
        assertThat(Results.table(out.resolve("summary.csv")).get(1).cells())
                .containsEntry("name", "'@SUM(A1), \"x\"")
                .containsEntry("radio.tx-power", "-3 dBm");
    }

    @Test
    void checkGivesALinksDopplersAndCountsItsSweep() {
        assertThat(Study.load(Project.SAMPLES.resolve("crossing.yaml")).check().replaceAll(" +", " "))
                .contains("(30 to 50 km/h)", "Doppler 164 to 273.3 Hz", "sweep points 3", "about 60000 sent");
    }
}
