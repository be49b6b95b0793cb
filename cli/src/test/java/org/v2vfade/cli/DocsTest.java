package org.v2vfade.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.v2vfade.api.ChannelProvider;
import org.v2vfade.api.contract.ChannelProviderContract;
import org.v2vfade.fixtures.PluginJar;

/** Runs the docs' Java and YAML. The adapters' own tests run the pages on ns-3 and JBotSim. */
class DocsTest {
    @TempDir
    Path folder;

    private static List<Path> pages() throws IOException {
        try (Stream<Path> files = Files.list(Tool.ROOT.resolve("docs"))) {
            return Stream.concat(
                            Stream.of(Tool.ROOT.resolve("README.md")),
                            files.filter(file -> file.toString().endsWith(".md"))
                                    .sorted())
                    .toList();
        }
    }

    private static List<String> snippets(Path page, String language) throws IOException {
        return Pattern.compile("(?s)```" + language + "\n(.*?)```")
                .matcher(Files.readString(page))
                .results()
                .map(match -> match.group(1))
                .toList();
    }

    @TestFactory
    List<DynamicTest> everyScenarioAndProgramRuns() throws IOException {
        List<DynamicTest> tests = new ArrayList<>();
        for (Path page : pages()) {
            String name = page.getFileName().toString();
            for (String scenario : snippets(page, "yaml")) {
                tests.add(DynamicTest.dynamicTest(
                        name,
                        () -> assertThat(
                                        Tool.summary(Tool.run(folder, scenario)).number("attempts"))
                                .isPositive()));
            }
            for (String program :
                    List.of("jbotsim.md", "providers.md").contains(name) ? List.<String>of() : snippets(page, "java")) {
                tests.add(DynamicTest.dynamicTest(name, () -> {
                    Tool result = Jvm.run(
                            folder,
                            "-cp",
                            System.getProperty("java.class.path"),
                            Files.writeString(
                                    Files.createDirectories(folder.resolve("example"))
                                            .resolve("Snippet.java"),
                                    program));
                    assertThat(result.exit()).as(result.out()).isZero();
                    assertThat(result.out()).containsPattern("\\d\\.\\d").doesNotContain("NaN");
                }));
            }
        }
        assertThat(tests).hasSizeGreaterThan(4);
        return tests;
    }

    @Test
    void theProviderOfTheGuidePassesTheGuidesTestAndValidates() throws Exception {
        Path classes = Files.createDirectories(folder.resolve("classes"));
        List<Object> arguments = new ArrayList<>(List.of("-cp", System.getProperty("java.class.path"), "-d", classes));
        for (String source : snippets(Tool.ROOT.resolve("docs/providers.md"), "java")) {
            arguments.add(
                    Files.writeString(folder.resolve(source.split("class ")[1].split(" ")[0] + ".java"), source));
        }
        PluginJar.tool("javac", arguments.toArray());
        Files.writeString(
                Files.createDirectories(classes.resolve("META-INF/services")).resolve(ChannelProvider.class.getName()),
                "example.TwoPath");
        try (URLClassLoader loader = new URLClassLoader(
                new URL[] {classes.toUri().toURL()}, getClass().getClassLoader())) {
            Object test =
                    loader.loadClass("example.TwoPathTest").getConstructor().newInstance();
            for (java.lang.reflect.Method rule : ChannelProviderContract.class.getMethods()) {
                if (rule.isAnnotationPresent(Test.class)) {
                    rule.invoke(test);
                }
            }
        }
        assertThat(Tool.ok(
                                "validate",
                                Tool.SAMPLES.resolve("paper.yaml"),
                                "--plugin",
                                classes,
                                "--set",
                                "channel={model: two-path, ratio: -3 dB}",
                                "--out",
                                folder.resolve("out"))
                        .out())
                .contains("nothing was compared");
    }

    @Test
    void everyLinkBetweenPagesLeadsSomewhere() throws IOException {
        for (Path page : pages()) {
            Pattern.compile("]\\((?!http|#)([^)#]+)")
                    .matcher(Files.readString(page))
                    .results()
                    .forEach(link -> assertThat(page.resolveSibling(link.group(1)))
                            .as(page.toString())
                            .exists());
        }
    }
}
