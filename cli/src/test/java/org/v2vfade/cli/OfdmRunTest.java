package org.v2vfade.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OfdmRunTest {
    private static final String FAST = "link: {tx-speed: 120 km/h, rx-speed: 120 km/h, mean-snr: 15 dB}\n";
    private static final String OFDM = "radio: {error-model: ofdm}\n";
    private static final String ROAD = OFDM
            + "multipath: highway-los\nchannel: cascaded-d\nduration: 0.3 s\nreplications: 4\ntraffic: {interval: 10 ms, size: 100 B}\nnetwork: {highway: {vehicles: 10, length: 3 km}, mac: edca, range: 1 km}\n";

    @TempDir
    Path folder;

    private Tool call(String command, String scenario, Object... more) throws IOException {
        return Tool.call(command, Tool.scenario(folder, scenario), List.of(more));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "multipath: urban-los | :3: multipath needs 'radio.error-model: ofdm'. The nist",
                "radio: {receiver: ideal} | :3: radio.receiver has no effect here",
                "radio: {error-model: ofdm}#multipath: urban | :4: multipath must be one of flat, rural-los",
                "radio: {error-model: ofdm}#multipath: []  | :4: multipath must be a profile's name, or a list",
                "radio: {error-model: ofdm}#multipath:#- {delay: 0 ns, power: 0 dB}#- {delay: 1601 ns, power: 0 dB} | :6: multipath.delay is '1601 ns', past the guard interval",
                "radio: {error-model: ofdm}#multipath: [{delay: 9 ns, power: 0 dB}, {delay: 0 ns, power: 0 dB}] | list the earliest first",
                "radio: {error-model: ofdm}#multipath: [{delay: 0 ns}] | multipath.power is required"
            })
    void aMistakeIsRefusedWithItsReason(String lines, String reason) throws IOException {
        Tool result = call("check", "channel: cascaded-b\nlink: {}\n" + lines.replace('#', '\n'));
        assertThat(result.exit()).isEqualTo(2);
        assertThat(result.err()).contains(reason);
    }

    @Test
    void aListOfTapsOnAnyScaleEqualsTheNamedProfileAndRunsAgainFromItsRecord() throws IOException {
        String base = "channel: c2c\nreplications: 3\nlink: {mean-snr: 5 dB}\n" + OFDM;
        Path own = Tool.run(
                folder,
                base
                        + "multipath: [{delay: 0 ns, power: 10 dB}, {delay: 83 ns, power: -4 dB, doppler: 492 Hz}, {delay: 0.183 us, power: -7 dB, doppler: -295 Hz}]");
        Tool.assertSameTables(own, Tool.run(folder, base + "multipath: rural-los"));
        Tool.assertSameTables(
                own, Tool.run(folder, Tool.record(own).get("scenario").toString()));
    }

    /** The limit of 0.15 is 237 Hz at both ends, for a frame of 448 us. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "link: {tx-doppler: 240 Hz, rx-doppler: 240 Hz} | cascaded-b | true",
                "link: {tx-doppler: 230 Hz, rx-doppler: 230 Hz} | cascaded-b | false",
                "link: {}#traffic: {size: 1500 B}#radio: {error-model: threshold} | cascaded-d | true",
                "network: {highway: {}} | cascaded-d | true",
                "network: {grid: {speed: 30 km/h}} | cascaded-d | false",
                "network: {highway: {}}#radio: {error-model: ofdm} | cascaded-d | false",
                "network: {highway: {}} | nakagami | false",
                "network: {highway: {}} | none | false"
            })
    void aTableWarnsOnlyWhereTheChannelChangesWithinAFrame(String lines, String channel, boolean warns)
            throws IOException {
        assertThat(call("check", "channel: " + channel + "\n" + lines.replace('#', '\n'))
                        .err()
                        .contains("error-model: ofdm"))
                .isEqualTo(warns);
    }

    /** The provider is the same for every tap, and tells by its gain whether the path was blocked. */
    @Test
    void gainsWritesEachTapAtItsPowerAndOnlyTheFirstHasALineOfSight() throws IOException {
        Path jar = PluginJar.build(
                folder, "return (query, gain) -> gain.set(query.blocked() ? 0 : 1, query.blocked() ? 1 : 0);");
        String scenario = "channel: custom\n" + FAST + OFDM
                + "multipath: [{delay: 0 ns, power: 0 dB}, {delay: 1.6 us, power: 0 dB}]";
        for (String file : List.of("h.csv", "h.csv", "h.npy")) {
            assertThat(call(
                                    "gains",
                                    scenario,
                                    "--plugin",
                                    jar,
                                    "--step",
                                    "1ms",
                                    "--samples",
                                    3,
                                    "--out",
                                    folder.resolve(file))
                            .exit())
                    .isZero();
        }
        assertThat(Files.readAllLines(folder.resolve("h.csv")))
                .hasSize(7)
                .startsWith(
                        "realisation,time_s,re,im,tap,delay_s",
                        "0,0,0.7071067811865476,0,0,0",
                        "0,0,0,0.7071067811865476,1,0.0000016");
        assertThat(Files.readString(folder.resolve("h.npy"), StandardCharsets.ISO_8859_1))
                .contains("(1, 3, 2)")
                .hasSize(128 + 6 * 16);
    }

    /** For shifts of f cos a on a quarter circle, the autocorrelation is J0 + j H0: 0.7652 + 0.5687 j at one radian. */
    @Test
    void c2cHasAConstantTapAndOneSidedEchoesThatAreIndependent() throws IOException {
        String taps =
                "multipath: [{delay: 0 ns, power: 0 dB}, {delay: 1 ns, power: 0 dB, doppler: 159.155 Hz}, {delay: 2 ns, power: 0 dB, doppler: -159.155 Hz}]";
        call(
                "gains",
                "channel: c2c\nlink: {tx-speed: 0 m/s, rx-speed: 0 m/s}\n" + OFDM + taps,
                "--step",
                "1ms",
                "--samples",
                2,
                "--realisations",
                5000,
                "--out",
                folder.resolve("h.csv"));
        List<Complex> gains = Tool.table(folder.resolve("h.csv")).stream()
                .map(row -> new Complex(row.number("re"), row.number("im")).multiply(Math.sqrt(3)))
                .toList();
        BiFunction<Integer, Integer, Complex> mean = (later, earlier) -> IntStream.range(0, 5000)
                .mapToObj(i -> gains.get(6 * i + later)
                        .multiply(gains.get(6 * i + earlier).conjugate()))
                .reduce(Complex.ZERO, Complex::add)
                .divide(5000);
        assertThat(mean.apply(3, 0).subtract(1).abs()).isLessThan(1e-12);
        assertThat(List.of(
                        mean.apply(4, 1).subtract(new Complex(0.7652, 0.5687)),
                        mean.apply(5, 2).subtract(new Complex(0.7652, -0.5687)),
                        mean.apply(1, 2),
                        mean.apply(1, 0)))
                .allSatisfy(error -> assertThat(error.abs()).isLessThan(4 / Math.sqrt(5000)));
    }

    /** The reference table has pilot lose 4,373 of 5,000 frames here, and ideal 92. */
    @Test
    void aNetworkDecidesAsALinkDoesAndTheReportSaysWhatAnIdealReceiverWouldSave() throws IOException {
        Path out = Tool.run(
                folder,
                "channel: cascaded-b\nmultipath: highway-nlos\nreplications: 40\nduration: 2 s\nradio: {error-model: ofdm, tx-power: 7.865 dBm}\n"
                        + "network: {vehicles: [{position: [0 m, 0 m], speed: 120 km/h}, {position: [100 m, 0 m], speed: 120 km/h}]}");
        assertThat(Tool.summary(out).number("per"))
                .isCloseTo(0.8746, within(4 * Math.sqrt(0.11 * (1 / 1600.0 + 1 / 5000.0))));
        assertThat(Tool.table(out.resolve("receiver.csv")).get(0).number("avoidable"))
                .isCloseTo(1 - 92 / 4373.0, within(4 * Math.sqrt(0.021 * (1 / 1400.0 + 1 / 4373.0))));
        assertThat(out.resolve("report.html"))
                .content()
                .contains("The channel over time and frequency", "Subcarriers: ", "ideal receiver would have avoided");
    }

    @Test
    void underContentionThreadsAndSharesChangeNoByte() throws IOException {
        Path whole = Tool.run(folder, ROAD, "--threads", 1);
        assertThat(Stream.of("lost_weak", "lost_collision", "lost_busy", "received")
                        .map(Tool.summary(whole)::number))
                .allMatch(count -> count > 0);
        Tool.assertSameTables(Tool.run(folder, ROAD, "--threads", 3), whole);
        for (String share : List.of("1/2", "2/2")) {
            call("run", ROAD, "--shard", share, "--out", folder.resolve("shares"));
        }
        Tool.ok("merge", folder.resolve("shares"), "--out", folder.resolve("merged"));
        Tool.assertSameTables(folder.resolve("merged"), whole);
        assertThat(folder.resolve("merged/report.html")).hasSameBinaryContentAs(whole.resolve("report.html"));
    }
}
