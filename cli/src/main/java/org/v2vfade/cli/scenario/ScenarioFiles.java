package org.v2vfade.cli.scenario;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.v2vfade.cli.document.Problems;
import org.v2vfade.cli.document.Section;
import org.v2vfade.sim.environment.Buildings;
import org.v2vfade.sim.input.BadInputException;
import org.v2vfade.sim.trace.PolygonFile;
import org.v2vfade.sim.trace.Trace;

/** Finds the files that a scenario names, and reads each once however many sweep points use it. */
final class ScenarioFiles {
    private final Path scenario;
    private final Problems problems;
    private final Map<Path, Optional<Trace>> traces = new HashMap<>();
    private final Map<Path, Optional<Buildings>> buildings = new HashMap<>();

    ScenarioFiles(Path scenario, Problems problems) {
        this.scenario = scenario;
        this.problems = problems;
    }

    String stem() {
        return StudyReader.stem(scenario);
    }

    Optional<Trace> trace(Section network) {
        return find(network, "trace")
                .flatMap(file -> traces.computeIfAbsent(file, unused -> attempt(() -> new Trace(file))));
    }

    Optional<Buildings> buildings(Section network) {
        return find(network, "buildings")
                .flatMap(file -> buildings.computeIfAbsent(file, unused -> attempt(() -> PolygonFile.read(file))));
    }

    private <T> Optional<T> attempt(Supplier<T> reader) {
        try {
            return Optional.of(reader.get());
        } catch (BadInputException e) {
            problems.add(String.valueOf(e.getMessage()));
            return Optional.empty();
        }
    }

    /** A path is relative to the scenario's file. One from the command line may be relative to the working folder. */
    private Optional<Path> find(Section section, String key) {
        String name = section.get(key, "", Function.identity());
        try {
            List<Path> places = new ArrayList<>(
                    List.of(scenario.resolveSibling(name), scenario.resolveSibling(name.replace('\\', '/'))));
            if (section.node(key).origin().startsWith(Overrides.OPTION)) {
                places.add(Path.of(name));
            }
            Optional<Path> found = places.stream().filter(Files::isRegularFile).findFirst();
            if (found.isEmpty()) {
                section.problem(
                        key,
                        "names '" + name + "', but there is no such file: "
                                + places.get(0).toAbsolutePath().normalize());
            }
            return found;
        } catch (InvalidPathException e) {
            section.problem(key, "is not a valid path here: " + BadInputException.quote(name));
            return Optional.empty();
        }
    }
}
