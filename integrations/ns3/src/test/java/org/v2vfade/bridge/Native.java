package org.v2vfade.bridge;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.v2vfade.study.Study;

/** Runs the programs that the check script has built. */
final class Native {
    static final Path BUILD = Path.of(System.getProperty("v2vfade.native", ""));
    static final Path ROOT = Path.of(System.getProperty("v2vfade.root"));

    record Result(int exit, String text) {
        String ok() {
            assertThat(exit).as(text).isZero();
            return text;
        }
    }

    private Native() {}

    static Result run(Map<String, String> environment, List<String> command) {
        ProcessBuilder builder = new ProcessBuilder(command).redirectErrorStream(true);
        builder.environment().putAll(environment);
        try {
            Process process = builder.start();
            String text = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
            return new Result(process.waitFor(), text);
        } catch (IOException | InterruptedException e) {
            throw new IllegalStateException(e);
        }
    }

    static String program(String name, String... arguments) {
        return run(
                        Map.of(),
                        Stream.concat(Stream.of(BUILD.resolve(name).toString()), Stream.of(arguments))
                                .toList())
                .ok();
    }

    /** Runs a scenario in the reference host, and returns a column of one of its tables. */
    static double[] ours(Path folder, String scenario, String table, String column) throws IOException {
        Study.parse(scenario).run().writeTables(folder);
        return column(folder.resolve(table), column);
    }

    static double[] column(Path table, String column) throws IOException {
        List<String> lines = Files.readAllLines(table);
        int index = List.of(lines.get(0).split(",")).indexOf(column);
        return lines.stream()
                .skip(1)
                .mapToDouble(line -> Double.parseDouble(line.split(",")[index]))
                .toArray();
    }

    /** Adds to the check script's closing line. */
    static void figure(String format, Object... values) throws IOException {
        Files.writeString(
                BUILD.resolve("figures.txt"),
                String.format(Locale.ROOT, format + "%n", values),
                StandardOpenOption.CREATE,
                StandardOpenOption.APPEND);
    }
}
