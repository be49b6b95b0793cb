package org.v2vfade.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.v2vfade.fixtures.Results;
import org.v2vfade.fixtures.Row;
import org.v2vfade.fixtures.Studies;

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
        return Results.table(Path.of(
                        LinkRunTest.class.getResource("/reference/envelope.csv").toURI()))
                .stream()
                .filter(row -> row.number("k") <= 3 && List.of("-10", "-3", "0").contains(row.text("level_db")))
                .flatMap(row -> (row.number("k") == 0 ? Stream.of("a", "b") : Stream.of("c", "d"))
                        .map(model -> Arguments.of(model, row.text("k"), row.text("level_db"), row.number("cdf"))));
    }

    /** Packets 0.1 s apart are nearly independent; there are enough for a standard error of 0.4 %. */
    @Tag("slow")
    @ParameterizedTest
    @MethodSource("outages")
    void theThresholdReceiverMeetsTheEnvelopesDistribution(String model, String k, String levelDb, double cdf)
            throws IOException {
        Path out = Studies.run(folder, """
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
        assertThat(Results.summary(out).number("per")).isCloseTo(cdf, withinPercentage(3));
    }

    /** The threshold rows are from envelope.csv. The NIST rows are SciPy's quad over the density. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            cascaded-d | threshold | 17 dB | 0.019822811941377
            cascaded-b | threshold | 37 dB | 0.0067574513684423
            none       | threshold | 7 dB  | 0
            none       | threshold | 6 dB  | 1
            cascaded-b | nist      | 20 dB | 0.1265208281
            cascaded-d | nist      | 10 dB | 0.1354130589
            none       | nist      | 6 dB  | 0.4552293557
            """)
    void perTheoryIsTheErrorModelAveragedOverTheEnvelope(String model, String errorModel, String snr, double expected)
            throws IOException {
        Path out = Studies.run(
                folder,
                "channel: %s\nradio: {error-model: %s}\nlink: {mean-snr: %s}".formatted(model, errorModel, snr));
        assertThat(Results.summary(out).number("per_theory")).isCloseTo(expected, within(1e-5 * expected));
    }

    /**
     * A frame is lost if it starts in a fade or meets one: about cdf + rate x time, by envelope.csv and crossings.csv
     * at -10 dB, over the 416 us that the samples span. That counts twice the frames that hold two fades, under 1 %
     * here.
     */
    @Test
    void fadingWithinAFrameAddsTheFadesThatItMeets() throws IOException {
        List<Row> rows = Results.table(Studies.run(folder, """
                duration: 300 s
                replications: 100
                radio: {error-model: threshold, threshold: 0 dB}
                link: {mean-snr: 10 dB}
                sweep: {channel: [{model: cascaded-b, sinusoids: 64}, nakagami], radio.frame-fading: [true, false]}
                """).resolve("summary.csv"));
        assertThat(rows.get(0).number("per") - rows.get(1).number("per"))
                .isCloseTo(115.8 * 416e-6, within(0.01 * 0.28 + 5 * Math.sqrt(0.048 / 300_000)));
        assertThat(rows.get(0).text("per_theory")).isEmpty();
        assertThat(rows.get(2).text("per")).isEqualTo(rows.get(3).text("per"));
    }

    @Test
    void sweepPointsHaveTheSameSeedsAndLeadEachTable() throws IOException {
        Path out = Studies.runWithPackets(folder, LINK + "sweep: {link.distance: [100 m, 333 m]}");
        assertThat(Files.readAllLines(out.resolve("summary.csv")).get(0))
                .startsWith("link.distance,attempts,received,per,per_low,per_high,per_theory");
        List<Row> packets = Results.table(out.resolve("packets.csv"));
        assertThat(packets).hasSize(120);
        for (int i = 0; i < 60; i++) {
            assertThat(packets.get(i + 60).text("link.distance")).isEqualTo("333 m");
            assertThat(packets.get(i + 60).number("gain_db"))
                    .isCloseTo(packets.get(i).number("gain_db"), within(1e-6));
        }
    }

    @Test
    void setWinsOverASweepAndReachesIntoSweptSections() throws IOException {
        Path out = Studies.run(
                folder,
                Studies.study(
                                folder,
                                LINK
                                        + "sweep: {link.mean-snr: [1 dB, 2 dB], channel: [{model: cascaded-c}, cascaded-d]}")
                        .with("link.mean-snr=5 dB")
                        .with("channel.k=7")
                        .with("link.tx-doppler=10Hz"));
        assertThat(Results.table(out.resolve("summary.csv")))
                .extracting(row -> row.text("channel"))
                .containsExactly("{model: cascaded-c, k: 7}", "{model: cascaded-d, k: 7}");
        JsonNode link = Results.record(out).at("/scenario/link");
        assertThat(link.get("mean-snr").asText()).isEqualTo("5 dB");
        assertThat(link.has("tx-speed")).isFalse();
    }

    @Test
    void theResolvedScenarioRunsAgainToTheSameTables() throws IOException {
        Path first = Studies.run(
                folder,
                LINK
                        + "sweep: {channel: [none, {model: cascaded-c, sinusoids: [4, 8]}], radio.rate: [3 Mb/s, 12 Mb/s]}");
        Results.assertSameTables(
                Studies.run(
                        folder,
                        Results.record(first).get("scenario").toPrettyString().replace("  ", "\t")),
                first);
    }

    @Test
    void aLaterRunLeavesNoStaleTable() throws IOException {
        Path out = Studies.runWithPackets(folder, LINK);
        Study.load(folder.resolve("scenario.yaml")).saveTo(out).run();
        assertThat(out).isDirectoryNotContaining("glob:**/{packets.csv,.v2vfade*}");
    }

    @Test
    void channelsAreComparedOnlyWhereThereAreSeveral() throws IOException {
        Path out = Studies.run(
                folder,
                "replications: 20\nlink: {mean-snr: 15 dB}\nsweep: {channel: [{model: nakagami, m: 1}, {model: cascaded-b}]}");

        assertThat(Results.table(out.resolve("comparisons.csv")).get(0).number("ratio"))
                .isEqualTo(Results.table(out.resolve("summary.csv")).get(1).number("per")
                        / Results.summary(out).number("per"));
        Studies.study(folder, "channel: none\nlink: {}").saveTo(out).run();
        assertThat(out.resolve("comparisons.csv")).doesNotExist();
    }
}
