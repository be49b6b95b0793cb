package org.v2vfade.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.v2vfade.fixtures.Heard;
import org.v2vfade.fixtures.Project;
import org.v2vfade.fixtures.Results;
import org.v2vfade.fixtures.Row;
import org.v2vfade.fixtures.Studies;

/** The figures and intervals in the tables, against closed forms and recounts. */
class MetricsTest {
    @TempDir
    Path folder;

    /**
     * Fades last about 20 packets. The true rate is envelope.csv's at -3 dB, and 128 sinusoids are within 0.2 % of it.
     */
    @Tag("slow")
    @ParameterizedTest
    @CsvSource({"1, 100 s", "10, 10 s"})
    void theIntervalCoversTheTrueRateOfASlowLink(int replications, String duration) throws IOException {
        List<Row> rows = Results.table(Studies.run(folder, """
                duration: %s
                replications: %d
                channel: {model: cascaded-b, sinusoids: 128}
                radio: {error-model: threshold, threshold: 7 dB}
                traffic: {interval: 20 ms}
                link: {tx-doppler: 1.5 Hz, rx-doppler: 1 Hz, mean-snr: 10 dB}
                sweep: {seed: %s}
                """.formatted(
                                duration,
                                replications,
                                IntStream.rangeClosed(1, 200).boxed().toList()))
                .resolve("summary.csv"));
        long covered = rows.stream()
                .filter(row -> row.number("per_low") <= 0.556225 && 0.556225 <= row.number("per_high"))
                .count();
        System.out.println("With " + replications + " replications the interval covers the true rate for " + covered
                + " of 200 seeds");
        assertThat(covered).isBetween(180L, 198L);
    }

    @Test
    void slowFadingLosesAsManyPacketsInLongerBursts() throws IOException {
        Study.load(Project.SAMPLES.resolve("bursts.yaml"))
                .with("radio.error-model=nist")
                .saveTo(folder)
                .run();
        List<Row> rows = Results.table(folder.resolve("summary.csv"));
        assertThat(rows.get(1).number("per_theory")).isCloseTo(rows.get(0).number("per_theory"), withinPercentage(3));
        // Independent losses have geometric bursts and gaps. The tolerances are two half-widths of the run's own
        // intervals.
        double geometric = 1 / (1 - rows.get(0).number("per_theory"));
        assertThat(rows.get(0).number("burst_mean"))
                .isCloseTo(
                        geometric,
                        within(rows.get(0).number("burst_mean_high")
                                - rows.get(0).number("burst_mean_low")));
        assertThat(rows.get(0).number("pir_mean_s"))
                .isCloseTo(
                        0.01 * geometric,
                        within(rows.get(0).number("pir_mean_high_s")
                                - rows.get(0).number("pir_mean_low_s")));
        assertThat(rows.get(1).number("burst_mean_low")).isGreaterThan(3 * geometric);
    }

    /** Vehicles pass in and out of range. The expected figures are counted here from the packets. */
    @Test
    void burstsAndGapsMatchARecountOfThePackets() throws IOException {
        Path out = Studies.runWithPackets(
                folder,
                "duration: 30 s\nchannel: cascaded-b\nradio: {tx-power: 5 dBm}\nnetwork: {mac: ideal, path-loss: free-space, highway: {length: 1 km, vehicles: 12, ring: false}, range: 150 m}");
        Map<Long, Long> bursts = new TreeMap<>();
        List<Double> gaps = new ArrayList<>();
        for (List<Row> link : Results.table(out.resolve("packets.csv")).stream()
                .collect(Collectors.groupingBy(row -> row.text("tx") + ">" + row.text("rx")))
                .values()) {
            long run = 0;
            double success = Double.NaN;
            for (int i = 0; i < link.size(); i++) {
                double time = link.get(i).number("time_s");
                boolean received = link.get(i).text("received").equals("1");
                boolean leaves = i + 1 == link.size() || link.get(i + 1).number("time_s") - time > 0.15;
                run += received ? 0 : 1;
                if (run > 0 && (received || leaves)) {
                    bursts.merge(run, 1L, Long::sum);
                    run = 0;
                }
                if (received && !Double.isNaN(success)) {
                    gaps.add(time - success);
                }
                success = leaves ? Double.NaN : received ? time : success;
            }
        }
        assertThat(Results.table(out.resolve("bursts.csv")).stream()
                        .collect(Collectors.toMap(
                                row -> (long) row.number("length_from"), row -> (long) row.number("bursts"))))
                .hasSizeGreaterThan(3)
                .isEqualTo(bursts);
        Collections.sort(gaps);
        assertThat(Results.summary(out).number("pir_mean_s"))
                .isCloseTo(gaps.stream().mapToDouble(gap -> gap).average().orElseThrow(), within(1e-8));
        assertThat(Results.summary(out).number("pir_p99_s"))
                .isCloseTo(gaps.get((int) Math.ceil(0.99 * gaps.size()) - 1), within(1e-8));
    }

    /** Rayleigh fading passes a threshold 90 % of the time at 9.773 dB above it, which free space gives at 465.8 m. */
    @Test
    void theRangeAtNinetyPercentMeetsItsClosedForm() throws IOException {
        Row summary = Results.summary(
                Studies.run(
                        folder,
                        "replications: 10\nchannel: nakagami\nradio: {error-model: threshold}\nnetwork: {mac: ideal, path-loss: free-space, highway: {}, range: 700 m}"));
        assertThat(summary.number("range_90_m"))
                .isCloseTo(465.8, within(summary.number("range_90_high_m") - summary.number("range_90_low_m")));
        assertThat(summary.number("range_90_high_m") - summary.number("range_90_low_m"))
                .isLessThan(25);
    }

    @Test
    void aPrecisionAddsReplicationsUntilItIsMet() throws IOException {
        String study = "precision: 5 %\nchannel: cascaded-b\nlink: {}\nsweep: {link.mean-snr: [5 dB, 25 dB]}";
        Path out = Studies.run(folder, Studies.study(folder, study).threads(3));
        List<Row> rows = Results.table(out.resolve("summary.csv"));
        assertThat(rows)
                .allSatisfy(row ->
                        assertThat(row.number("per_high") / row.number("per")).isLessThanOrEqualTo(1.05));
        assertThat(rows.get(1).number("replications"))
                .isGreaterThan(10 * rows.get(0).number("replications"));
        Results.assertSameTables(
                Studies.run(folder, Studies.study(folder, study).threads(1)), out);
        Heard heard = new Heard();
        Studies.study(folder, study)
                .with("max-replications=20")
                .listener(heard)
                .saveTo(out)
                .run();
        assertThat(heard.warnings()).contains("precision was not reached within 20");
    }

    @Test
    void aLoneReplicationOnARoadHasEmptyIntervalsAndSaysWhy() throws IOException {
        Heard heard = new Heard();
        Studies.study(folder, "duration: 1 s\nchannel: cascaded-b\nnetwork: {highway: {}}")
                .listener(heard)
                .saveTo(folder)
                .run();
        assertThat(heard.warnings()).contains("places the vehicles only once", "set replications");
        for (String table : List.of("summary", "prr", "bursts", "pir")) {
            assertThat(Results.table(folder.resolve(table + ".csv")))
                    .isNotEmpty()
                    .allSatisfy(row -> row.cells()
                            .forEach((column, cell) -> assertThat(column.matches(".*_(low|high).*") ? cell : "")
                                    .as(column)
                                    .isEmpty()));
        }
    }
}
