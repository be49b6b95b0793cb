package org.v2vfade.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.MethodSource;

class LinkRunTest {
    private static final String LINK = """
            duration: 2 s
            replications: 3
            channel: {model: cascaded-d, k: 3}
            link: {tx-speed: 50 km/h, rx-speed: 30 km/h, mean-snr: 10 dB}
            """;

    @TempDir
    Path folder;

    static Stream<Arguments> outages() throws IOException, URISyntaxException {
        return Tool.table(Path.of(
                        LinkRunTest.class.getResource("/reference/envelope.csv").toURI()))
                .stream()
                .filter(row -> row.number("k") <= 3 && List.of("-10", "-3", "0").contains(row.text("level_db")))
                .flatMap(row -> (row.number("k") == 0 ? Stream.of("a", "b") : Stream.of("c", "d"))
                        .map(model -> Arguments.of(model, row.text("k"), row.text("level_db"), row.number("cdf"))));
    }

    /** Packets 0.1 s apart are nearly independent; there are enough for a standard error of 0.4 %. */
    @ParameterizedTest
    @MethodSource("outages")
    void theThresholdReceiverMeetsTheEnvelopesDistribution(String model, String k, String levelDb, double cdf)
            throws IOException {
        Path out = Tool.run(folder, """
                duration: %d s
                replications: 200
                channel: {model: cascaded-%s, sinusoids: 64 %s}
                radio: {error-model: threshold, threshold: %s dB}
                link: {tx-doppler: 100 Hz, rx-doppler: 73 Hz, mean-snr: 0 dB}
                """.formatted(
                        Math.round((1 - cdf) / cdf / (0.004 * 0.004) / 2000),
                        model,
                        k.equals("0") ? "" : ", k: " + k,
                        levelDb));
        assertThat(Tool.summary(out).number("per")).isCloseTo(cdf, withinPercentage(3));
    }

    /** With a K of a million the gain is the line of sight, to 0.5 %, and its phase turns at the Doppler shift. */
    @ParameterizedTest
    @CsvFileSource(resources = "/reference/los-doppler.csv", numLinesToSkip = 1)
    void theHostGivesTheDirectPathItsDoppler(String v1, String v2, String phi1, String phi12, String ghz, double hertz)
            throws IOException {
        Path file = Tool.scenario(folder, """
                channel: {model: cascaded-d, k: 1000000}
                radio: {carrier: %s GHz}
                link: {tx-speed: %s m/s, rx-speed: %s m/s, phi1: %s deg, phi12: %s deg}
                """.formatted(ghz, v1, v2, phi1, phi12));
        Tool.ok("gains", file, "--step", "123.4567ms", "--samples", 50, "--out", folder.resolve("h.csv"));
        List<Tool.Row> rows = Tool.table(folder.resolve("h.csv"));
        assertThat(rows).hasSize(50).allSatisfy(row -> {
            Complex turn = new Complex(0, 2 * Math.PI * hertz * row.number("time_s")).exp();
            assertThat(gain(row).subtract(gain(rows.get(0)).multiply(turn)).abs())
                    .isLessThan(0.02);
        });
    }

    private static Complex gain(Tool.Row row) {
        return new Complex(row.number("re"), row.number("im"));
    }

    @Test
    void aRealisationOfGainsIsTheChannelOfThatReplication() throws IOException {
        Path out = Tool.run(folder, LINK, "--packets");
        List<Tool.Row> packets = Tool.table(out.resolve("packets.csv")).subList(40, 60);
        Tool.ok(
                "gains",
                folder.resolve("scenario.yaml"),
                "--step",
                "100ms",
                "--samples",
                20,
                "--realisations",
                3,
                "--start",
                packets.get(0).text("time_s") + "s",
                "--out",
                folder.resolve("h.csv"));
        List<Tool.Row> gains = Tool.table(folder.resolve("h.csv")).subList(40, 60);
        for (int i = 0; i < 20; i++) {
            assertThat(packets.get(i).number("gain_db"))
                    .isCloseTo(20 * Math.log10(gain(gains.get(i)).abs()), within(1e-9));
            assertThat(packets.get(i).number("snr_db")).isCloseTo(packets.get(i).number("gain_db") + 10, within(1e-9));
        }
    }

