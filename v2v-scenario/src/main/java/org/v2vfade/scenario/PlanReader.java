package org.v2vfade.scenario;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.v2vfade.scenario.document.Problems;
import org.v2vfade.scenario.document.Section;

/** Reads a scenario file, with its overrides, into a plan of every sweep point. */
public final class PlanReader {
    private PlanReader() {}

    /** Reads a plan whose files may have been moved to other places. */
    public static Plan read(StudyInput input, Map<String, Path> moved) {
        return withModels(input, providers -> read(input, providers, moved, true));
    }

    /** The same for a command that decides no frames. */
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
        DiskFiles files = new DiskFiles(input.text().file(), moved, false, problems::add, warnings::add);
        Set<String> ofChannel = new LinkedHashSet<>(warnings);
        ScenarioReader reader = new ScenarioReader(providers, files, decidesFrames, warnings::add, warning -> {
            warnings.add(warning);
            ofChannel.add(warning);
        });
        reader.start(IntStream.range(0, sweep.size()).mapToObj(sweep::document));
        List<SweepPoint> points = new ArrayList<>();
        PointSettings settings = new PointSettings();
        for (int i = 0; i < sweep.size(); i++) {
            Section section = new Section("", sweep.document(i), problems);
            reader.read(section, sweep.labels(i)).ifPresent(points::add);
            settings.add(section.resolved());
        }
        problems.check();
        reader.finish();
        Map<String, Object> axes = sweep.plain();
        return new Plan(
                input,
                providers,
                settings.name(),
                List.copyOf(axes.keySet()),
                points,
                settings.scenario(axes),
                settings.all(),
                files.found(),
                List.copyOf(warnings),
                List.copyOf(ofChannel));
    }
}
