package org.v2vfade.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.v2vfade.fixtures.Project;
import org.v2vfade.fixtures.Results;
import org.v2vfade.fixtures.Row;

class SamplesTest {
    private static final String FIGURES = "/sample-figures.csv";

    /** The width of an interval is four standard errors. */
    @ParameterizedTest
    @CsvFileSource(resources = FIGURES, delimiter = '|', numLinesToSkip = 1)
    void aSampleGivesAFigureFromOutside(
            String sample,
            String settings,
            int point,
            String column,
            double expected,
            double allowance,
            @TempDir Path out)
            throws IOException {
        Tool.ok(
                "run",
                Project.SAMPLES.resolve(sample + ".yaml"),
                "--out",
                out,
                Stream.of(settings.split(";")).map(each -> "--set=" + each).toList());

        Row row = Results.table(out.resolve("summary.csv")).get(point);
        double width = column.equals("per") ? row.number("per_high") - row.number("per_low") : 0;
        assertThat(width).isLessThan(expected / 2);
        assertThat(row.number(column)).isCloseTo(expected, within(width + allowance));
        assertThat(out.resolve("report.html")).content().contains("<svg");
    }

    @ParameterizedTest
    @MethodSource("org.v2vfade.fixtures.Project#samples")
    void everySampleHasSuchAFigure(Path sample) throws Exception {
        assertThat(Path.of(getClass().getResource(FIGURES).toURI()))
                .content()
                .contains("\n" + sample.getFileName().toString().replace(".yaml", "|"));
    }

    /** Some have dead links, and a receiver's curve runs on until there are too few bursts for an interval. */
    @Tag("slow")
    @ParameterizedTest
    @MethodSource("org.v2vfade.fixtures.Project#samples")
    void everySampleRunsAsItIsWithNoMistakeToWarnOf(Path sample, @TempDir Path out) throws IOException {
        Tool result = Tool.ok("run", sample, "--out", out);

        assertThat(result.err()
                        .replaceAll(
                                "warning: (at these speeds|the gaps between receptions hide|there is no interval on burst_mean).*",
                                ""))
                .doesNotContain("warning");
        assertThat(Results.table(out.resolve("summary.csv")))
                .isNotEmpty()
                .allMatch(row -> row.number("per_low") < row.number("per_high"));
    }
}
