package org.v2vfade.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.v2vfade.fixtures.PluginJar;
import org.v2vfade.fixtures.Project;

/** Bad input ends with 2 and any other failure with 1, each with a message and no stack trace. */
class ExitCodeTest {
    @TempDir
    Path folder;

    private String refusal(String scenario, Object... more) throws IOException {
        Tool result = Tool.call("run", Tool.scenario(folder, scenario), "--out", folder.resolve("out"), List.of(more));
        assertThat(result.exit()).as(result.err()).isEqualTo(2);
        assertThat(result.err()).doesNotContain("\tat ", "Exception");
        assertThat(result.out()).isEmpty();
        assertThat(folder.resolve("out")).doesNotExist();
        return result.err();
    }

    @Test
    void badOptionsAreNamed() throws IOException {
        assertThat(refusal("channel: none\nlink: {}", "--threads", 0)).contains("--threads must be", "'0'");
        assertThat(refusal("channel: none\nlink: {}", "--set", "seed")).contains("KEY=VALUE");
        assertThat(refusal("channel: none\nlink: {}", "--plugin", "gone.jar")).contains("gone.jar: no such file");
    }

    @Test
    void everyMistakeIsReportedAtOnce() throws IOException {
        assertThat(refusal("seed: x\nchannel: {}\nlink:\n  phi1: 3\n  phi2: 3 deg\n", "--set", "radio.noise=-95")
                        .lines())
                .hasSize(5);
    }

    @Test
    void aMistakeInAScenarioIsNamedWithItsLine() throws IOException {
        assertThat(refusal("channel: none\nlink: {tx-speed: 50}"))
                .startsWith("error: ")
                .contains("scenario.yaml:2: ", "needs a unit");
    }

    @Test
    void aShardOutsideItsCountIsRefused() throws IOException {
        assertThat(refusal("channel: none\nlink: {}", "--shard", "0/2")).contains("from 1 to N");
    }

    @Test
    void aWarningGoesToStandardErrorAndTheCommandSucceeds() throws IOException {
        Tool result = Tool.ok(
                "check",
                Tool.scenario(folder, "channel: {model: cascaded-b, scatterer-speed: 0 m/s}\nlink: {}"),
                "--set",
                "link.rx-speed=0 m/s");
        assertThat(result.err()).contains("warning: ", "still scatterers");
        assertThat(result.out()).contains("sent").doesNotContain("warning");
    }

    @Test
    void aProviderThatFailsEndsWithOne() throws IOException {
        Path jar = PluginJar.build(folder, "return (query, gain) -> List.of().get(1);");
        Tool result =
                Tool.call("run", Tool.scenario(folder, "channel: custom\nlink: {}"), "--plugin", jar, "--out", folder);
        assertThat(result.exit()).isEqualTo(1);
        assertThat(result.err()).contains("'custom' threw java.lang").doesNotContain("\tat ");
    }

    /** The model claims the closed forms of a constant gain of 1. */
    @Test
    void validateEndsWithOneOnAMiss() throws IOException {
        Path jar = PluginJar.build(folder, """
                ChannelModel none = ChannelProviders.load(ChannelProviders.class.getClassLoader()).create("none", Map.of(), 1, 1);
                return new ChannelModel() {
                    public void gain(Query query, Gain gain) { gain.set(2, 0); }
                    public Optional<ChannelStatistics> statistics(LinkConditions link) { return none.statistics(link); }
                };
                """);
        Tool result = Tool.call(
                "validate", Tool.scenario(folder, "channel: custom\nlink: {}"), "--plugin", jar, "--out", folder);
        assertThat(result.exit()).as(result.err()).isEqualTo(1);
        assertThat(result.out()).contains("MISS");
    }

    @ParameterizedTest
    @ValueSource(strings = {"theory", "validate"})
    void aCommandForLinksRefusesANetwork(String command) {
        Tool result = Tool.call(command, Project.SAMPLES.resolve("convoy.yaml"), "--out", folder);
        assertThat(result.exit()).isEqualTo(2);
        assertThat(result.err()).contains("takes a link scenario");
    }

    @Test
    void aFailedWriteToStandardOutputEndsWithOne() {
        PrintWriter closed = new PrintWriter(new StringWriter());
        closed.close();
        StringWriter err = new StringWriter();
        assertThat(Main.execute(closed, new PrintWriter(err), "models")).isEqualTo(1);
        assertThat(err.toString()).contains("standard output");
    }
}
