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
import org.v2vfade.study.results.GainExport;

/** Taps that have a fading of their own. */
class OwnTapsTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"cascaded-d|3.76", "double-ring|3.32", "{model: cascaded-d, k: 1}|1"})
    void kDefaultsToTheProfilesFitForTheModel(String channel, String k) throws IOException {
        assertThat(Studies.plan(Studies.scenario(
                                folder,
                                "{link: {}, multipath: measured-urban, sweep: {channel: [" + channel
                                        + ", cascaded-c]}}"))
                        .points()
                        .get(0)
                        .channelKeys())
                .containsEntry("k", k);
    }

    /** The power's mean square is 1 with no fading, 2 under Rayleigh's, and 2 - (K / (K + 1))^2 under Rice's. */
    @Test
    void eachTapFadesAsItsChannelSays() throws IOException {
        Path file = folder.resolve("h.csv");
        new GainExport(0, 1, 1, 8000, "csv").write(Studies.plan(Studies.scenario(folder, """
        {channel: {model: double-ring, k: 9}, link: {}, multipath: [{delay: 0 ns, power: 0 dB, channel: none},
        {delay: 100 ns, power: 0 dB}, {delay: 200 ns, power: 0 dB, channel: {model: double-ring, k: 4}}]}
        """)), file);
        Map<String, Double> squares = Results.table(file).stream()
                .collect(Collectors.groupingBy(
                        row -> row.text("tap"),
                        Collectors.averagingDouble(
                                row -> 9 * Math.pow(Math.hypot(row.number("re"), row.number("im")), 4))));
        assertThat(squares.get("0")).isCloseTo(1, within(1e-9));
        assertThat(squares.get("1")).isCloseTo(2, within(4 * Math.sqrt(20 / 8000.0)));
        assertThat(squares.get("2")).isCloseTo(1.36, within(4 * Math.sqrt(3 / 8000.0)));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "rayleih|unknown channel model 'rayleih'",
                "{model: cascaded-d, k: -1}|multipath.channel.k must be",
                "{model: cascaded-b, k: 1}|unknown key"
            })
    void aMistakeInATapsChannelHasItsLine(String channel, String cause) {
        assertThat(Studies.refusal(() -> Studies.study(
                                folder,
                                "channel: cascaded-d\nlink: {}\nmultipath:\n- {delay: 0 ns, power: 0 dB, channel: "
                                        + channel + "}")
                        .check()))
                .contains("scenario.yaml:4", cause);
    }

    /** Both receivers meet the same frames, so their difference has little sampling error. */
    @ParameterizedTest
    @CsvSource({"measured-urban,cascaded-d", "measured-urban-in-car,double-ring"})
    void theFastReceiverHoldsUnderAMeasuredProfileOnARoad(String profile, String model) throws IOException {
        List<Row> rows =
                Results.table(Studies.run(folder, """
        {channel: %s, multipath: %s, duration: 1 s, sweep: {radio.error-model: [ofdm, ofdm-fast]},
        network: {mac: ideal, highway: {vehicles: 20, length: 1 km}, path-loss: {model: table, points: [[1 m, 110 dB], [1 km, 110 dB]]}}}
        """.formatted(model, profile)).resolve("summary.csv"));
        double per = rows.get(0).number("per");
        assertThat(per).isBetween(0.05, 0.5);
        assertThat(rows.get(1).number("per"))
                .isCloseTo(
                        per, within(0.1 * per + 4 * Math.sqrt(per / rows.get(0).number("attempts"))));
    }
}
