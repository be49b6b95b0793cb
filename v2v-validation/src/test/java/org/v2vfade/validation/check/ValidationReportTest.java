package org.v2vfade.validation.check;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.v2vfade.fixtures.PluginJar;
import org.v2vfade.fixtures.Results;
import org.v2vfade.fixtures.Studies;
import org.v2vfade.scenario.Plan;
import org.v2vfade.scenario.StudyInput;
import org.v2vfade.sim.input.BadInputException;

class ValidationReportTest {
    /** Borrows Simulator B's closed forms, and answers with another model's gain after a change to the query. */
    private static final String IMPOSTOR = """
            ChannelModel inner = Holder.ALL.create("%s", Map.of("scatterer-speed", "0 m/s"), settings.carrierHz() * %s, settings.seed());
            return new ChannelModel() {
                public void gain(Query query, Gain gain) {
                    inner.gain(query, gain);
                    gain.set(gain.re() * Math.sqrt(%s), gain.im() * Math.sqrt(%3$s));
                }
                public Optional<ChannelStatistics> statistics(LinkConditions link) {
                    return Holder.ALL.create("cascaded-b", Map.of(), 1, 1).statistics(link);
                }
            }; }
            static class Holder { static final ChannelProviders ALL = ChannelProviders.load(ChannelProviders.class.getClassLoader());
            """;

    @TempDir
    Path folder;

    private final StringWriter console = new StringWriter();

    private boolean validate(Plan plan) throws IOException {
        return ValidationReport.write(plan, folder.resolve("out"), new PrintWriter(console), warning -> {});
    }

    @ParameterizedTest
    @CsvSource({
        "cascaded-b, 1, 1, ",
        "cascaded-b, 1, 1.05, mean_power",
        "cascaded-b, 0.9, 1, autocorrelation_re",
        "double-ring, 1, 1, distribution"
    })
    void validateCatchesAFaultyProviderAndPassesItsHonestTwin(String model, double doppler, double power, String miss)
            throws IOException {
        Path jar = PluginJar.build(folder, IMPOSTOR.formatted(model, doppler, power));
        Plan plan = StudyInput.of(Studies.scenario(folder, "channel: custom\nlink: {}"), List.of(), List.of(jar))
                .read();
        assertThat(validate(plan)).as("%s", console).isEqualTo(miss == null);
        assertThat(Results.table(folder.resolve("out/validation.csv")).stream()
                        .filter(row -> row.text("result").equals("MISS"))
                        .map(row -> row.text("statistic"))
                        .toList())
                .matches(misses -> miss == null ? misses.isEmpty() : misses.contains(miss));
    }

    @Tag("slow")
    @ParameterizedTest
    @ValueSource(
            strings = {
                "channel: {model: double-ring, sinusoids: 6}\nlink: {}",
                "channel: {model: fixed-to-mobile, k: 2}\nlink: {tx-speed: 0 m/s}",
                "channel: multiple-scattering\nlink: {}",
                "channel: none\nlink: {}",
                "channel: {model: double-ring, k: 3, sinusoids: 6, scatterer-speed: 9 m/s}\nlink: {rx-speed: 0 m/s}",
                "channel: {model: cascaded-c, scatterer-speed: 5 m/s}\nlink: {tx-speed: 0 m/s, rx-speed: 0 m/s}",
                "channel: {model: nakagami, m: [3, 0.75], distances: [80 m]}\nlink: {distance: 79.99 m, phi1: 180 deg}",
                "channel: {model: nakagami, m: 0.75}\nlink: {}",
                "channel: {model: nakagami, m: 1.5}\nlink: {}",
                "channel: {model: cascaded-c, k: 10000}\nlink: {}",
                "channel: cascaded-d\nlink: {tx-speed: 0 m/s, rx-speed: 0 m/s}"
            })
    void everyOtherModelMeetsItsOwnTheory(String scenario) throws IOException {
        assertThat(validate(Studies.plan(Studies.scenario(folder, scenario))))
                .as("%s", console)
                .isTrue();
        assertThat(console.toString()).contains("PASS");
    }

    @Test
    void aModelWithNoClosedFormsGetsEstimatesAndNoVerdict() throws IOException {
        Path file = Studies.scenario(folder, "channel: {model: cascaded-general, sinusoids: 2}\nlink: {}");
        assertThat(validate(Studies.plan(file))).isTrue();
        assertThat(console.toString())
                .contains("nothing was compared", "mean power")
                .doesNotContain("PASS");

        assertThat(Results.summary(Studies.run(folder, Files.readString(file))).text("per_theory"))
                .isEmpty();
    }

    @Tag("slow")
    @ParameterizedTest
    @MethodSource("org.v2vfade.fixtures.Project#samples")
    void everyLinkSampleValidates(Path sample) throws IOException {
        Plan plan = Studies.plan(sample);
        if (Files.readString(sample).contains("\nlink:")) {
            assertThat(validate(plan)).as("%s", console).isTrue();
            assertThat(console.toString()).contains("comparisons are within tolerance");
        } else {
            assertThatThrownBy(() -> validate(plan))
                    .isInstanceOf(BadInputException.class)
                    .hasMessageContaining("takes a link scenario");
        }
    }
}
