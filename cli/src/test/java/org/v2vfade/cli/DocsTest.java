package org.v2vfade.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.v2vfade.api.ChannelProvider;
import org.v2vfade.api.contract.ChannelProviderContract;
import org.v2vfade.fixtures.PluginJar;
import org.v2vfade.fixtures.Project;
import org.v2vfade.fixtures.Results;
import org.v2vfade.fixtures.Row;

/**
 * Runs the docs' Java and YAML, and follows every link into the docs. The adapters' own tests run the code on their
 * pages.
 */
class DocsTest {
    private static final Path DOCS = Project.ROOT.resolve("docs");

    /** A block of code, and the next one too if that is a {@code text} block under the same heading. */
    private static final Pattern BLOCK =
            Pattern.compile("(?ms)^```(\\S+)\n(.*?)^```\n(?:(?:(?!^```|^#).)*+```text\n(.*?)^```\n)?");

    private static final Pattern HEADING = Pattern.compile("(?m)^#{1,6} +(.*)$");
    private static final Pattern LINK = Pattern.compile("]\\((?!https?:)([^)]*)\\)");
    private static final Pattern MENTION = Pattern.compile("docs/[\\w-]+\\.md(#[\\w-]+)?");

    /**
     * The JBotSim adapter runs the first one's program, and the second one's classes have a test of their own below.
     */
    private static final List<String> RUN_ELSEWHERE = List.of("jbotsim.md", "providers.md");

    /**
     * Each sweep point's attempts, for the scenarios whose page shows no output. They follow from the documented
     * defaults of one replication, 10 s and ten messages a second.
     */
    private static final Map<String, List<Integer>> ATTEMPTS = Map.of(
            "receiver.md#which-one-to-choose",
            List.of(10 * 100), // ten replications
            "antennas.md#a-worked-example",
            List.of(10_000, 10_000, 10_000, 10_000),
            "receiver.md#your-own-profile",
            List.of(100),
            "scenarios.md#listed-vehicles",
            List.of(2 * 200), // two senders, in range of each other for 20 s
            "scenarios.md#classes-of-vehicles",
            List.of(200), // one sender, at 20 Hz
            "scenarios.md#sweeps-and-overrides",
            List.of(100, 100, 100, 100));

    /** This one's page gives its results as a table, which {@link #theWorkedStudyIsItsSampleAndGivesItsTable} reads. */
    private static final String WORKED_STUDY = "study.md";

    @TempDir
    Path folder;

    /** Its place is a link to the heading above it. The output is what the page shows of it, or empty. */
    private record Snippet(String place, String code, String output) {}

    private static List<Path> pages() throws IOException {
        try (Stream<Path> files = Files.list(DOCS)) {
            return Stream.concat(
                            Stream.of(Project.ROOT.resolve("README.md"), Project.ROOT.resolve("CHANGELOG.md")),
                            files.filter(file -> file.toString().endsWith(".md"))
                                    .sorted())
                    .toList();
        }
    }

    private static List<Snippet> snippets(Path page, String language) throws IOException {
        String text = Files.readString(page);
        return BLOCK.matcher(text)
                .results()
                .filter(block -> block.group(1).equals(language))
                .map(block -> {
                    List<String> above = anchors(text.substring(0, block.start()));
                    return new Snippet(
                            page.getFileName() + "#" + above.get(above.size() - 1),
                            block.group(2),
                            block.group(3) == null ? "" : block.group(3));
                })
                .toList();
    }

    private static List<Snippet> snippets(String language, List<String> leftOut) throws IOException {
        List<Snippet> snippets = new ArrayList<>();
        for (Path page : pages()) {
            if (!leftOut.contains(page.getFileName().toString())) {
                snippets.addAll(snippets(page, language));
            }
        }
        assertThat(snippets).hasSizeGreaterThan(4);
        return snippets;
    }

