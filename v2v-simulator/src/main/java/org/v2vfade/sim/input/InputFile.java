package org.v2vfade.sim.input;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;

/** A file as it was before its first reading. Whoever reads it again checks that it is still the same. */
public record InputFile(Path path, long bytes, FileTime modified) {
    public static InputFile of(Path path) {
        try {
            return new InputFile(path, Files.size(path), Files.getLastModifiedTime(path));
        } catch (IOException e) {
            throw BadInputException.unreadable(path, e);
        }
    }

    public void checkUnchanged() {
        if (!equals(of(path))) {
            throw new BadInputException(path, "the file changed during the run");
        }
    }
}
