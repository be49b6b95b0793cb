package org.v2vfade.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.v2vfade.fixtures.Heard;
import org.v2vfade.fixtures.Project;
import org.v2vfade.fixtures.Results;
import org.v2vfade.fixtures.Row;
import org.v2vfade.fixtures.Studies;

/** Shards and results keep opening. Expected values are the tables and records that the old releases wrote. */
class StoredDataTest {
    private static final Path RELEASED = Project.ROOT.resolve("v2v-study/src/test/resources/released");
    private static final Path SCENARIOS = RELEASED.resolve("scenarios");

    /** Today's rules refuse its trace. */
    private static final String REFUSED = "format-2/walkers";

    /** A merge works intervals out by today's methods. */
    private static final Predicate<String> INTERVAL = column -> column.matches(".*_(low|high)(_[a-z]+)?");

    @TempDir
    static Path merges;

    @TempDir
    Path folder;

    @BeforeEach
    void copyInputs() throws IOException {
        for (Path file : list(SCENARIOS)) {
            Files.copy(file, folder.resolve(file.getFileName()));
        }
    }

    private static List<Path> list(Path parent) throws IOException {
        try (Stream<Path> files = Files.list(parent)) {
            return files.sorted().toList();
        }
    }

    static List<String> studies() throws IOException {
        try (Stream<Path> found = Files.find(RELEASED, 2, (path, kind) -> Files.exists(path.resolve("shards")))) {
            return found.map(study -> study.getParent().getFileName() + "/" + study.getFileName())
                    .sorted()
                    .toList();
        }
    }

    static Stream<String> readableStudies() throws IOException {
        return studies().stream().filter(study -> !study.equals(REFUSED));
    }

    private static Path results(String study) {
        return RELEASED.resolve(study).resolve("results");
    }

    private Path merge(Path shards, Heard heard) {
        Merge.of(List.of(shards)).listener(heard).into(folder.resolve("merged"));
        return folder.resolve("merged");
    }

    /** Merges each study only once. */
    private static synchronized Path merge(String study) {
        Path merged = merges.resolve(study);
        if (!Files.exists(merged)) {
            Merge.of(List.of(RELEASED.resolve(study).resolve("shards"))).into(merged);
        }
        return merged;
    }

    private Path runRecordedScenario(Path results) throws IOException {
        return Studies.run(folder, Results.record(results).get("scenario").toString());
    }

    private static List<String> column(Path results, String name) throws IOException {
        return Results.table(results.resolve("summary.csv")).stream()
                .map(row -> row.text(name))
                .toList();
    }

    @ParameterizedTest
    @MethodSource("studies")
    void oldShardsMergeIntoTheTablesOfTheirRelease(String study) throws IOException {
        Path merged = merge(study);
        List<Path> tables = list(results(study)).stream()
                .filter(file -> file.toString().endsWith(".csv"))
                .toList();
        assertThat(tables).hasSizeGreaterThan(2);
        for (Path table : tables) {
            Path own = merged.resolve(table.getFileName());
            assertThat(Files.readAllLines(own).get(0))
                    .startsWith(Files.readAllLines(table).get(0));
            List<Row> expected = Results.table(table);
            List<Row> actual = Results.table(own);
            assertThat(actual).as(own.toString()).hasSameSizeAs(expected);
            for (int i = 0; i < expected.size(); i++) {
                assertSameCells(actual.get(i), expected.get(i), table.getFileName() + ", row " + i);
            }
        }
    }

    @ParameterizedTest
    @MethodSource("studies")
    void oldShardsHaveNoStatesAndNoAwareness(String study) throws IOException {
        Path merged = merge(study);
        if (Files.exists(results(study).resolve("prr.csv"))) {
            assertThat(Results.table(merged.resolve("states.csv")))
                    .hasSameSizeAs(Results.table(results(study).resolve("prr.csv")))
                    .allMatch(row -> (row.text("state") + row.text("awareness") + row.text("awareness_low")).isEmpty());
        } else {
            assertThat(merged.resolve("states.csv")).doesNotExist();
        }
    }

    /** The theory is an integral, whose last digits depend on the platform. */
    private static void assertSameCells(Row actual, Row expected, String place) {
        expected.cells().forEach((column, cell) -> {
            if (column.equals("per_theory") && !cell.isEmpty()) {
                assertThat(actual.number(column)).as(place).isCloseTo(expected.number(column), within(1e-9));
            } else if (!INTERVAL.test(column)) {
                assertThat(actual.text(column)).as(place + ", " + column).isEqualTo(cell);
            }
        });
    }

    /** This fails when a default changes and {@code OldDefaults} lacks it. */
    @ParameterizedTest
    @MethodSource("readableStudies")
    void aMergeStatesTheSettingsThatRan(String study) throws IOException {
        JsonNode then = Results.record(results(study));
        JsonNode now = Results.record(merge(study));
        assertThat(now.get("vehicles")).isEqualTo(then.get("vehicles"));
        assertHolds(now.get("scenario"), then.get("scenario"), "scenario");
        assertThat(column(merge(study), "per_high")).doesNotContain("");
    }

    /** A sweep may be written anew, which the next test covers. */
    private static void assertHolds(JsonNode actual, JsonNode expected, String key) {
        if (expected.isObject()) {
            expected.properties().stream()
                    .filter(field -> !field.getKey().equals("sweep"))
                    .forEach(field ->
                            assertHolds(actual.path(field.getKey()), field.getValue(), key + "." + field.getKey()));
        } else {
            assertThat(actual).as(key).isEqualTo(expected);
        }
    }