    private static String prose(String markdown) {
        return markdown.replaceAll("(?ms)^ *```.*?^ *```", "");
    }

    /** GitHub's rule: lower case, no punctuation but hyphens, a hyphen for each space, and a number after a repeat. */
    private static List<String> anchors(String markdown) {
        Map<String, Integer> seen = new HashMap<>();
        List<String> anchors = new ArrayList<>();
        for (MatchResult heading : HEADING.matcher(prose(markdown)).results().toList()) {
            String anchor = heading.group(1)
                    .strip()
                    .replaceAll("]\\([^)]*\\)", "")
                    .toLowerCase(Locale.ROOT)
                    .replaceAll("[^\\p{L}\\p{M}\\p{Nd}_ -]", "")
                    .replace(' ', '-');
            int repeats = seen.merge(anchor, 1, Integer::sum) - 1;
            anchors.add(repeats == 0 ? anchor : anchor + "-" + repeats);
        }
        return anchors;
    }

    @TestFactory
    Stream<DynamicTest> everyProgramPrintsWhatItsPageShows() throws IOException {
        return DynamicTest.stream(snippets("java", RUN_ELSEWHERE).stream(), Snippet::place, program -> {
            assertThat(program.output())
                    .as("a text block with the output, after the program at " + program.place())
                    .isNotEmpty();
            Path source = Files.createDirectories(folder.resolve("example")).resolve("Snippet.java");
            Tool result = Jvm.run(
                    folder,
                    "-XX:TieredStopAtLevel=1",
                    "-Duser.language=en",
                    "-Duser.country=US",
                    "-cp",
                    System.getProperty("java.class.path"),
                    Files.writeString(source, program.code()));
            assertThat(result.out()).as(program.place()).isEqualToNormalizingNewlines(program.output());
            assertThat(result.exit()).isZero();
        });
    }

    @TestFactory
    Stream<DynamicTest> everyScenarioGivesWhatItsPageShowsOrImplies() throws IOException {
        return DynamicTest.stream(snippets("yaml", List.of(WORKED_STUDY)).stream(), Snippet::place, scenario -> {
            Path results = Files.createTempDirectory(folder, "out");
            Tool result = Tool.ok("run", Tool.scenario(folder, scenario.code()), "--out", results);
            if (scenario.output().isEmpty()) {
                assertThat(Results.table(results.resolve("summary.csv")).stream()
                                .map(row -> (int) row.number("attempts"))
                                .toList())
                        .as("the attempts at " + scenario.place() + ", which shows no output")
                        .isEqualTo(ATTEMPTS.get(scenario.place()));
            } else {
                assertThat(result.out().lines())
                        .as(scenario.place())
                        .containsSequence(scenario.output().lines().toList());
            }
        });
    }

    @Test
    @Tag("slow")
    void theWorkedStudyIsItsSampleAndGivesItsTable() throws IOException {
        Path page = DOCS.resolve(WORKED_STUDY);
        List<Snippet> scenarios = snippets(page, "yaml");
        assertThat(scenarios).hasSize(1);
        assertThat(Project.SAMPLES.resolve("corner-warning.yaml"))
                .content()
                .endsWith(scenarios.get(0).code());
        assertThat(Files.readString(page).lines())
                .containsSequence(
                        Results.table(Tool.run(folder, scenarios.get(0).code()).resolve("state-comparisons.csv"))
                                .stream()
                                .filter(bin -> bin.text("state").equals("building")
                                        && bin.number("from_m") >= 20
                                        && bin.number("to_m") <= 80)
                                .map(DocsTest::tableRow)
                                .toList());
    }

    private static String tableRow(Row bin) {
        return String.format(
                Locale.ROOT,
                "| %.0f to %.0f m | %.1f %% | %.1f %% | %.2f | %.1f %% | %.1f %% |",
                bin.number("from_m"),
                bin.number("to_m"),
                100 * bin.number("baseline_per"),
                100 * bin.number("per"),
                bin.number("per_ratio"),
                100 * bin.number("baseline_awareness"),
                100 * bin.number("awareness"));
    }

