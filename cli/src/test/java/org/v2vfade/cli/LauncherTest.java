package org.v2vfade.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The launcher's first build, with stubs for Maven and Java, in a folder that can hold no symbolic link. */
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
        stub("ln", "exit 1");
        stub("sleep", "");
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
        assertThat(root.resolve(".build-lock")).doesNotExist();
    }

    @Test
    void runsThatStartTogetherBuildOnce() throws Exception {
        Files.delete(root.resolve("bin/sleep"));
        stub("mvn", "echo built >>builds; sleep 0.3; mkdir -p cli/target/lib");
        assertThat(shell("for run in 1 2 3; do bash v2vfade & done; wait").lines())
                .filteredOn("started"::equals)
                .hasSize(3);
        assertBuiltOnce();
    }

    /** A dead owner's, one with no owner, an old one from another host, a file, and an earlier launcher's link. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "mkdir .build-lock; touch .build-lock/$(sh -c 'echo $$')@here",
                "mkdir .build-lock",
                "mkdir .build-lock; touch -t 202001010000 .build-lock/1@there",
                "touch .build-lock",
                "command -p ln -s $(sh -c 'echo $$') .build-lock"
            })
    void aLockThatWasLeftBehindIsTakenOver(String leave) throws Exception {
        assertThat(shell(leave + "; bash v2vfade")).endsWith("started\nexit 0");
        assertBuiltOnce();
    }

    /** That no process here has the number of another host's owner says nothing. */
    @ParameterizedTest
    @ValueSource(strings = {"$$@here", "$(sh -c 'echo $$')@there"})
    void aLockInUseIsWaitedForUntilItsOwnerIsDone(String owner) throws Exception {
        stub("sleep", "echo >>naps; [ $(wc -l <naps) -lt 20 ] || rm -r .build-lock");
        assertThat(shell("mkdir .build-lock; touch .build-lock/" + owner + "; bash v2vfade; exit"))
                .containsOnlyOnce("Waiting for the build")
                .endsWith("started\nexit 0");
        assertThat(Files.readAllLines(root.resolve("naps"))).hasSize(20);
        assertBuiltOnce();
    }

    @Test
    void theWaitEndsWithTheOwnerAndTheRemedy() throws Exception {
        assertThat(shell("mkdir .build-lock; touch .build-lock/7@there; bash v2vfade"))
                .containsSubsequence("error: ", "10 minutes", "7@there", "delete ", "/.build-lock")
                .endsWith("exit 1");
        assertThat(root.resolve(".build-lock/7@there")).exists();
        assertThat(root.resolve("builds")).doesNotExist();
    }

    @Test
    void aFolderThatCannotHoldTheLockIsNamedWithTheCause() throws Exception {
        stub("mkdir", "echo 'No space left on device' >&2; exit 1");
        assertThat(shell("bash v2vfade"))
                .containsSubsequence("error: cannot build in ", "No space left on device")
                .endsWith("exit 1");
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
    void aFailedBuildFreesTheLock() throws Exception {
        stub("mvn", "echo built >>builds; exit 1");
        assertThat(shell("bash v2vfade")).contains("error: the build failed").endsWith("exit 1");
        assertBuiltOnce();
    }
}
