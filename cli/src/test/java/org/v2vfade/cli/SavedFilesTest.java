package org.v2vfade.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class SavedFilesTest {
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
        Tool.ok(
                "run",
                Files.write(folder.resolve("saved.yaml"), text.getBytes(charset)),
                "--out",
                folder.resolve("saved"));
        Tool.assertSameTables(folder.resolve("saved"), Tool.run(folder, CLEAN));
        assertThat(Tool.record(folder.resolve("saved")).at("/scenario/name").asText())
                .isIn("Straße", "STRASSE");
    }

    /** Vehicle b is missing from 6 s to 14 s, so it is absent from its last record at 5 s until 15 s. */
    @Test
    void anAbsentVehicleNeitherSendsNorCounts() throws IOException {
        Files.writeString(
                folder.resolve("t.xml"),
                IntStream.rangeClosed(0, 20)
                        .mapToObj(t -> "<timestep time='" + t + "'><vehicle id='a' x='0' y='0'/>"
                                + (t > 5 && t < 15 ? "" : "<vehicle id='b' x='" + (t < 10 ? 10 : 510) + "' y='0'/>")
                                + "</timestep>")
                        .collect(Collectors.joining("\n", "<fcd-export>", "</fcd-export>")));
        Path out = Tool.run(folder, "channel: none\nnetwork: {trace: t.xml, range: 1 km}", "--packets");
        assertThat(Tool.table(out.resolve("packets.csv")))
                .hasSize(200)
                .allMatch(row -> row.number("time_s") < 5
                        ? row.number("distance_m") == 10
                        : row.number("time_s") >= 15 && row.number("distance_m") == 510);
        assertThat(Tool.ok("check", folder.resolve("scenario.yaml")).out().replaceAll(" +", " "))
                .contains("vehicles 2", "duration 20 s, from 0 s", "extent 510 m by 0 m", "about 300 sent");
    }

    @Test
    void checkGivesALinksDopplersAndCountsItsSweep() {
        assertThat(Tool.ok("check", Tool.SAMPLES.resolve("crossing.yaml")).out().replaceAll(" +", " "))
                .contains("(30 to 50 km/h)", "Doppler 164 to 273.3 Hz", "sweep points 3", "about 60000 sent");
    }
}
