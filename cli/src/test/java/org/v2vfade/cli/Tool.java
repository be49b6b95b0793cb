package org.v2vfade.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.v2vfade.fixtures.Project;
import org.v2vfade.fixtures.Results;
import org.v2vfade.fixtures.Row;
import org.v2vfade.fixtures.Studies;

/** Runs the command line in this JVM, as a user would from a shell. */
record Tool(int exit, String out, String err) {
    static final Path ROOT = Project.ROOT;
    static final Path SAMPLES = Project.SAMPLES;

    static Row summary(Path results) throws IOException {
        return Results.summary(results);
    }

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
        return Studies.scenario(folder, text);
    }
}
