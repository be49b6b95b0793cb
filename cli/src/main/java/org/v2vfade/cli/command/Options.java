package org.v2vfade.cli.command;

import java.util.function.Function;

/** Values from the command line. */
final class Options {
    private Options() {}

    /** Parses an option's value with one of the scenario's parsers. */
    static <T> T option(String name, String text, Function<String, T> parser) {
        try {
            return parser.apply(text);
        } catch (IllegalArgumentException e) {
            throw new BadOptionException(name + " " + e.getMessage());
        }
    }
}
