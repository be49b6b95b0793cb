package org.v2vfade.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Runs Java in a process of its own, for what needs its own heap, module path or signals. */
final class Jvm {
    private Jvm() {}

    static Process start(Path log, Object... arguments) throws IOException {
        List<String> command = new ArrayList<>(
                List.of(Path.of(System.getProperty("java.home"), "bin", "java").toString()));
        Stream.of(arguments)
                .flatMap(argument -> argument instanceof List<?> list ? list.stream() : Stream.of(argument))
                .forEach(argument -> command.add(argument.toString()));
        return new ProcessBuilder(command)
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();
    }

    /** The arguments that start the command line with a given heap. */
    static List<String> tool(String heap) {
        return tool(heap, false);
    }

    /** Only a long run repays the optimising compiler. */
    static List<String> tool(String heap, boolean optimised) {
        return List.of(
                "-Xmx" + heap,
                "-XX:TieredStopAtLevel=" + (optimised ? 4 : 1),
                "-Djava.awt.headless=true",
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName());
    }

    /** Waits for the end, and returns both output streams as one. */
    static Tool run(Path folder, Object... arguments) throws IOException, InterruptedException {
        Path log = Files.createTempFile(folder, "jvm", ".log");
        int exit = start(log, arguments).waitFor();
        return new Tool(exit, Files.readString(log), "");
    }
}
