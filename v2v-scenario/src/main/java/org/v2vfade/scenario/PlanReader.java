package org.v2vfade.scenario;

import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.v2vfade.scenario.document.Node;
import org.v2vfade.scenario.document.Problems;
import org.v2vfade.scenario.document.Section;

/** Reads a scenario file, with its overrides, into a plan of every sweep point. */
public final class PlanReader {
    private PlanReader() {}

    /** Reads a plan whose files may have been moved to other places. */
    public static Plan read(StudyInput input, Map<String, Path> moved) {
        return withModels(input, providers -> read(input, providers, moved, true));
    }

    /** The same for a command that decides no frames, with only the warnings that bear on the gains. */
    public static Plan readChannels(StudyInput input) {
        return withModels(input, providers -> read(input, providers, Map.of(), false));
    }

    /** Loads a study's models for a reader, and closes them if it fails. */
    static <T> T withModels(StudyInput input, Function<Models, T> reader) {
        Models providers = new Models(input.plugins(), input.providers());
        try {
            return reader.apply(providers);
        } catch (RuntimeException e) {
            providers.close();
            throw e;
        }
    }

    private static Plan read(StudyInput input, Models providers, Map<String, Path> moved, boolean decidesFrames) {
        Problems problems = new Problems();
        Set<String> warnings = new LinkedHashSet<>();
        Sweep sweep = Sweep.of(input, problems, problems::add, warnings::add);
        Consumer<String> ofFrames = decidesFrames ? warnings::add : warning -> {};
        DiskFiles files = new DiskFiles(input.text().file(), moved, false, problems::add, ofFrames);
        ScenarioReader reader = new ScenarioReader(providers, files, decidesFrames, ofFrames, warnings::add);
        reader.start(IntStream.range(0, sweep.size()).mapToObj(sweep::document));
        PlanBuilder plan = new PlanBuilder();
        for (int i = 0; i < sweep.size(); i++) {
            Node.Mapping document = sweep.document(i);
            Section section = new Section("", document, problems);
            reader.read(section, sweep.labels(i)).ifPresent(point -> plan.add(point, section.resolved(), document));
        }
        problems.check();
        reader.finish();
        Map<String, Object> axes = sweep.plain();
        return plan.build(input, providers, axes, axes, files.found(), warnings);
    }
}
