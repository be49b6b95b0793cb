package org.v2vfade.cli.scenario;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.v2vfade.cli.document.Problems;
import org.v2vfade.cli.document.Section;
import org.v2vfade.cli.document.Values;
import org.v2vfade.sim.environment.Buildings;
import org.v2vfade.sim.input.BadInputException;
import org.v2vfade.sim.input.InputFile;
import org.v2vfade.sim.trace.PolygonFile;
import org.v2vfade.sim.trace.Projection;
import org.v2vfade.sim.trace.Trace;
import org.v2vfade.sim.trace.TraceOptions;

/** Finds the files that a scenario names, and reads each once however many sweep points use it. */
final class ScenarioFiles {
    private static final Map<String, Double> SPEED_UNITS =
            Map.of("m/s", 1.0, "km/h", 1 / 3.6, "mph", 0.44704, "ft/s", 0.3048, "ignore", Double.NaN);

    private final Path scenario;
    private final Map<String, Path> moved;
    private final boolean lenient;
    private final Problems problems;
    private final Consumer<String> warn;
    private final Map<List<Object>, Optional<Trace>> traces = new HashMap<>();
    private final Map<List<Object>, Optional<Buildings>> buildings = new HashMap<>();
    private final Map<String, InputFile> found = new TreeMap<>();

    ScenarioFiles(Path scenario, Map<String, Path> moved, boolean lenient, Problems problems, Consumer<String> warn) {
        this.moved = moved;
        this.lenient = lenient;
        this.scenario = scenario;
        this.problems = problems;
        this.warn = warn;
    }

    String stem() {
        return StudyReader.stem(scenario);
    }

    /** Each file by its name as written. */
    Map<String, InputFile> found() {
        return found;
    }

    Optional<Trace> trace(Section network) {
        Optional<Path> trace = find(network, "trace");
        TraceOptions options = new TraceOptions(
                word(network, "coordinates", "metres", "meters", "degrees").map("degrees"::equals),
                word(network, "speed-unit", "m/s", "km/h", "mph", "ft/s", "ignore")
                        .map(SPEED_UNITS::get),
                word(network, "decimal-mark", "point", "comma").map("comma"::equals),
                network.has("max-gap") ? Optional.of(network.get("max-gap", "1 s", Values.PERIOD)) : Optional.empty(),
                network.has("activity") ? find(network, "activity") : Optional.empty(),
                network.has("columns") ? columns(Keys.check(network.section("columns"), "columns")) : Map.of(),
                lenient);
        return trace.flatMap(file -> traces.computeIfAbsent(
                List.of(file, options), unused -> attempt(() -> Trace.read(file, options, warn))));
    }

    private static Map<String, String> columns(Section section) {
        Map<String, String> columns = new LinkedHashMap<>();
        TraceOptions.COLUMNS.stream()
                .filter(section::has)
                .forEach(key -> columns.put(key, section.get(key, "none", Function.identity())));
        return columns;
    }

    private static Optional<String> word(Section section, String key, String... words) {
        return section.has(key)
                ? Optional.of(section.get(key, words[0], Values.oneOf(List.of(words))))
                : Optional.empty();
    }

    /** A file that is not to be used need only be there. */
    Optional<Buildings> buildings(Section network, Optional<Projection> projection, boolean used) {
        return find(network, "buildings")
                .flatMap(file -> !used
                        ? Optional.of(Buildings.NONE)
                        : buildings.computeIfAbsent(
                                List.of(file, projection),
                                unused -> attempt(() -> PolygonFile.read(file, projection, warn))));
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
        if (moved.containsKey(name)) {
            found.putIfAbsent(name, InputFile.of(moved.get(name)));
            return Optional.of(moved.get(name));
        }
        try {
            List<Path> places = new ArrayList<>(
                    List.of(scenario.resolveSibling(name), scenario.resolveSibling(name.replace('\\', '/'))));
            if (section.node(key).origin().startsWith(Overrides.OPTION)) {
                places.add(Path.of(name));
            }
            Optional<Path> file = places.stream().filter(Files::isRegularFile).findFirst();
            file.ifPresentOrElse(
                    path -> found.computeIfAbsent(name, unused -> InputFile.of(path)),
                    () -> section.problem(
                            key,
                            "names '" + name + "', but there is no such file: "
                                    + places.get(0).toAbsolutePath().normalize()));
            return file;
        } catch (InvalidPathException e) {
            section.problem(key, "is not a valid path here: " + BadInputException.quote(name));
            return Optional.empty();
        }
    }
}
