package org.v2vfade.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.function.Consumer;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.v2vfade.fixtures.PluginJar;
import org.v2vfade.fixtures.Project;
import org.v2vfade.fixtures.Results;
import org.v2vfade.sim.scenario.Scenario;

@DisabledOnOs(OS.WINDOWS)
class ResumeTest {
    private static final String STUDY = """
            duration: 6 s
            replications: 12
            channel: custom
            network: {trace: town.xml.gz, path-loss: urban-nlos, mac: edca}
            sweep: {radio.tx-power: [10 dBm, 20 dBm]}
            """;

    @TempDir
    Path folder;

    private Path out;
    private List<Object> run;
    private List<String> tool = Jvm.tool("256m");

    /**
     * With the property set, the model blocks for good once ten replications have used it: so a kill is always midway.
     */
    @BeforeEach
    void prepare() throws IOException {
        Files.copy(Project.SAMPLES.resolve("town.fcd.xml.gz"), folder.resolve("town.xml.gz"));
        Path jar = PluginJar.build(folder, """
                ChannelModel inner = ChannelProviders.load(ChannelProviders.class.getClassLoader()).create("cascaded-d", Map.of(), 5.9e9, settings.seed());
                boolean[] used = {false};
                return (query, gain) -> {
                    if (!used[0] && Boolean.getBoolean("hang") && USED.incrementAndGet() > 10) {
                        System.err.println("hanging");
                        while (true) { java.util.concurrent.locks.LockSupport.park(); }
                    }
                    used[0] = true;
                    inner.gain(query, gain);
                }; }
                static final java.util.concurrent.atomic.AtomicInteger USED = new java.util.concurrent.atomic.AtomicInteger(); {
                """);
        out = folder.resolve("out");
        run = List.of("run", Tool.scenario(folder, STUDY), "--plugin", jar, "--threads", 2, "--out");
    }

    private String stopMidway(Consumer<Process> signal, Object... more) throws Exception {
        Path log = folder.resolve("log");
        Process process = Jvm.start(log, "-Dhang=true", tool, run, out, List.of(more));
        while (process.isAlive() && Files.readString(log).split("hanging", -1).length < 3) {
            Thread.sleep(20);
        }
        signal.accept(process);
        assertThat(process.waitFor()).isGreaterThan(128);
        assertThat(out.resolve("summary.csv")).doesNotExist();
        return Files.readString(log);
    }

    private String assertResumesToTheSameBytes(Object... more) throws IOException {
        String notes = Tool.ok(run, out, "--resume", List.of(more)).err();
        Tool.ok(run, folder.resolve("whole"), List.of(more));
        Results.assertSameTables(out, folder.resolve("whole"));
        assertThat(out.resolve("report.html")).hasSameBinaryContentAs(folder.resolve("whole/report.html"));
        assertThat(out).isDirectoryNotContaining("glob:**/.*");
        return notes;
    }

    private Path savedUnits() throws IOException {
        try (Stream<Path> files = Files.walk(out)) {
            return files.filter(file -> file.endsWith("units.bin")).findFirst().orElseThrow();
        }
    }

    @Test
    void aKilledSweepResumesEvenWithItsLastRecordTorn() throws Exception {
        stopMidway(Process::destroyForcibly, "--packets");
        try (FileChannel log = FileChannel.open(savedUnits(), StandardOpenOption.WRITE)) {
            log.truncate(log.size() - 3);
        }
        assertThat(assertResumesToTheSameBytes("--packets")).contains("Resuming after 9 saved");
    }

    @Test
    void anInterruptedSweepSaysHowToResumeAndRefusesAChange() throws Exception {
        assertThat(stopMidway(Process::destroy)).contains("10 replications saved", "--resume");
        assertThat(Tool.call(run, out, "--resume", "--set", "seed=2").err()).contains("has changed: the scenario.");
        byte[] trace = Files.readAllBytes(folder.resolve("town.xml.gz"));
        Files.writeString(
                folder.resolve("town.xml.gz"),
                new String(new GZIPInputStream(new ByteArrayInputStream(trace)).readAllBytes(), StandardCharsets.UTF_8)
                        .replace("x=\"1", "x=\"01"));
        Tool changed = Tool.call(run, out, "--resume");
        assertThat(changed.exit()).isEqualTo(2);
        assertThat(changed.err()).contains("has changed: the trace");
        Files.write(folder.resolve("town.xml.gz"), trace);
        assertResumesToTheSameBytes();
    }

    private static void addAnEntry(Path jar) throws IOException {
        try (FileSystem zip = FileSystems.newFileSystem(jar, Map.of("create", "true"))) {
            Files.writeString(zip.getPath(UUID.randomUUID().toString()), "changed");
        }
    }

    /** The run uses a copy of the simulator's classes, and a plugin that names a library. */
    @Test
    void changedCodeIsRefusedWhateverItsVersion() throws Exception {
        Path simulator = PluginJar.locationOf(Scenario.class);
        Path copy = folder.resolve("simulator.jar");
        if (Files.isDirectory(simulator)) {
            PluginJar.tool("jar", "cf", copy, "-C", simulator, ".");
        } else {
            Files.copy(simulator, copy);
        }
        Path library = folder.resolve("my library.jar");
        addAnEntry(library);
        PluginJar.tool(
                "jar",
                "ufm",
                run.get(3),
                Files.writeString(folder.resolve("manifest"), "Class-Path: my%20library.jar\n"));
        tool = tool.stream()
                .map(word -> word.replace(simulator.toString(), copy.toString()))
                .toList();
        stopMidway(Process::destroy);
        for (Path jar : List.of(copy, library)) {
            byte[] before = Files.readAllBytes(jar);
            addAnEntry(jar);
            assertThat(Jvm.run(folder, tool, run, out, "--resume").out())
                    .contains(
                            jar.equals(copy)
                                    ? "has changed: a jar that v2vfade runs from."
                                    : "has changed: a jar that a --plugin's Class-Path names.");
            Files.write(jar, before);
        }
        assertThat(Jvm.run(folder, tool, run, out, "--resume").out()).contains("Resuming after 10");
    }

    /** A limit on the size of files fails a write in the middle, as a full disk does. POSIX counts it in 512 B. */
    private String runOutOfRoomAt(long bytes) throws Exception {
        List<String> command = new ArrayList<>(List.of(
                "sh",
                "-c",
                "ulimit -f " + bytes / 512 + "; exec \"$@\"",
                "sh",
                System.getProperty("java.home") + "/bin/java",
                "-XX:-UsePerfData"));
        Stream.of(Jvm.tool("256m"), run, List.of(out))
                .flatMap(List::stream)
                .forEach(word -> command.add(word.toString()));
        Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
        String said = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(said).contains("cannot write the results").doesNotContain("\tat ");
        assertThat(process.waitFor()).isEqualTo(1);
        return said;
    }

    /** The room is just short of what all replications take, so some are saved in whatever order they end. */
    @Test
    void aFullDiskLosesNothingThatWasSaved() throws Exception {
        Tool.ok(run, folder.resolve("all"), "--shard", "1/1");
        assertThat(runOutOfRoomAt(Files.size(folder.resolve("all/share-1-of-1.units")) - 1024))
                .contains("--resume");
        assertThat(assertResumesToTheSameBytes()).contains("Resuming after");
    }

    @Test
    void aDiskWithNoRoomForOneReplicationLeavesNothingAndOffersNoResume() throws Exception {
        assertThat(runOutOfRoomAt(0)).doesNotContain("--resume");
        assertThat(out).doesNotExist();
    }
}
