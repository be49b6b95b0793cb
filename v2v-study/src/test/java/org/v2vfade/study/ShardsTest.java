package org.v2vfade.study;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.v2vfade.fixtures.PluginJar;
import org.v2vfade.fixtures.Project;
import org.v2vfade.fixtures.Results;
import org.v2vfade.fixtures.Studies;

/** A study that is run in parts, and merged. */
class ShardsTest {
    @TempDir
    Path folder;

    private Path scenario;

    @BeforeEach
    void writeStudy() throws IOException {
        Files.copy(Project.SAMPLES.resolve("town.fcd.xml.gz"), folder.resolve("town.gz"));
        scenario = Studies.scenario(
                folder,
                "duration: 8 s\nchannel: cascaded-d\nnetwork: {trace: town.gz, path-loss: urban-nlos}\nsweep: {replications: [1, 4, 2]}");
    }

    private Study study() {
        return Study.load(scenario).with("channel.k=1");
    }

    private Path shard(int index, int count, String out) {
        return shard(study(), index, count, out);
    }

    private Path shard(Study study, int index, int count, String out) {
        study.saveTo(folder.resolve(out)).runShare(index, count);
        return folder.resolve(out);
    }

    private String refusal(Path... shards) {
        String message = Studies.refusal(() -> Merge.of(List.of(shards)).into(folder.resolve("merged")));
        assertThat(folder.resolve("merged")).doesNotExist();
        return message;
    }

    @Test
    void mergedShardsEqualALocalRunEvenWithTheScenarioGone() throws IOException {
        study().saveTo(folder.resolve("whole")).run();
        List<Path> shards = List.of(shard(3, 3, "b"), shard(1, 3, "a"));
        shard(2, 3, "b");
        Files.delete(scenario);
        Files.delete(folder.resolve("town.gz"));
        Merge.of(shards).into(folder.resolve("merged"));
        Results.assertSameTables(folder.resolve("merged"), folder.resolve("whole"));
    }

    @Test
    void aMissingDoubledForeignOrDamagedShardIsNamed() throws IOException {
        Path one = shard(1, 2, "one");
        Path two = shard(2, 2, "two");
        assertThat(refusal(one)).contains("shard 2/2 is missing");
        assertThat(refusal(one, two, shard(2, 2, "again")))
                .contains("shard 2/2 is doubled", "again/share-2-of-2.units");
        assertThat(refusal(shard(study().with("seed=2"), 2, 2, "other"), one, two))
                .contains("other/share-2-of-2.units is foreign", "the scenario");
        assertThat(refusal(one, two, shard(2, 3, "third")))
                .contains("third/share-2-of-3.units is foreign", "number of shards");
        Path file = two.resolve("share-2-of-2.units");
        Files.write(file, Arrays.copyOf(Files.readAllBytes(file), (int) Files.size(file) - 1));
        assertThat(refusal(one, two)).contains("run shard 2/2 again");
    }

    /** Another shard is at work in the same folder: its files come and go, and none of them is whole. */
    @Test
    void aShardThatResumesTouchesOnlyItsOwnFiles() throws IOException {
        Path other = Files.createDirectories(folder.resolve("out/.v2vfade-unfinished-2-of-2-0123"));
        Files.writeString(other.resolve("units.bin"), "half");
        Path lock = Files.createDirectory(folder.resolve("out/.v2vfade-lock"));

        shard(study().with("duration=0.1s").resume(true), 1, 2, "out");

        assertThat(folder.resolve("out/share-1-of-2.units")).exists();
        assertThat(other.resolve("units.bin")).hasContent("half");
        assertThat(lock).isEmptyDirectory();
    }

    @Test
    void whatCannotBeRunInShardsIsRefused() {
        assertThat(Studies.refusal(() -> shard(study().packets(true), 1, 2, "out")))
                .contains("not packets");
        assertThat(Studies.refusal(() -> shard(study().with("precision=5%"), 1, 2, "out")))
                .contains("fixed number of replications");
    }

    /** The model edits the scenario and the trace when it is asked for its first gain. */
    @Test
    void anEditDuringTheRunStaysOutOfTheShard() throws IOException {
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
        shard(
                Studies.study(folder, "channel: custom\nnetwork: {trace: cars.csv}")
                        .plugin(jar),
                1,
                1,
                "a");
        assertThat(scenario).hasContent("seed: 2");
        Merge.of(List.of(folder.resolve("a"))).plugin(jar).into(folder.resolve("merged"));
        assertThat(Results.summary(folder.resolve("merged")).text("attempts")).isEqualTo("20");
    }

    @Test
    void aMergeLoadsNoJarFromAShard() throws IOException {
        Path jar = PluginJar.build(folder, """
                return (query, gain) -> gain.set(1, 0); }
                static { System.setProperty("loaded", "yes");
                """);
        shard(Studies.study(folder, "channel: custom\nlink: {}").plugin(jar), 1, 1, "a");
        assertThat(System.clearProperty("loaded")).isEqualTo("yes");
        try (FileSystem zip = FileSystems.newFileSystem(folder.resolve("a/share-study.zip"))) {
            Files.copy(jar, zip.getPath("extra.jar"));
            Files.writeString(zip.getPath("bundle.properties"), "plugin.0=extra.jar\n", StandardOpenOption.APPEND);
        }
        assertThat(refusal(folder.resolve("a"))).contains("unknown channel model 'custom'");
        assertThat(System.getProperty("loaded")).isNull();
    }

    @Test
    void theStudyOfAnotherRunIsRefused() throws IOException {
        Path own = shard(1, 1, "own");
        Path other = shard(study().with("seed=2"), 1, 1, "other");
        Files.copy(
                other.resolve("share-study.zip"), own.resolve("share-study.zip"), StandardCopyOption.REPLACE_EXISTING);
        assertThat(refusal(own)).contains("share-study.zip does not match the run", "the scenario");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "{\"points\": [", "[]", "{\"buildings\": [], \"points\": [{}]}"})
    void damagedSettingsAreNamed(String text) throws IOException {
        Path own = shard(study().with("duration=0.1s"), 1, 1, "own");
        try (FileSystem zip = FileSystems.newFileSystem(own.resolve("share-study.zip"))) {
            Files.writeString(zip.getPath("settings.json"), text);
        }
        assertThat(refusal(own)).contains("share-study.zip", "damaged");
    }
}
