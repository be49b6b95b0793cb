package org.v2vfade.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.v2vfade.fixtures.Results;
import org.v2vfade.fixtures.Row;
import org.v2vfade.fixtures.Studies;

/** Whole studies under ofdm-fast, against ofdm on the same vehicles, send times and channels. */
class FastStudyTest {
    @TempDir
    Path folder;

    @Test
    void itIsTheDefaultAndTracks() throws IOException {
        String link =
                "channel: cascaded-b\nmultipath: highway-nlos\nlink: {tx-speed: 120 km/h, mean-snr: 15 dB}\nreplications: 5\n";
        double usual = Results.summary(Studies.run(folder, link)).number("received");
        assertThat(Results.table(Studies.run(
                                        folder,
                                        link
                                                + "radio: {error-model: ofdm-fast}\nsweep: {radio.receiver: [tracking, pilot]}")
                                .resolve("summary.csv"))
                        .stream()
                        .map(row -> row.number("received") == usual))
                .containsExactly(true, false);
    }

    @Tag("slow")
    @ParameterizedTest
    @ValueSource(strings = {"flat", "highway-los"})
    void aHighwayUnderEdcaHasTheSameReceptionBurstsAndAges(String taps) throws IOException {
        Path out = Studies.run(folder, """
                duration: 2 s
                replications: 5
                channel: cascaded-d
                multipath: %s
                network: {highway: {length: 2 km, vehicles: 60}, range: 800 m, bin: 100 m}
                sweep: {radio.error-model: [ofdm, ofdm-fast]}
                """.formatted(taps));
        List<Row> bins = Results.table(out.resolve("prr.csv"));
        for (int bin = 0; bin < 8; bin++) {
            System.out.printf(
                    Locale.ROOT,
                    "%s, bin %d: %+.4f%n",
                    taps,
                    bin,
                    bins.get(8 + bin).number("prr") - bins.get(bin).number("prr"));
            assertThat(bins.get(8 + bin).number("prr")).isCloseTo(bins.get(bin).number("prr"), within(0.02));
        }
        List<Row> points = Results.table(out.resolve("summary.csv"));
        for (String column : List.of("per", "burst_mean", "aoi_mean_s")) {
            double ratio = points.get(1).number(column) / points.get(0).number(column);
            System.out.printf(Locale.ROOT, "%s, %s: %.4f%n", taps, column, ratio);
            assertThat(ratio).as(column).isCloseTo(1, within(0.1));
        }
    }
}