    @Test
    void theProviderOfTheGuidePassesTheGuidesTestAndValidates() throws Exception {
        Path classes = Files.createDirectories(folder.resolve("classes"));
        List<Object> arguments = new ArrayList<>(List.of("-cp", System.getProperty("java.class.path"), "-d", classes));
        for (Snippet snippet : snippets(DOCS.resolve("providers.md"), "java")) {
            String source = snippet.code();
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
                                Project.SAMPLES.resolve("paper.yaml"),
                                "--plugin",
                                classes,
                                "--set",
                                "channel={model: two-path, ratio: -3 dB}",
                                "--out",
                                folder.resolve("out"))
                        .out())
                .contains("nothing was compared");
    }

    /** The expected anchors follow from the rule under "Section links" in GitHub's guide to its Markdown. */
    @Test
    void headingsGetGitHubsAnchors() {
        assertThat(anchors("""
                # Simulators A–D
                ## `mac: edca`
                ```sh
                # a comment
                ```
                ### Which model, and which K?
                ## `veins_inet` and [ns-3](ns3.md)
                ## `mac: edca`
                """))
                .containsExactly(
                        "simulators-ad", "mac-edca", "which-model-and-which-k", "veins_inet-and-ns-3", "mac-edca-1");
    }

    @Test
    void everyLinkOfAPageLeadsToAFileAndAHeading() throws IOException {
        List<String> broken = new ArrayList<>();
        for (Path page : pages()) {
            for (MatchResult link :
                    LINK.matcher(prose(Files.readString(page))).results().toList()) {
                String target = link.group(1);
                if (!exists(page.getParent(), target.startsWith("#") ? page.getFileName() + target : target)) {
                    broken.add(page.getFileName() + " links to " + target);
                }
            }
        }
        assertThat(broken).isEmpty();
    }

    @Test
    void everyPageThatACommentOrAMessageNamesExists() throws IOException {
        List<String> mentions = new ArrayList<>();
        List<String> broken = new ArrayList<>();
        for (Path file : projectFiles()) {
            // Latin-1 reads any bytes, and a mention is ASCII.
            for (MatchResult mention : MENTION.matcher(Files.readString(file, StandardCharsets.ISO_8859_1))
                    .results()
                    .toList()) {
                mentions.add(mention.group());
                if (!exists(Project.ROOT, mention.group())) {
                    broken.add(Project.ROOT.relativize(file) + " names " + mention.group());
                }
            }
        }
        assertThat(mentions).isNotEmpty();
        assertThat(broken).isEmpty();
    }

    private static boolean exists(Path folder, String link) throws IOException {
        String[] parts = link.split("#", 2);
        Path file = folder.resolve(parts[0]);
        return Files.exists(file)
                && (parts.length == 1 || anchors(Files.readString(file)).contains(parts[1]));
    }

    /** All but what builds, runs, editors and git leave behind. */
    private static List<Path> projectFiles() throws IOException {
        List<Path> files = new ArrayList<>();
        Path root = Project.ROOT.toRealPath();
        Files.walkFileTree(root, new SimpleFileVisitor<>() {
            @Override
            public FileVisitResult preVisitDirectory(Path directory, BasicFileAttributes attributes) {
                String path = root.relativize(directory).toString();
                boolean leftBehind = directory.endsWith("target") || path.matches("results|\\.(?!ci).*");
                return leftBehind ? FileVisitResult.SKIP_SUBTREE : FileVisitResult.CONTINUE;
            }

            @Override
            public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
                if (attributes.isRegularFile()) {
                    files.add(Project.ROOT.resolve(root.relativize(file)));
                }
                return FileVisitResult.CONTINUE;
            }
        });
        return files;
    }
}
