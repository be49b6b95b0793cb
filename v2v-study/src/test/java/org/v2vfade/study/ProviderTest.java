package org.v2vfade.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.v2vfade.fixtures.PluginJar;
import org.v2vfade.fixtures.Results;
import org.v2vfade.fixtures.Studies;

/** Studies with a model from someone else's jar. */
class ProviderTest {
    @TempDir
    Path folder;

    @Test
    void aProviderInItsOwnJarRunsAScenario() throws IOException {
        Path jar = PluginJar.build(
                folder, "double g = Math.sqrt(settings.get(POWER)); return (query, gain) -> gain.set(0, g);");

        Path out = Studies.run(folder, Studies.study(folder, """
                channel: {model: custom}
                radio: {error-model: threshold, threshold: 7 dB}
                link: {mean-snr: 10 dB}
                sweep: {channel.power: [-2 dB, -4 dB]}
                """).plugin(jar));
        assertThat(Results.table(out.resolve("summary.csv")))
                .extracting(row -> row.text("per"))
                .containsExactly("0", "1");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"gain.set(Double.NaN, 0) | returned (NaN, 0.0)", "List.of().get(1) | threw java.lang"})
    void aProviderThatFailsMidwayIsNamedAndEarlierResultsStay(String fault, String message) throws IOException {
        Path out = Studies.run(folder, "channel: none\nlink: {}");
        String before = Files.readString(out.resolve("summary.csv"));
        Path jar = PluginJar.build(
                folder, "return (query, gain) -> { gain.set(1, 0); if (query.timeNanos() > 5e9) " + fault + "; };");
        Study study = Studies.study(folder, "channel: custom\nlink: {}")
                .plugin(jar)
                .saveTo(out)
                .packets(true);
        StudyException failure = assertThrows(StudyException.class, study::run);
        assertThat(failure.isBadInput()).isFalse();
        assertThat(failure.getMessage())
                .contains("'custom' " + message, "for the query: time 50")
                .doesNotContain("\tat ");
        assertThat(out.resolve("summary.csv")).hasContent(before);
        assertThat(out.resolve("packets.csv")).doesNotExist();
    }
}
