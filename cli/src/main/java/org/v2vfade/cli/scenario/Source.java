package org.v2vfade.cli.scenario;

import java.nio.file.Path;
import java.util.List;

/** All that a study is read from, apart from the files that its scenario names. */
public record Source(Path file, List<String> assignments, List<Path> plugins) {
    public Study read() {
        return StudyReader.read(file, assignments, Plugins.load(plugins));
    }
}
