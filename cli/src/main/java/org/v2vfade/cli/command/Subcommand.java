package org.v2vfade.cli.command;

import java.io.IOException;
import java.util.concurrent.Callable;
import java.util.function.Function;
import org.v2vfade.sim.input.BadInputException;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** A command, which talks to its user through a terminal. */
abstract class Subcommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    /** Returns the exit code. */
    abstract int run(Terminal terminal) throws IOException;

    @Override
    public final Integer call() throws IOException {
        try (Terminal terminal = new Terminal(spec)) {
            return run(terminal);
        }
    }

    /** Parses an option's value with one of the scenario's parsers. */
    static <T> T option(String name, String text, Function<String, T> parser) {
        try {
            return parser.apply(text);
        } catch (IllegalArgumentException e) {
            throw new BadInputException(name + " " + e.getMessage());
        }
    }
}
