package org.v2vfade.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.v2vfade.fixtures.PluginJar;
import org.v2vfade.fixtures.Results;
import org.v2vfade.fixtures.Row;

/** Each command hands its options on to the module that does the work. */
class CommandsTest {
    private static final String LINK = """
            duration: 2 s
            replications: 3
            channel: {model: cascaded-d, k: 3}
            link: {tx-speed: 50 km/h, rx-speed: 30 km/h, mean-snr: 10 dB}
            """;

    private static final String TRACE = "time,id,x,y\n0,a,0,0\n0,b,50,0\n1,a,10,0\n1,b,60,0\n";

    @TempDir
    Path folder;

    @Test
    void aRealisationOfGainsIsTheChannelOfThatReplication() throws IOException {
        Path out = Tool.run(folder, LINK, "--packets");
        List<Row> packets = Results.table(out.resolve("packets.csv")).subList(40, 60);
        Tool.ok(
                "gains",
                folder.resolve("scenario.yaml"),
                "--step",
                "100ms",
                "--samples",
                20,
                "--realisations",
                3,
                "--start",
                packets.get(0).text("time_s") + "s",
                "--out",
                folder.resolve("h.csv"));
        List<Row> gains = Results.table(folder.resolve("h.csv")).subList(40, 60);
        for (int i = 0; i < 20; i++) {
            assertThat(packets.get(i).number("gain_db"))
                    .isCloseTo(20 * Math.log10(gain(gains.get(i)).abs()), within(1e-9));
            assertThat(packets.get(i).number("snr_db")).isCloseTo(packets.get(i).number("gain_db") + 10, within(1e-9));
        }
    }

    private static Complex gain(Row row) {
        return new Complex(row.number("re"), row.number("im"));
    }

    @Test
    void modelsRunAndMergeAllTakeAPlugin() throws IOException {
        Path jar = PluginJar.build(folder, "return (query, gain) -> gain.set(Math.sqrt(settings.get(POWER)), 0);");
        assertThat(Tool.ok("models", "--plugin", jar).out()).contains("custom", "power (default 1)", "cascaded-d");
        Path whole = Tool.run(folder, "replications: 3\nchannel: custom\nlink: {mean-snr: 6 dB}", "--plugin", jar);
        for (int shard = 1; shard <= 2; shard++) {
            Tool.ok(
                    "run",
                    folder.resolve("scenario.yaml"),
                    "--plugin",
                    jar,
                    "--shard",
                    shard + "/2",
                    "--out",
                    folder.resolve("shard" + shard));
        }
        Tool.ok(
                "merge",
                folder.resolve("shard1"),
                folder.resolve("shard2"),
                "--plugin",
                jar,
                "--out",
                folder.resolve("merged"));
        Results.assertSameTables(folder.resolve("merged"), whole);
    }

    @Test
    @Tag("slow")
    void paperWritesItsPageWhereItIsAsked() {
        assertThat(Tool.ok("paper", "--out", folder).err()).contains("Wrote report.html");
        assertThat(folder.resolve("report.html")).content().contains("<svg");
    }

    private void assertRefusedAndKept(String name, Object... command) throws IOException {
        byte[] before = Files.readAllBytes(folder.resolve(name));
        Tool result = Tool.call(command);
        assertThat(result.exit()).as(result.err()).isEqualTo(2);
        assertThat(result.err()).contains("cannot write", name);
        assertThat(result.out()).isEmpty();
        assertThat(folder.resolve(name)).hasBinaryContent(before);
    }

    @Test
    void everyCommandKeepsStrangersFilesAndReplacesItsOwn() throws IOException {
        Path scenario = Tool.scenario(folder, "channel: none\nlink: {}");
        Path shards = folder.resolve("shards");
        Tool.ok("run", scenario, "--shard", "1/1", "--out", shards);
        for (Map.Entry<String, List<Object>> command : Map.<String, List<Object>>of(
                        "per.csv", List.of("theory", scenario, "--out", folder),
                        "validation.csv", List.of("validate", scenario, "--out", folder),
                        "share-study.zip", List.of("run", scenario, "--shard=1/1", "--out", folder),
                        "summary.csv", List.of("merge", shards, "--out", folder))
                .entrySet()) {
            Files.writeString(folder.resolve(command.getKey()), TRACE);
            assertRefusedAndKept(command.getKey(), command.getValue());
            Files.delete(folder.resolve(command.getKey()));
            Tool.ok(command.getValue());
            Tool.ok(command.getValue());
        }
    }

    @Test
    void gainsReplacesTheFileThatItIsGivenUnlessThatIsAnInput() throws IOException {
        Path scenario = Files.writeString(folder.resolve("scenario.csv"), "channel: none\nlink: {}");
        Path gains = Files.writeString(folder.resolve("h.csv"), TRACE);
        Tool.ok("gains", scenario, "--step=1ms", "--samples=2", "--out", gains);
        assertThat(gains).content().startsWith("realisation,");
        assertRefusedAndKept("scenario.csv", "gains", scenario, "--step=1ms", "--samples=2", "--out", scenario);
    }
}
