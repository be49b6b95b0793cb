package org.v2vfade.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.slf4j.Logger;
import org.v2vfade.api.ChannelProvider;
import org.v2vfade.api.ChannelProviders;
import org.v2vfade.fading.CascadedLink;

class PluginTest {
    @TempDir
    Path folder;

    @Test
    void aProviderInItsOwnJarRunsAScenario() throws IOException {
        Path jar = PluginJar.build(
                folder, "double g = Math.sqrt(settings.get(POWER)); return (query, gain) -> gain.set(0, g);");
        assertThat(Tool.ok("models", "--plugin", jar).out()).contains("custom", "power (default 1)", "cascaded-d");
        Path out = Tool.run(folder, """
                channel: {model: custom}
                radio: {error-model: threshold, threshold: 7 dB}
                link: {mean-snr: 10 dB}
                sweep: {channel.power: [-2 dB, -4 dB]}
                """, "--plugin", jar);
        assertThat(Tool.table(out.resolve("summary.csv")))
                .extracting(row -> row.text("per"))
                .containsExactly("0", "1");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"gain.set(Double.NaN, 0) | returned (NaN, 0.0)", "List.of().get(1) | threw java.lang"})
    void aProviderThatFailsMidwayIsNamedAndEarlierResultsStay(String fault, String message) throws IOException {
        Path out = Tool.run(folder, "channel: none\nlink: {}");
        String before = Files.readString(out.resolve("summary.csv"));
        Path jar = PluginJar.build(
                folder, "return (query, gain) -> { gain.set(1, 0); if (query.timeNanos() > 5e9) " + fault + "; };");
        Tool result = Tool.call(
                "run", Tool.scenario(folder, "channel: custom\nlink: {}"), "--plugin", jar, "--out", out, "--packets");
        assertThat(result.exit()).isEqualTo(1);
        assertThat(result.err())
                .contains("'custom' " + message, "for the query: time 50")
                .doesNotContain("\tat ");
        assertThat(out.resolve("summary.csv")).hasContent(before);
        assertThat(out.resolve("packets.csv")).doesNotExist();
    }

    @Test
    void theModulePathOffersTheSameProvidersAsTheClassPath() throws Exception {
        Path host = Files.writeString(folder.resolve("Host.java"), """
                public class Host {
                    public static void main(String[] args) {
                        org.v2vfade.api.ChannelProviders.load().all().stream()
                                .filter(p -> p.getClass().getModule().isNamed()).forEach(p -> System.out.println(p.name()));
                    }
                }
                """);
        String modules = Stream.of(ChannelProvider.class, CascadedLink.class, Complex.class, Logger.class)
                .map(type -> PluginJar.locationOf(type).toString())
                .collect(Collectors.joining(File.pathSeparator));
        assertThat(Jvm.run(folder, "-p", modules, "--add-modules", "org.v2vfade.api", host)
                        .out()
                        .lines())
                .containsExactlyElementsOf(ChannelProviders.load().all().stream()
                        .map(ChannelProvider::name)
                        .toList());
    }
}
