package org.v2vfade.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class SamplesTest {
    static List<Path> samples() throws IOException {
        try (Stream<Path> files = Files.list(Tool.SAMPLES)) {
            return files.filter(file -> file.toString().endsWith(".yaml"))
                    .sorted()
                    .toList();
        }
    }

    @ParameterizedTest
    @MethodSource("samples")
    void everySampleRunsWithoutWarningAndLosesSomePackets(Path sample, @TempDir Path out) throws IOException {
        Tool result = Tool.ok("run", sample, "--out", out);
        assertThat(result.err()).doesNotContain("warning");
        assertThat(result.out()).contains("PER");
        assertThat(Tool.table(out.resolve("summary.csv"))).isNotEmpty().allSatisfy(row -> {
            assertThat(row.number("per"))
                    .isStrictlyBetween(0.0, 1.0)
                    .isBetween(row.number("per_low"), row.number("per_high"));
            assertThat(row.number("per")).isCloseTo(1 - row.number("received") / row.number("attempts"), within(1e-15));
        });
    }

    @ParameterizedTest
    @MethodSource("samples")
    void everyLinkSampleValidates(Path sample, @TempDir Path out) throws IOException {
        Tool result = Tool.call("validate", sample, "--out", out);
        boolean link = Files.readString(sample).contains("\nlink:");
        assertThat(result.exit()).as(result.out()).isEqualTo(link ? 0 : 2);
        assertThat(result.out() + result.err())
                .contains(link ? "comparisons are within tolerance" : "takes a link scenario");
    }
}
