package org.v2vfade.scenario;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.v2vfade.scenario.document.Key;
import org.v2vfade.scenario.document.Section;
import org.v2vfade.sim.environment.Buildings;
import org.v2vfade.sim.input.BadInputException;
import org.v2vfade.sim.input.Dimension;
import org.v2vfade.sim.input.InputFile;
import org.v2vfade.sim.mobility.Projection;
import org.v2vfade.traces.PolygonFile;
import org.v2vfade.traces.Trace;
import org.v2vfade.traces.TraceOptions;

/** Finds the files that a scenario names, and reads each once however many sweep points use it. */
final class DiskFiles implements ScenarioFiles {
    private final Path scenario;
    private final Map<String, Path> moved;
    private final boolean lenient;
    private final Consumer<BadInputException> refuse;
    private final Consumer<String> warn;
    private final Map<List<Object>, Optional<Trace>> traces = new HashMap<>();
    private final Map<List<Object>, Optional<Buildings>> buildings = new HashMap<>();
    private final Map<Path, Optional<ErrorTable>> errorTables = new HashMap<>();
    private final Map<String, InputFile> found = new TreeMap<>();

    DiskFiles(
            Path scenario,
            Map<String, Path> moved,
            boolean lenient,
            Consumer<BadInputException> refuse,
            Consumer<String> warn) {
        this.moved = moved;
        this.lenient = lenient;
        this.scenario = scenario;
        this.refuse = refuse;
        this.warn = warn;
    }

    @Override
    public String stem() {
        return ScenarioText.stem(scenario);
    }

    /** Each file by its name as written. */
    Map<String, InputFile> found() {
        return found;
    }

    @Override
    public Optional<Trace> trace(Section network) {
        Optional<Path> trace = find(network, Keys.TRACE);
        TraceOptions options = new TraceOptions(
                network.find(Keys.COORDINATES).map("degrees"::equals),
                network.find(Keys.SPEED_UNIT).map(Dimension.SPEED::factor),
                network.find(Keys.DECIMAL_MARK).map("comma"::equals),
                network.find(Keys.MAX_GAP),
                network.has(Keys.ACTIVITY) ? find(network, Keys.ACTIVITY) : Optional.empty(),
                network.has(Keys.COLUMNS) ? columns(network.section(Keys.COLUMNS, Keys.IN_COLUMNS)) : Map.of(),
                Set.copyOf(network.peek(Keys.CLASSES.name()).keys()),
                lenient);
        return trace.flatMap(file -> traces.computeIfAbsent(
                List.of(file, options), unused -> attempt(() -> Trace.read(file, options, warn))));
    }

    private static Map<String, String> columns(Section section) {
        Map<String, String> columns = new LinkedHashMap<>();
        Keys.EACH_COLUMN.forEach(key -> section.find(key).ifPresent(column -> columns.put(key.name(), column)));
        return columns;
    }

    @Override
    public Optional<Buildings> buildings(Section network, Optional<Projection> projection, boolean used) {
        return find(network, Keys.BUILDINGS)
                .flatMap(file -> !used
                        ? Optional.of(Buildings.NONE)
                        : buildings.computeIfAbsent(
                                List.of(file, projection),
                                unused -> attempt(() -> PolygonFile.read(file, projection, warn))));
    }

    @Override
    public Optional<ErrorTable> errorTable(Section radio) {
        return find(radio, Keys.ERROR_TABLE)
                .flatMap(file ->
                        errorTables.computeIfAbsent(file, unused -> attempt(() -> new ErrorTable(file, warn))));
    }

    private <T> Optional<T> attempt(Supplier<T> reader) {
        try {
            return Optional.of(reader.get());
        } catch (BadInputException e) {
            refuse.accept(e);
            return Optional.empty();
        }
    }

    /**
     * A path is relative to the scenario's file. One that is set from outside it may be relative to the working folder.
     */
    private Optional<Path> find(Section section, Key<String> key) {
        String name = section.get(key);
        if (moved.containsKey(name)) {
            found.putIfAbsent(name, InputFile.of(moved.get(name)));
            return Optional.of(moved.get(name));
        }
        try {
            List<Path> places = new ArrayList<>(
                    List.of(scenario.resolveSibling(name), scenario.resolveSibling(name.replace('\\', '/'))));
            if (section.node(key).origin().file() == null) {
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
