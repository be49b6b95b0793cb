package org.v2vfade.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SharesTest {
    @TempDir
    Path folder;

    private Path scenario;

    @BeforeEach
    void writeStudy() throws IOException {
        Files.copy(Tool.SAMPLES.resolve("town.fcd.xml.gz"), folder.resolve("town.gz"));
        scenario = Tool.scenario(
                folder,
                "duration: 8 s\nchannel: cascaded-d\nnetwork: {trace: town.gz, path-loss: urban-nlos}\nsweep: {replications: [1, 4, 2]}");
    }

    private Path share(String share, String out, Object... more) {
        Tool.ok("run", scenario, "--set", "channel.k=1", "--shard", share, "--out", folder.resolve(out), List.of(more));
        return folder.resolve(out);
    }

    private String refusal(Path... shares) {
        Tool result = Tool.call("merge", List.of(shares), "--out", folder.resolve("merged"));
        assertThat(result.exit()).as(result.err()).isEqualTo(2);
        assertThat(folder.resolve("merged")).doesNotExist();
        return result.err();
    }

    @Test
    void mergedSharesEqualALocalRunEvenWithTheScenarioGone() throws IOException {
        Tool.ok("run", scenario, "--set", "channel.k=1", "--out", folder.resolve("whole"));
        List<Path> shares = List.of(share("3/3", "b"), share("1/3", "a"));
        share("2/3", "b");
        Files.delete(scenario);
        Files.delete(folder.resolve("town.gz"));
        Tool.ok("merge", shares, "--out", folder.resolve("merged"));
        Tool.assertSameTables(folder.resolve("merged"), folder.resolve("whole"));
        assertThat(folder.resolve("merged/report.html")).hasSameBinaryContentAs(folder.resolve("whole/report.html"));
    }

    @Test
    void aMissingDoubledForeignOrDamagedShareIsNamed() throws IOException {
        Path one = share("1/2", "one");
        Path two = share("2/2", "two");
        assertThat(refusal(one)).contains("share 2/2 is missing");
        assertThat(refusal(one, two, share("2/2", "again")))
                .contains("share 2/2 is doubled", "again/share-2-of-2.units");
        assertThat(refusal(share("2/2", "other", "--set", "seed=2"), one, two))
                .contains("other/share-2-of-2.units is foreign", "the scenario");
        assertThat(refusal(one, two, share("2/3", "third")))
                .contains("third/share-2-of-3.units is foreign", "number of shares");
        Path file = two.resolve("share-2-of-2.units");
        Files.write(file, Arrays.copyOf(Files.readAllBytes(file), (int) Files.size(file) - 1));
        assertThat(refusal(one, two)).contains("run share 2/2 again");
    }

    @ParameterizedTest
    @CsvSource({
        "0/2, --threads=1, from 1 to N",
        "1/2, --packets, not packets",
        "1/2, --set=precision=5%, fixed number of replications"
    })
    void whatCannotBeSharedIsRefused(String share, String option, String message) {
        Tool result = Tool.call("run", scenario, "--shard", share, option, "--out", folder.resolve("out"));
        assertThat(result.err()).contains(message);
        assertThat(result.exit()).isEqualTo(2);
    }

    /** The model edits the scenario and the trace when it is asked for its first gain. */
    @Test
    void anEditDuringTheRunStaysOutOfTheShare() throws IOException {
        Path jar = PluginJar.build(folder, """
                return (query, gain) -> {
                    gain.set(1, 0);
                    if (!edited) try {
                        edited = true;
                        java.nio.file.Files.writeString(java.nio.file.Path.of("%1$s/scenario.yaml"), "seed: 2");
                        java.nio.file.Files.writeString(java.nio.file.Path.of("%1$s/cars.csv"), "edited");
                    } catch (java.io.IOException e) { throw new AssertionError(e); }
                }; }
                boolean edited; {
                """.formatted(folder.toString().replace('\\', '/')));
        Files.writeString(folder.resolve("cars.csv"), "time,id,x,y\n0,a,0,0\n0,b,50,0\n1,a,10,0\n1,b,60,0");
        Tool.ok(
                "run",
                Tool.scenario(folder, "channel: custom\nnetwork: {trace: cars.csv}"),
                "--plugin",
                jar,
                "--shard=1/1",
                "--out",
                folder.resolve("a"));
        assertThat(scenario).hasContent("seed: 2");
        Tool.ok("merge", folder.resolve("a"), "--plugin", jar, "--out", folder.resolve("merged"));
        assertThat(Tool.summary(folder.resolve("merged")).text("attempts")).isEqualTo("20");
    }

    @Test
    void aMergeLoadsNoJarFromAShare() throws IOException {
        Path jar = PluginJar.build(folder, """
                return (query, gain) -> gain.set(1, 0); }
                static { System.setProperty("loaded", "yes");
                """);
        Tool.ok(
                "run",
                Tool.scenario(folder, "channel: custom\nlink: {}"),
                "--plugin",
                jar,
                "--shard=1/1",
                "--out",
                folder.resolve("a"));
        assertThat(System.clearProperty("loaded")).isEqualTo("yes");
        try (FileSystem zip = FileSystems.newFileSystem(folder.resolve("a/share-study.zip"))) {
            Files.copy(jar, zip.getPath("extra.jar"));
            Files.writeString(zip.getPath("bundle.properties"), "plugin.0=extra.jar\n", StandardOpenOption.APPEND);
        }
        assertThat(refusal(folder.resolve("a"))).contains("unknown channel model 'custom'");
        assertThat(System.getProperty("loaded")).isNull();
    }

    /** The folder holds a share as format 1 wrote it, and the summary that it gave. Never write it anew. */
    @Test
    void aShareOfFormatOneStillOpens() throws IOException, URISyntaxException {
        Path stored = Path.of(getClass().getResource("/format-1").toURI());
        Tool.ok("merge", stored, "--out", folder.resolve("merged"));
        assertThat(Tool.summary(folder.resolve("merged")).cells())
                .containsAllEntriesOf(Tool.summary(stored).cells());
    }
}
