package org.v2vfade.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The launcher's first build, with stubs for Maven and Java. */
@DisabledOnOs(OS.WINDOWS)
class LauncherTest {
    @TempDir
    Path root;

    @BeforeEach
    void makeACheckout() throws IOException {
        Files.copy(Path.of(System.getProperty("v2vfade.root"), "v2vfade"), root.resolve("v2vfade"));
        for (String folder : new String[] {"bin", ".mvn", "cli/src/main"}) {
            Files.createDirectories(root.resolve(folder));
        }
        Files.createFile(root.resolve("pom.xml"));
        Files.createFile(root.resolve("cli/pom.xml"));
        stub("mvn", "echo built >>builds; mkdir -p cli/target/lib");
        stub("java", "echo started");
    }

    private void stub(String program, String commands) throws IOException {
        Path file = Files.writeString(root.resolve("bin").resolve(program), "#!/bin/sh\n" + commands + "\n");
        assertThat(file.toFile().setExecutable(true)).isTrue();
    }

    /** Returns what the commands print, and their exit status. */
    private String shell(String commands) throws IOException, InterruptedException {
        Path log = root.resolve("log");
        ProcessBuilder builder = new ProcessBuilder("bash", "-c", commands)
                .directory(root.toFile())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile());
        builder.environment().remove("JAVA_HOME");
        builder.environment().put("PATH", root.resolve("bin") + ":" + System.getenv("PATH"));
        builder.environment().put("HOSTNAME", "here");
        Process process = builder.start();
        boolean ended = process.waitFor(60, TimeUnit.SECONDS);
        if (!ended) {
            process.descendants().forEach(ProcessHandle::destroyForcibly);
            process.destroyForcibly();
        }
        assertThat(ended).as("the launcher ends").isTrue();
        return Files.readString(log) + "exit " + process.exitValue();
    }

    private void assertBuiltOnce() {
        assertThat(root.resolve("builds")).hasContent("built");
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void runsThatStartTogetherBuildOnce() throws Exception {

        stub("mvn", "echo built >>builds; sleep 0.3; mkdir -p cli/target/lib");
        assertThat(shell("for run in 1 2 3; do bash v2vfade & done; wait").lines())
                .filteredOn("started"::equals)
                .hasSize(3);
        assertBuiltOnce();
    }

    /** A JVM that is given two collectors does not start. */
    @ParameterizedTest
    @ValueSource(strings = {"JAVA_OPTS", "JDK_JAVA_OPTIONS", "JAVA_TOOL_OPTIONS"})
    void aUsersOwnCollectorTakesThePlaceOfOurs(String variable) throws Exception {
        stub("java", "echo $@");
        assertThat(shell("bash v2vfade")).contains("UseParallelGC");
        assertThat(shell(variable + "=-XX:+UseG1GC bash v2vfade"))
                .doesNotContain("UseParallelGC")
                .endsWith("exit 0");
    }

    @Test
    void aFailedBuildSaysSo() throws Exception {
        stub("mvn", "echo built >>builds; exit 1");
        assertThat(shell("bash v2vfade")).contains("error: the build failed").endsWith("exit 1");
        assertBuiltOnce();
    }
}
