package org.v2vfade.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.v2vfade.fixtures.Results;
import org.v2vfade.fixtures.Row;

class SamplesTest {
    @ParameterizedTest
    @MethodSource("org.v2vfade.fixtures.Project#samples")
    void aShortRunOfEverySampleWritesItsTablesAndItsReport(Path sample, @TempDir Path out) throws IOException {
        assertThat(Tool.ok("run", sample, "--set", "replications=2", "--set", "duration=4s", "--out", out)
                        .out())
                .contains("PER");
        assertThat(Results.table(out.resolve("summary.csv"))).isNotEmpty().allMatch(row -> row.number("attempts") > 0);
        assertThat(out.resolve("report.html")).content().contains("<svg");
    }

    @Tag("slow")
    @ParameterizedTest
    @MethodSource("org.v2vfade.fixtures.Project#samples")
    void everySampleRunsWithoutWarningAndItsIntervalMeetsTheTheoryOrAnotherSeed(Path sample, @TempDir Path out)
            throws IOException {
        Tool result = Tool.ok("run", sample, "--out", out);
        // The released samples keep their table, however fast their vehicles are. Some have dead links.
        String err = result.err().replaceAll("warning: (at these speeds|the gaps between receptions hide).*", "");
        // A receiver's curve runs on until there are too few bursts for an interval.
        boolean ofdm = Files.exists(out.resolve("receiver.csv"));
        assertThat(ofdm ? err.replaceFirst("warning: there is no interval on burst_mean(, avoidable)? for ", "") : err)
                .doesNotContain("warning");
        assertThat(result.out()).contains("PER");
        List<Row> rows = Results.table(out.resolve("summary.csv"));
        boolean theory = rows.stream().noneMatch(row -> row.text("per_theory").isEmpty());
        if (!theory) {
            Tool.ok("run", sample, "--set", "seed=99", "--out", out);
        }
        List<Row> others = Results.table(out.resolve("summary.csv"));
        assertThat(rows).isNotEmpty();
        for (int i = 0; i < rows.size(); i++) {
            Row row = rows.get(i);
            if (ofdm && row.number("attempts") - row.number("received") < 10) {
                // A curve may run off the bottom of its plot.
                assertThat(others.get(i).number("per_low")).isLessThan(row.number("per_high"));
                continue;
            }
            assertThat(width(row)).isPositive().isLessThan(2 * row.number("per"));
            // A width is four standard errors. Finite rings move an error rate by up to 5 %.
            assertThat(row.number("per"))
                    .isStrictlyBetween(0.0, 1.0)
                    .isCloseTo(
                            others.get(i).number(theory ? "per_theory" : "per"),
                            within(
                                    theory
                                            ? width(row) + 0.05 * row.number("per")
                                            : Math.hypot(width(row), width(others.get(i)))));
        }
    }

    private static double width(Row row) {
        return row.number("per_high") - row.number("per_low");
    }
}