    @Test
    void theThreeGainFormatsHoldTheSameNumbers() throws IOException {
        for (String name : List.of("h.csv", "h.npy", "h.cf32")) {
            Tool.ok(
                    "gains",
                    Tool.scenario(folder, LINK),
                    "--step",
                    "10us",
                    "--samples",
                    3000,
                    "--realisations",
                    2,
                    "--out",
                    folder.resolve(name));
        }
        byte[] npy = Files.readAllBytes(folder.resolve("h.npy"));
        assertThat(new String(npy, 0, 128, StandardCharsets.ISO_8859_1))
                .startsWith("\u0093NUMPY\1\0v\0{'descr': '<c16', 'fortran_order': False, 'shape': (2, 3000), }")
                .endsWith(" \n");
        ByteBuffer doubles = ByteBuffer.wrap(npy).order(ByteOrder.LITTLE_ENDIAN).position(128);
        ByteBuffer floats =
                ByteBuffer.wrap(Files.readAllBytes(folder.resolve("h.cf32"))).order(ByteOrder.LITTLE_ENDIAN);
        for (Tool.Row row : Tool.table(folder.resolve("h.csv"))) {
            for (String part : List.of("re", "im")) {
                assertThat(doubles.getDouble()).isEqualTo(row.number(part));
                assertThat(floats.getFloat()).isEqualTo((float) row.number(part));
            }
        }
        assertThat(doubles.remaining() + floats.remaining()).isZero();
    }

    @Test
    void sweepPointsShareTheirSeedsAndLeadEachTable() throws IOException {
        Path out = Tool.run(folder, LINK + "sweep: {link.distance: [100 m, 333 m]}", "--packets");
        assertThat(Files.readAllLines(out.resolve("summary.csv")).get(0))
                .startsWith("link.distance,attempts,received,per,per_low,per_high,per_theory");
        List<Tool.Row> packets = Tool.table(out.resolve("packets.csv"));
        assertThat(packets).hasSize(120);
        for (int i = 0; i < 60; i++) {
            assertThat(packets.get(i + 60).text("link.distance")).isEqualTo("333 m");
            assertThat(packets.get(i + 60).number("gain_db"))
                    .isCloseTo(packets.get(i).number("gain_db"), within(1e-6));
        }
    }

    @Test
    void setWinsOverASweepAndReachesIntoSweptSections() throws IOException {
        Path out = Tool.run(
                folder,
                LINK + "sweep: {link.mean-snr: [1 dB, 2 dB], channel: [{model: cascaded-c}, cascaded-d]}",
                "--set",
                "link.mean-snr=5 dB",
                "--set",
                "channel.k=7",
                "--set",
                "link.tx-doppler=10Hz");
        assertThat(Tool.table(out.resolve("summary.csv")))
                .extracting(row -> row.text("channel"))
                .containsExactly("{model: cascaded-c, k: 7}", "{model: cascaded-d, k: 7}");
        JsonNode link = Tool.record(out).at("/scenario/link");
        assertThat(link.get("mean-snr").asText()).isEqualTo("5 dB");
        assertThat(link.has("tx-speed")).isFalse();
    }

    @Test
    void theResolvedScenarioRunsAgainToTheSameTables() throws IOException {
        Path first = Tool.run(
                folder,
                LINK
                        + "sweep: {channel: [none, {model: cascaded-c, sinusoids: [4, 8]}], radio.rate: [3 Mb/s, 12 Mb/s]}");
        Tool.assertSameTables(
                Tool.run(
                        folder,
                        Tool.record(first).get("scenario").toPrettyString().replace("  ", "\t")),
                first);
    }

    @Test
    void aLaterRunLeavesNoStaleTable() throws IOException {
        Path out = Tool.run(folder, LINK, "--packets");
        Tool.ok("run", folder.resolve("scenario.yaml"), "--out", out);
        assertThat(out).isDirectoryNotContaining("glob:**/{packets.csv,.v2vfade*}");
    }

    @Test
    void aLinksReportComparesItsChannelsInPlainWordsAndHasNoEmptyColumns() throws IOException {
        Path out = Tool.run(
                folder,
                "replications: 20\nlink: {mean-snr: 15 dB}\nsweep: {channel: [{model: nakagami, m: 1}, {model: cascaded-b}]}");
        String page = Files.readString(out.resolve("report.html")).split("The scenario, with its defaults")[0];
        assertThat(page)
                .contains("Channel against channel", "percentage points", "nakagami, m &#x3D; 1")
                .doesNotContain("{model", "collision", "busy ratio");
        assertThat(Tool.table(out.resolve("comparisons.csv")).get(0).number("ratio"))
                .isEqualTo(Tool.table(out.resolve("summary.csv")).get(1).number("per")
                        / Tool.summary(out).number("per"));
        Tool.ok("run", Tool.scenario(folder, "channel: none\nlink: {}"), "--out", out);
        assertThat(out.resolve("comparisons.csv")).doesNotExist();
    }
}