    /** No correction since any of the releases bears on these scenarios, so their counts repeat. */
    @ParameterizedTest
    @MethodSource("readableStudies")
    void theScenarioOfAMergeGivesItsCountsAgain(String study) throws IOException {
        Path again = runRecordedScenario(merge(study));
        for (String count : List.of("attempts", "received", "pir_mean_s")) {
            assertThat(column(again, count)).as(count).isEqualTo(column(results(study), count));
        }
    }

    /** It takes today's default for a key that it does not state, so only the attempts need be the same. */
    @ParameterizedTest
    @MethodSource("readableStudies")
    void theScenarioOfOldResultsRunsIntoTheirFolder(String study) throws IOException {
        Path old = Files.createDirectory(folder.resolve("old"));
        // The first release kept no list of its files, so they are never replaced.
        for (Path file : Results.record(results(study)).has("tables") ? list(results(study)) : List.<Path>of()) {
            Files.copy(file, old.resolve(file.getFileName()));
        }
        JsonNode scenario = Results.record(results(study)).get("scenario");
        Study again = Studies.study(folder, scenario.toString()).saveTo(old);
        // Version 0.1.0 had no such key.
        (scenario.path("network").has("highway") ? again.with("network.highway.ring=false") : again).run();
        assertThat(Results.record(old).get("version"))
                .isNotEqualTo(Results.record(results(study)).get("version"));
        assertThat(column(old, "attempts")).isEqualTo(column(results(study), "attempts"));
    }

    @Test
    void aTraceThatIsRefusedTodayCostsOnlyTheIntervals() throws IOException {
        assertThat(Studies.refusal(
                        () -> Study.load(folder.resolve("walkers.yaml")).check()))
                .contains("no vehicle is ever present");
        Heard heard = new Heard();
        Path merged = merge(RELEASED.resolve(REFUSED).resolve("shards"), heard);
        assertThat(heard.warnings())
                .contains("(walkers.csv: no vehicle is ever present")
                .hasLineCount(1);
        assertThat(Results.summary(merged).cells())
                .allSatisfy((column, cell) ->
                        assertThat(INTERVAL.test(column) ? cell : "").isEmpty());
        JsonNode record = Results.record(merged);
        assertThat(record.has("vehicles")).isFalse();
        assertThat(record.get("scenario").has("duration")).isFalse();
        for (String key : List.of("/scenario/start", "/scenario/network")) {
            assertHolds(record.at(key), Results.record(results(REFUSED)).at(key), key);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"highway", "trace", "corner", "listed", "standing", "taps", "table", "classes"})
    void newShardsMergeWithoutTheirScenarioOrItsFiles(String name) throws IOException {
        assertMergesAsItRuns(Study.load(folder.resolve(name + ".yaml")));
    }

    /** The counts name a class by its place in the list. */
    @Test
    void eachPointKeepsItsOwnOrderOfClassesAndItsOwnLists() throws IOException {
        assertMergesAsItRuns(Study.load(folder.resolve("corner.yaml"))
                .with("sweep.network.classes", "[{van: {}, bus: {size: 900 B}}, {bus: {size: 900 B}, van: {}}]")
                .with("sweep.network.vehicles", "[[{position: [0 m, 9 m]}], [{position: [0 m, 90 m]}]]")
                .with("sweep.seed", "[1, 2]"));
    }

    /** The class alone would put the mast's antenna on the ground, which two-ray refuses. */
    @Test
    void aMountedAntennaBesideATraceMerges() throws IOException {
        assertMergesAsItRuns(Studies.study(folder, """
                channel: cascaded-b
                network:
                  trace: cars.csv
                  path-loss: two-ray
                  classes: {mast: {height: 0 m}}
                  vehicles: [{class: mast, position: [0 m, 9 m, 6 m]}]
                """));
    }

    @Test
    void aMergeAddsNoTableAndNoWarningForTheKeysThatItSpellsOut() {
        Heard heard = new Heard();
        Path merged = merge(RELEASED.resolve("format-3/trace/shards"), heard);
        assertThat(merged.resolve("classes.csv")).doesNotExist();
        assertThat(heard.warnings()).doesNotContain("no effect");
    }

    private void assertMergesAsItRuns(Study study) throws IOException {
        Heard ran = new Heard();
        Path whole = Studies.run(folder, study.listener(ran));
        Path shards = folder.resolve("shards");
        study.saveTo(shards).runShare(1, 1);
        try (FileSystem zip = FileSystems.newFileSystem(shards.resolve("share-study.zip"));
                Stream<Path> inputs = Files.find(zip.getPath("/"), 2, (path, kind) -> path.getNameCount() == 2)) {
            for (Path input : inputs.toList()) {
                Files.writeString(input, "unreadable");
            }
        }
        Heard heard = new Heard();
        Path merged = merge(shards, heard);
        Results.assertSameTables(merged, whole);
        assertThat(heard.warnings()).isEqualTo(ran.warnings());
        for (String field : List.of("scenario", "vehicles")) {
            assertThat(Results.record(merged).get(field))
                    .hasToString(Results.record(whole).get(field).toString());
        }
    }
}
