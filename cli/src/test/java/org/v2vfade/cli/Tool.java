package org.v2vfade.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import de.siegmar.fastcsv.reader.CsvReader;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;

/** Runs the command line in this JVM, as a user would from a shell. */
record Tool(int exit, String out, String err) {
    static final Path ROOT = Path.of(System.getProperty("v2vfade.root"));
    static final Path SAMPLES = ROOT.resolve("sample-scenarios");

    /** Lists among the arguments are spliced in. */
    static Tool call(Object... arguments) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        String[] words = Stream.of(arguments)
                .flatMap(argument -> argument instanceof List<?> list ? list.stream() : Stream.of(argument))
                .map(Object::toString)
                .toArray(String[]::new);
        int exit = Main.execute(new PrintWriter(out), new PrintWriter(err), words);
        return new Tool(exit, out.toString(), err.toString());
    }

    static Tool ok(Object... arguments) {
        Tool result = call(arguments);
        assertThat(result.exit).as(result.out + result.err).isZero();
        return result;
    }

    /** Writes a scenario into a folder, runs it, and returns the folder of results. */
    static Path run(Path folder, String scenario, Object... more) throws IOException {
        Path out = Files.createTempDirectory(folder, "out");
        ok("run", scenario(folder, scenario), "--out", out, List.of(more));
        return out;
    }

    static Path scenario(Path folder, String text) throws IOException {
        return Files.writeString(folder.resolve("scenario.yaml"), text);
    }

    static List<Row> table(Path file) throws IOException {
        try (var reader = CsvReader.builder().ofNamedCsvRecord(file)) {
            return reader.stream()
                    .map(record -> new Row(record.getFieldsAsMap()))
                    .toList();
        }
    }

    static Row summary(Path results) throws IOException {
        return table(results.resolve("summary.csv")).get(0);
    }

    static JsonNode record(Path results) throws IOException {
        return new ObjectMapper().readTree(results.resolve("run.json").toFile());
    }

    static void assertSameTables(Path actual, Path expected) throws IOException {
        try (Stream<Path> files = Files.list(expected)) {
            assertThat(files.filter(file -> file.toString().endsWith(".csv")))
                    .isNotEmpty()
                    .allSatisfy(file ->
                            assertThat(actual.resolve(file.getFileName())).hasSameBinaryContentAs(file));
        }
    }

    record Row(Map<String, String> cells) {
        String text(String column) {
            return Objects.requireNonNull(cells.get(column), column);
        }

        double number(String column) {
            return Double.parseDouble(text(column));
        }
    }
}
