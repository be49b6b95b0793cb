package org.v2vfade.traces;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.v2vfade.sim.mobility.Leg;
import org.v2vfade.sim.mobility.LegSource;

/** Reads a trace from text, with options that a test may change first. */
abstract class TraceFixture {
    @TempDir
    Path folder;

    final List<String> warnings = new ArrayList<>();
    Optional<Boolean> degrees = Optional.empty();
    Optional<Double> speedUnit = Optional.empty();
    Optional<Long> maxGap = Optional.empty();
    Optional<Path> activity = Optional.empty();

    Map<String, String> columns = Map.of();
    Set<String> classes = Set.of();
    boolean lenient;
    String name = "trace";

    Trace read(String content) throws IOException {
        return read(content.getBytes(StandardCharsets.UTF_8));
    }

    Trace read(byte[] content) throws IOException {
        warnings.clear();
        return Trace.read(
                Files.write(folder.resolve(name), content),
                new TraceOptions(degrees, speedUnit, Optional.empty(), maxGap, activity, columns, classes, lenient),
                warnings::add);
    }

    List<Leg> legs(byte[] content) throws IOException {
        LegSource source = read(content).open(0);
        return Stream.generate(source::next).takeWhile(Objects::nonNull).toList();
    }

    List<Leg> legs(String content) throws IOException {
        return legs(content.getBytes(StandardCharsets.UTF_8));
    }

    /** Each step is its time, a space, and a vehicle's attributes. */
    static String fcd(String... steps) {
        return Stream.of(steps)
                .map(step -> step.split(" ", 2))
                .map(step -> "<timestep time='" + step[0] + "'>"
                        + (step.length > 1 ? "<vehicle id='a' " + step[1] + "/>" : "") + "</timestep>\n")
                .collect(Collectors.joining("", "<fcd-export>\n", "</fcd-export>"));
    }
}
