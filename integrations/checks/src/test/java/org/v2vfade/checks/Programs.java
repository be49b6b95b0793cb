package org.v2vfade.checks;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;

/** Runs compilers and simulators for a check script. */
final class Programs {
    static final Path ROOT = Path.of(System.getProperty("v2vfade.root"));
    static final Path BUILD = Path.of(System.getProperty("v2vfade.native", ""));

    record Result(int exit, String text) {
        String ok() {
            assertThat(exit)
                    .as(text.substring(Math.max(0, text.length() - 4000)))
                    .isZero();
            return text;
        }

        String refused() {
            assertThat(exit).as(text).isNotZero().isLessThan(256).isNotIn(134, 139); // neither an abort nor a crash
            return text;
        }
    }

    private Programs() {}

    /** A word that is a collection stands for its elements. */
    static Result run(Path folder, Map<String, String> environment, Object... words) {
        ProcessBuilder builder = new ProcessBuilder(Stream.of(words)
                        .flatMap(word -> word instanceof Collection<?> many ? many.stream() : Stream.of(word))
                        .map(String::valueOf)
                        .toList())
                .directory(folder.toFile())
                .redirectErrorStream(true);
        builder.environment().putAll(environment);
        try {
            Process process = builder.start();
            String text = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
            return new Result(process.waitFor(), text);
        } catch (IOException | InterruptedException e) {
            throw new IllegalStateException(e);
        }
    }

    static Result run(Path folder, Object... words) {
        return run(folder, Map.of(), words);
    }

    /** What a program that the check script has built prints. */
    static String output(String program, String... arguments) {
        return run(BUILD, BUILD.resolve(program), List.of(arguments)).ok();
    }

    /** An environment whose numbers have a decimal comma. The locale is compiled here, and not into the system. */
    static Map<String, String> german() {
        if (!Files.exists(BUILD.resolve("de_DE.UTF-8"))) {
            run(BUILD, "localedef", "-i", "de_DE", "-f", "UTF-8", BUILD.resolve("de_DE.UTF-8"))
                    .ok();
        }
        return Map.of("LOCPATH", BUILD.toString(), "LC_ALL", "de_DE.UTF-8");
    }

    static Path write(Path file, CharSequence text) {
        try {
            Files.createDirectories(file.getParent());
            return Files.writeString(file, text);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The first block in a language on a page of the docs, after a heading or other text. */
    static String snippet(String page, String after, String language) {
        try {
            String text = Files.readString(ROOT.resolve("docs").resolve(page));
            return text.substring(text.indexOf(after))
                    .split("```" + language + "\n")[1]
                    .split("```")[0];
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Adds to the check script's closing line. */
    static void figure(String format, Object... values) {
        try {
            Files.writeString(
                    BUILD.resolve("figures.txt"),
                    String.format(Locale.ROOT, format + "%n", values),
                    StandardOpenOption.CREATE,
                    StandardOpenOption.APPEND);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
