package org.v2vfade.study.results;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.v2vfade.fixtures.PluginJar;
import org.v2vfade.fixtures.Results;
import org.v2vfade.fixtures.Row;
import org.v2vfade.fixtures.Studies;
import org.v2vfade.scenario.StudyInput;

class GainExportTest {
    private static final String FAST = "link: {tx-speed: 120 km/h, rx-speed: 120 km/h, mean-snr: 15 dB}\n";
    private static final String OFDM = "radio: {error-model: ofdm}\n";

    @TempDir
    Path folder;

    private Path export(
            String scenario, long stepNanos, int samples, int realisations, String extension, Path... plugins)
            throws IOException {
        Path file = folder.resolve("h." + extension);
        new GainExport(0, stepNanos, samples, realisations, extension)
                .write(
                        StudyInput.of(Studies.scenario(folder, scenario), List.of(), List.of(plugins))
                                .read(),
                        file);
        return file;
    }

    private static Complex gain(Row row) {
        return new Complex(row.number("re"), row.number("im"));
    }

    /** With a K of a million the gain is the line of sight, to 0.5 %, and its phase turns at the Doppler shift. */
    @ParameterizedTest
    @CsvFileSource(resources = "/reference/los-doppler.csv", numLinesToSkip = 1)
    void theHostGivesTheDirectPathItsDoppler(String v1, String v2, String phi1, String phi12, String ghz, double hertz)
            throws IOException {
        String scenario = """
                channel: {model: cascaded-d, k: 1000000}
                radio: {carrier: %s GHz}
                link: {tx-speed: %s m/s, rx-speed: %s m/s, phi1: %s deg, phi12: %s deg}
                """.formatted(ghz, v1, v2, phi1, phi12);

        List<Row> rows = Results.table(export(scenario, 123_456_700, 50, 1, "csv"));
        assertThat(rows).hasSize(50).allSatisfy(row -> {
            Complex turn = new Complex(0, 2 * Math.PI * hertz * row.number("time_s")).exp();
            assertThat(gain(row).subtract(gain(rows.get(0)).multiply(turn)).abs())
                    .isLessThan(0.02);
        });
    }

    @Test
    void theThreeGainFormatsHoldTheSameNumbers() throws IOException {
        for (String extension : List.of("csv", "npy", "cf32")) {
            export(
                    "channel: {model: cascaded-d, k: 3}\nlink: {tx-speed: 50 km/h, rx-speed: 30 km/h}",
                    10_000,
                    3000,
                    2,
                    extension);
        }
        byte[] npy = Files.readAllBytes(folder.resolve("h.npy"));
        assertThat(new String(npy, 0, 128, StandardCharsets.ISO_8859_1))
                .startsWith("\u0093NUMPY\1\0v\0{'descr': '<c16', 'fortran_order': False, 'shape': (2, 3000), }")
                .endsWith(" \n");
        ByteBuffer doubles = ByteBuffer.wrap(npy).order(ByteOrder.LITTLE_ENDIAN).position(128);
        ByteBuffer floats =
                ByteBuffer.wrap(Files.readAllBytes(folder.resolve("h.cf32"))).order(ByteOrder.LITTLE_ENDIAN);
        for (Row row : Results.table(folder.resolve("h.csv"))) {
            for (String part : List.of("re", "im")) {
                assertThat(doubles.getDouble()).isEqualTo(row.number(part));
                assertThat(floats.getFloat()).isEqualTo((float) row.number(part));
            }
        }
        assertThat(doubles.remaining() + floats.remaining()).isZero();
    }

    /** The provider is the same for every tap, and tells by its gain whether the path was blocked. */
    @Test
    void eachTapIsWrittenAtItsPowerAndOnlyTheFirstHasALineOfSight() throws IOException {
        Path jar = PluginJar.build(
                folder, "return (query, gain) -> gain.set(query.blocked() ? 0 : 1, query.blocked() ? 1 : 0);");
        String scenario = "channel: custom\n" + FAST + OFDM
                + "multipath: [{delay: 0 ns, power: 0 dB}, {delay: 1.6 us, power: 0 dB}]";
        for (String extension : List.of("csv", "csv", "npy")) {
            assertThat(export(scenario, 1_000_000, 3, 1, extension, jar)).exists();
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
        Path file = export(
                "channel: c2c\nlink: {tx-speed: 0 m/s, rx-speed: 0 m/s}\n" + OFDM + taps, 1_000_000, 2, 5000, "csv");
        List<Complex> gains = Results.table(file).stream()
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
}
