package org.v2vfade.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import java.io.File;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.v2vfade.api.ChannelProvider;
import org.v2vfade.api.contract.ChannelProviderContract;
import org.v2vfade.fixtures.PluginJar;
import org.v2vfade.fixtures.Project;
import org.v2vfade.fixtures.Results;

/** The programs that the last release's docs show keep working. Each lies beside the output that its page showed. */
class LastReleaseTest {
    private static final Path PROGRAMS = Project.ROOT.resolve("cli/src/test/resources/released");
    private static final String CLASS_PATH = System.getProperty("java.class.path");

    @TempDir
    static Path classes;

    @TempDir
    Path folder;

    @BeforeAll
    static void compile() throws IOException {
        try (Stream<Path> files = Files.list(PROGRAMS)) {
            PluginJar.tool(
                    "javac",
                    Stream.concat(
                                    Stream.of("-proc:none", "-cp", CLASS_PATH, "-d", classes),
                                    files.filter(file -> file.toString().endsWith(".java")))
                            .toArray());
        }
    }

    private String output(String program) throws Exception {
        Tool result = Jvm.run(
                folder,
                "-XX:TieredStopAtLevel=1",
                "-Duser.language=en",
                "-Duser.country=US",
                "-cp",
                CLASS_PATH + File.pathSeparator + classes,
                program);
        assertThat(result.exit()).as(program).isZero();
        return result.out();
    }

    private static String shown(String program) throws IOException {
        return Files.readString(PROGRAMS.resolve(program.replace("example.", "") + ".txt"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"example.Host", "Equation", "Block"})
    void aProgramThatGivesEveryParameterPrintsTheSameGains(String program) throws Exception {
        assertThat(output(program)).isEqualToNormalizingNewlines(shown(program));
    }

    /** A better default may change their numbers. */
    @ParameterizedTest
    @ValueSource(strings = {"Crossing", "Frames"})
    void aProgramThatLeavesDefaultsPrintsTheSameLines(String program) throws Exception {
        assertThat(output(program).replaceAll("\\d+\\.\\d+", "#"))
                .isEqualToNormalizingNewlines(shown(program).replaceAll("\\d+\\.\\d+", "#"));
    }

    @Test
    void theProviderPassesItsOwnTest() throws Exception {
        try (URLClassLoader loader = new URLClassLoader(
                new URL[] {classes.toUri().toURL()}, getClass().getClassLoader())) {
            Object test =
                    loader.loadClass("example.TwoPathTest").getConstructor().newInstance();
            assertThat(ChannelProviderContract.class.getMethods())
                    .filteredOn(rule -> rule.isAnnotationPresent(Test.class))
                    .isNotEmpty()
                    .allSatisfy(rule -> assertThatCode(() -> rule.invoke(test)).doesNotThrowAnyException());
        }
    }

    /** The counts are those that version 0.2.0 gives. */
    @Test
    void theProviderRunsInAScenario() throws IOException {
        Files.writeString(
                Files.createDirectories(classes.resolve("META-INF/services")).resolve(ChannelProvider.class.getName()),
                "example.TwoPath");
        Path scenario = Tool.scenario(folder, """
                channel: {model: two-path, ratio: -3 dB}
                radio: {error-model: nist}
                link: {tx-doppler: 97 Hz, rx-doppler: 61 Hz, mean-snr: 8 dB}
                """);
        Tool.ok("run", scenario, "--plugin", classes, "--out", folder.resolve("out"));
        assertThat(Results.summary(folder.resolve("out")).cells())
                .containsEntry("attempts", "100")
                .containsEntry("received", "60");
    }
}
