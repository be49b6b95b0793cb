package org.v2vfade.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Scenarios against the separate simulation of reference/ofdm-per.csv, with a new channel for every frame. */
class OfdmReferenceTest {
    static List<String> rows() throws IOException {
        try (InputStream in = OfdmReferenceTest.class.getResourceAsStream("/reference/ofdm-per.csv")) {
            List<String> rows = new String(in.readAllBytes(), StandardCharsets.UTF_8)
                    .lines()
                    .skip(1)
                    .toList();
            assertThat(rows).hasSize(33);
            return rows;
        }
    }

    static List<String> twoAntennas() throws IOException {
        try (InputStream in = OfdmReferenceTest.class.getResourceAsStream("/reference/ofdm-two-antennas.csv")) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8)
                    .lines()
                    .skip(1)
                    .toList();
        }
    }

    @ParameterizedTest
    @MethodSource("twoAntennas")
    void bothReceiversMeetTheReferenceWithTwoAntennas(String row) {
        assertWithinFourStandardDeviations(row, "ofdm", 2, 2000, 0);
        assertWithinFourStandardDeviations(row, "ofdm-fast", 2, 2000, row.contains("flat") ? 0.1 : 0.2);
    }

    static Stream<String> everyThirdRow() throws IOException {
        List<String> rows = rows();
        return IntStream.range(0, rows.size() / 3).mapToObj(i -> rows.get(3 * i));
    }

    @ParameterizedTest
    @MethodSource("everyThirdRow")
    void eachReceiverMeetsTheReferenceInAThousandFrames(String row) {
        assertWithinFourStandardDeviations(row, "ofdm", 1, 1000, 0);
    }

    @Tag("slow")
    @ParameterizedTest
    @MethodSource("rows")
    void eachReceiverMeetsTheReferenceInTenThousandFrames(String row) {
        assertWithinFourStandardDeviations(row, "ofdm", 1, 10_000, 0);
    }

    /** The stand-in may also be off by a tenth on a flat channel, and by a fifth with taps. */
    @ParameterizedTest
    @MethodSource("rows")
    void theFastStandInMeetsTheReference(String row) {
        assertWithinFourStandardDeviations(row, "ofdm-fast", 1, 1000, row.contains("flat") ? 0.1 : 0.2);
    }

    private static void assertWithinFourStandardDeviations(
            String row, String model, int antennas, int frames, double share) {
        String[] cells = row.split(",");
        String channel = cells[4].equals("cascaded") ? "{model: cascaded-d, k: " + cells[5] + "}" : cells[4];
        List<PointResult> points = Study.parse("""
                {duration: 100 ms, replications: %d, channel: %s, multipath: %s, radio: {error-model: %s, antennas: %d, rate: %s Mb/s}, traffic: {size: %s B},
                link: {mean-snr: %s dB, tx-doppler: %s Hz, rx-doppler: %s Hz}, sweep: {radio.receiver: [ideal, pilot, tracking]}}
                """.formatted(
                        frames, channel, cells[9], model, antennas, cells[0], cells[1], cells[2], cells[6], cells[7]))
                .run()
                .points();
        for (int receiver = 0; receiver < 3; receiver++) {
            double ours = points.get(receiver).errorRate().value();
            double theirs = Double.parseDouble(cells[10 + receiver]) / 5000;
            double pooled = (ours * frames + theirs * 5000) / (frames + 5000);
            double deviation = Math.sqrt(pooled * (1 - pooled) * (1.0 / frames + 1.0 / 5000));
            System.out.printf("%s deviations %.2f%n", model, deviation == 0 ? 0 : Math.abs(ours - theirs) / deviation);
            assertThat(points.get(receiver).attempts()).isEqualTo(frames);
            assertThat(ours).as(points.get(receiver).name()).isCloseTo(theirs, within(4 * deviation + share * theirs));
        }
    }
}
