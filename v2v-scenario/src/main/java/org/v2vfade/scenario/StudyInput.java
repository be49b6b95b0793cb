package org.v2vfade.scenario;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.v2vfade.api.ChannelProvider;

/**
 * All that a plan is read from, apart from the files that its scenario names.
 *
 * @param providers a program's own, which no other process can have
 */
public record StudyInput(
        ScenarioText text, List<Assignment> assignments, List<Path> plugins, List<ChannelProvider> providers) {
    /** A file with some {@code --set} options. */
    public static StudyInput of(Path file, List<String> assignments, List<Path> plugins) {
        return new StudyInput(
                ScenarioText.read(file),
                assignments.stream().map(Assignment::ofOption).toList(),
                plugins,
                List.of());
    }

    /** Reads and checks every sweep point, traces included, and reports all mistakes together. */
    public Plan read() {
        return PlanReader.read(this, Map.of());
    }
}
