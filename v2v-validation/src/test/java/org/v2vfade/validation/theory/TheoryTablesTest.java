package org.v2vfade.validation.theory;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Path;
import java.util.List;
import org.apache.commons.math3.analysis.interpolation.SplineInterpolator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.v2vfade.fixtures.Project;
import org.v2vfade.fixtures.Results;
import org.v2vfade.fixtures.Row;
import org.v2vfade.fixtures.Studies;
import org.v2vfade.scenario.Plan;

class TheoryTablesTest {
    @TempDir
    Path folder;

    private void write(Plan plan) throws IOException {
        TheoryTables.write(plan, folder.resolve("out"), new PrintWriter(Writer.nullWriter()), warning -> {});
    }

    /** The values are those of the reference tables, for Simulator C in the paper's setting. */
    @Test
    void theoryWritesTheScenariosOwnForms() throws IOException {
        write(Studies.plan(Project.SAMPLES.resolve("paper.yaml"), "channel.model=cascaded-c"));
        Row level = Results.table(folder.resolve("out/envelope.csv")).get(50);
        assertThat(level.number("cdf")).isCloseTo(0.019822811941377, within(1e-11));
        assertThat(level.number("lcr_per_s")).isCloseTo(36.39705, withinPercentage(0.1));
        assertThat(Results.table(folder.resolve("out/correlations.csv")).get(8).number("acf_im"))
                .isCloseTo(-0.60595782232848, within(1e-9));
    }

    /** The power's mean square is 1 + 1/m. */
    @Test
    void aSweepOfTheDistanceHasTheFormsOfEachRange() throws IOException {
        Path file = Studies.scenario(folder, """
                channel: {model: nakagami, m: [4, 0.5], distances: [80 m]}
                link: {distance: 10 m}
                sweep: {link.distance: [79.99 m, 80 m]}
                """);
        write(Studies.plan(file));
        assertThat(Results.table(folder.resolve("out/correlations.csv")))
                .filteredOn(row -> row.number("lag_s") == 0)
                .extracting(row -> row.number("power_acf"))
                .containsExactly(1.25, 3.0);
    }

    /** scatterer-crossings.csv and scatterer-correlations.csv: a parked pair under B, with fs = 100 Hz. */
    @Test
    void theoryCountsTheScatterersAsMotion() throws IOException {
        Path file = Studies.scenario(folder, """
                channel: {model: cascaded-b, scatterer-speed: 10 m/s}
                radio: {carrier: 2.99792458 GHz}
                link: {tx-speed: 0 m/s, rx-speed: 0 m/s}
                """);
        write(Studies.plan(file));
        assertThat(Results.table(folder.resolve("out/envelope.csv")).get(50).number("lcr_per_s"))
                .isCloseTo(109.1793, withinPercentage(0.1));
        List<Row> rows = Results.table(folder.resolve("out/correlations.csv"));
        assertThat(new SplineInterpolator()
                        .interpolate(
                                rows.stream()
                                        .mapToDouble(row -> row.number("lag_s"))
                                        .toArray(),
                                rows.stream()
                                        .mapToDouble(row -> row.number("acf_re"))
                                        .toArray())
                        .value(0.002))
                .isCloseTo(0.50253988285919, within(1e-4));
    }

    @Test
    void aModelWithNoClosedFormsIsRefused() throws IOException {
        Plan plan = Studies.plan(Studies.scenario(folder, "channel: cascaded-general\nlink: {}"));
        assertThatThrownBy(() -> write(plan)).hasMessageContaining("offers no closed forms");
    }

    /** 1 - 2p K2(2 sqrt p) at p = 10^-0.3, and an amount of fading of (1 + 1)(1 + 1/2) - 1. */
    @Test
    void performanceHasARowForEachSweepPointAndFiguresWithReadableAxes() throws IOException {
        write(Studies.plan(Project.SAMPLES.resolve("antennas-vs-snr.yaml"), "channel=cascaded-b", "radio.antennas=2"));
        List<Row> rows = Results.table(folder.resolve("out/performance.csv"));
        assertThat(rows).hasSize(7);
        assertThat(rows.get(2).number("outage")).isCloseTo(0.3170424672, within(1e-8));
        assertThat(rows.get(2).number("amount_of_fading")).isCloseTo(2, within(1e-4));
        assertThat(folder.resolve("out/outage.svg"))
                .content()
                .contains("Mean SNR (dB)")
                .doesNotContain("link.mean-snr");
    }

    /** correlations.csv for C at 2 ms, and the limit (4 + 4 K + K^2) / (1 + K)^2 at no lag. */
    @Test
    void theCascadedModelsFillTheirOwnColumns() throws IOException {
        write(Studies.plan(Project.SAMPLES.resolve("paper.yaml"), "channel.model=cascaded-c"));
        List<Row> rows = Results.table(folder.resolve("out/correlations.csv"));
        assertThat(rows.get(0).number("in_phase_acf")).isCloseTo(0.5, within(1e-12));
        assertThat(rows.get(0).number("power_acf_limit")).isCloseTo(25 / 16.0, within(1e-12));
        assertThat(rows.get(8).number("cross_correlation")).isCloseTo(0.60595782232848 / 2, within(1e-9));
    }

    /** convergence.csv at 5 ms, which is for g at mean power 2. */
    @Test
    void simulatorBHasTheVarianceOfItsTimeAverage() throws IOException {
        write(Studies.plan(Studies.scenario(folder, "{channel: cascaded-b, link: {}}")));
        assertThat(Results.table(folder.resolve("out/correlations.csv")).get(20).number("time_average_variance"))
                .isCloseTo(1.7008178110466e-06 / 4, withinPercentage(1e-4));
    }
}
