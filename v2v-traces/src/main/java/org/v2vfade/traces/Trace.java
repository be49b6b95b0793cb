package org.v2vfade.traces;

import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;
import org.v2vfade.sim.input.BadInputException;
import org.v2vfade.sim.input.InputFile;
import org.v2vfade.sim.mobility.Mobility;
import org.v2vfade.sim.mobility.Projection;
import org.v2vfade.traces.text.TextFiles;

/** A trace file that has been read to its end once, so that a fault shows before any run starts. */
public interface Trace extends Mobility {

    /** How its positions were projected, if they are longitude and latitude. */
    Optional<Projection> projection();

    /** Whether its vehicles change their speed and heading at once, as a file of orders or waypoints has them do. */
    default boolean abrupt() {
        return this instanceof NodeTrace;
    }

    /** Recognises the format by the content. Warnings are for what was read, but may not be what the user meant. */
    static Trace read(Path file, TraceOptions options, Consumer<String> warn) {
        InputFile input = InputFile.of(file);
        String head = TextFiles.head(file);
        if (head.isBlank()) {
            throw new BadInputException(file, "the file is empty");
        }
        boolean xml = head.stripLeading().startsWith("<");
        boolean ns2 = !xml && Ns2Script.recognises(head);
        boolean waypoints = options.columns().isEmpty() && WaypointFile.recognises(file, head);
        unused(file, !ns2 && options.activity().isPresent(), "activity, which is only for an ns-2 file");
        unused(file, (xml || ns2) && !options.columns().isEmpty(), "columns, which are only for a table");
        unused(
                file,
                (ns2 || waypoints) && options.speedUnit().isPresent(),
                "speed-unit, but a movement file is always in metres a second");
        if (ns2 || waypoints) {
            return ns2 ? Ns2File.read(file, options, warn) : WaypointFile.read(file, options, warn);
        }
        return SampledTrace.of(
                input, xml ? FcdRows.source(file, options) : new Table(file, options).source(warn), options, warn);
    }

    private static void unused(Path file, boolean given, String keys) {
        if (given) {
            throw new BadInputException(file, "the scenario sets " + keys);
        }
    }
}
