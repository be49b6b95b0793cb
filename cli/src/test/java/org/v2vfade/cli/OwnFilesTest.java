package org.v2vfade.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** No command replaces or deletes a file that it did not write. */
class OwnFilesTest {
    private static final String TRACE = "time,id,x,y\n0,a,0,0\n0,b,50,0\n1,a,10,0\n1,b,60,0\n";

    @TempDir
    Path folder;

    private Path scenario;

    @BeforeEach
    void writeScenario() throws IOException {
        scenario = Tool.scenario(folder, "channel: none\nnetwork: {highway: {vehicles: 2, length: 10 m}}");
    }

    private void assertRefusedAndKept(String name, Object... command) throws IOException {
        byte[] before = Files.readAllBytes(folder.resolve(name));
        Tool result = Tool.call(command);
        assertThat(result.exit()).as(result.err()).isEqualTo(2);
        assertThat(result.err()).contains("cannot write", name);
        assertThat(result.out()).isEmpty();
        assertThat(folder.resolve(name)).hasBinaryContent(before);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"summary.csv", "prr.csv", "bursts.csv", "pir.csv", "packets.csv", "report.html", "run.json"})
    void aStrangersFileStopsARunBeforeAnyWork(String name) throws IOException {
        Files.writeString(folder.resolve(name), TRACE);
        assertRefusedAndKept(name, "run", scenario, "--packets", "--set", "duration=1e9 s", "--out", folder);
    }

    @Test
    void theOtherCommandsKeepStrangersFilesAndReplaceTheirOwn() throws IOException {
        Tool.scenario(folder, "channel: none\nlink: {}");
        Path shares = folder.resolve("shares");
        Tool.ok("run", scenario, "--shard", "1/1", "--out", shares);
        for (Map.Entry<String, List<Object>> command : Map.<String, List<Object>>of(
                        "per.csv", List.of("theory", scenario, "--out", folder),
                        "validation.csv", List.of("validate", scenario, "--out", folder),
                        "h.csv",
                                List.of(
                                        "gains",
                                        scenario,
                                        "--step=1ms",
                                        "--samples=2",
                                        "--out",
                                        folder.resolve("h.csv")),
                        "h.npy",
                                List.of(
                                        "gains",
                                        scenario,
                                        "--step=1ms",
                                        "--samples=2",
                                        "--out",
                                        folder.resolve("h.npy")),
                        "share-study.zip", List.of("run", scenario, "--shard=1/1", "--out", folder),
                        "summary.csv", List.of("merge", shares, "--out", folder))
                .entrySet()) {
            Files.writeString(folder.resolve(command.getKey()), TRACE);
            assertRefusedAndKept(command.getKey(), command.getValue());
            Files.delete(folder.resolve(command.getKey()));
            Tool.ok(command.getValue());
            Tool.ok(command.getValue());
        }
    }

    @Test
    void anEarlierRunsTablesGoButNotOnceTheyAreEdited() throws IOException {
        Tool.ok("run", scenario, "--packets", "--out", folder);
        Files.writeString(folder.resolve("prr.csv"), "my note\n", StandardOpenOption.APPEND);
        assertRefusedAndKept("prr.csv", "run", scenario, "--out", folder);
        Tool.ok("run", Tool.scenario(folder, "channel: none\nlink: {}"), "--out", folder);
        assertThat(folder.resolve("prr.csv")).content().endsWith("my note\n");
        assertThat(folder.resolve("packets.csv")).doesNotExist();
    }

    @Test
    void anInputNamedLikeAResultIsKept() throws IOException {
        Files.writeString(folder.resolve("packets.csv"), TRACE);
        Tool.scenario(folder, "channel: none\nnetwork: {trace: packets.csv}");
        Tool.ok("run", scenario, "--out", folder);
        Tool.ok("run", scenario, "--out", folder);
        assertThat(folder.resolve("packets.csv")).hasContent(TRACE);
        assertRefusedAndKept("packets.csv", "run", scenario, "--packets", "--out", folder);
    }

    /** The close-up asks for gains between the packets, which this model does not have. */
    @Test
    void aFaultBetweenThePacketsCostsNoResult() throws IOException {
        Path jar = PluginJar.build(folder, """
                return (query, gain) -> {
                    first = first < 0 ? query.timeNanos() : first;
                    gain.set((query.timeNanos() - first) % 100_000_000 == 0 ? 1 : Double.NaN, 0);
                }; }
                long first = -1; {
                """);
        Tool.ok("run", Tool.scenario(folder, "channel: custom\nlink: {}"), "--plugin", jar, "--out", folder);
        assertThat(Tool.summary(folder).text("attempts")).isEqualTo("100");
        assertThat(folder.resolve("report.html")).content().contains("Packet error rate");
    }
}
