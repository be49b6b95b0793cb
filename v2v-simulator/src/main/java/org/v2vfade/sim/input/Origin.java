package org.v2vfade.sim.input;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * Where a user wrote something.
 *
 * @param text as a message names it, such as {@code crossing.yaml:7}
 * @param file null if it was not in a file
 * @param line from 1, or 0 for the whole file
 */
public record Origin(String text, @Nullable Path file, long line) {
    public static final Origin NONE = outsideFiles("");

    public static Origin of(Path file) {
        return new Origin(file.toString(), file, 0);
    }

    public static Origin of(Path file, long line) {
        return new Origin(file + ":" + line, file, line);
    }

    /** An option or an argument. */
    public static Origin outsideFiles(String text) {
        return new Origin(text, null, 0);
    }

    @Override
    public String toString() {
        return text;
    }
}
