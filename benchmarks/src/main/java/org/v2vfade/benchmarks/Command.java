package org.v2vfade.benchmarks;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Runs other programs, and times them. */
final class Command {
    /** What a program printed on both streams, and how long it took from start to exit. */
    record Result(String text, double seconds) {
        /** The megabytes in use after each collection, from a log of {@code -Xlog:gc}. */
        IntStream heaps() {
            return Pattern.compile("M->(\\d+)M")
                    .matcher(text)
                    .results()
                    .mapToInt(match -> Integer.parseInt(match.group(1)));
        }

        int mostMegabytes() {
            return heaps().max().orElseThrow();
        }
    }

    private Command() {}

    static Result run(String javaOptions, Object... words) throws IOException, InterruptedException {
        ProcessBuilder builder =
                new ProcessBuilder(Stream.of(words).map(Object::toString).toList()).redirectErrorStream(true);
        builder.environment().put("JAVA_OPTS", javaOptions);
        long start = System.nanoTime();
        Process process = builder.start();
        String text = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        if (process.waitFor() != 0) {
            throw new IOException(builder.command() + " failed:\n" + text);
        }
        return new Result(text, (System.nanoTime() - start) / 1e9);
    }

    /** Runs the launcher on a scenario, which is saved in the given folder. */
    static Result tool(Path folder, String javaOptions, String command, String scenario, Object... more)
            throws IOException, InterruptedException {
        Path file = Files.writeString(folder.resolve("scenario.yaml"), scenario);
        Stream<Object> out = command.equals("run") ? Stream.of("--out", folder.resolve("results")) : Stream.empty();
        return run(
                javaOptions,
                Stream.concat(Stream.concat(Stream.of("./v2vfade", command, file), out), Stream.of(more))
                        .toArray());
    }

    static double seconds(Path folder, String scenario, int threads) throws IOException, InterruptedException {
        return tool(folder, "", "run", scenario, "--threads", threads).seconds();
    }

    /** A run on one thread, which logs its collections. */
    static Result inHeap(Path folder, String heap, String scenario) throws IOException, InterruptedException {
        return tool(folder, "-XX:+UseG1GC -Xlog:gc -Xmx" + heap, "run", scenario, "--threads", 1);
    }
}
