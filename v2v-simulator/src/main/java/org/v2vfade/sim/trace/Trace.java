package org.v2vfade.sim.trace;

import java.io.IOException;
import java.nio.file.Path;
import java.util.function.Consumer;
import org.v2vfade.sim.input.BadInputException;
import org.v2vfade.sim.input.InputFiles;
import org.v2vfade.sim.input.Text;
import org.v2vfade.sim.mobility.Mobility;

/** A trace file that has been read to its end once, so that a fault shows before any run starts. */
public interface Trace extends Mobility {
    int MAX_VEHICLES = 1_000_000;

    /** What the file was recognised as, in words. */
    String format();

    /** Whether its positions were projected from longitude and latitude. */
    default boolean projected() {
        return false;
    }

    /** Recognises the format by the content. Warnings are for what was read, but may not be what the user meant. */
    static Trace read(Path file, TraceOptions options, Consumer<String> warn) {
        try {
            String head;
            try (Text text = InputFiles.text(file)) {
                head = text.head();
                text.warning().ifPresent(warn);
            }
            if (head.isBlank()) {
                throw new BadInputException(file + ": the file is empty");
            }
            if (!head.stripLeading().startsWith("<") && Ns2Script.recognises(head)) {
                unused(
                        file,
                        options.degrees().orElse(false) || options.speedUnit().isPresent(),
                        "coordinates and speed-unit, but an ns-2 file is always in metres");
                return new Ns2Trace(file, options.activity(), warn);
            }
            unused(file, options.activity().isPresent(), "activity, which is only for an ns-2 file");
            if (head.stripLeading().startsWith("<")) {
                return new SampledTrace(
                        file, "SUMO FCD XML", () -> new FcdReader(InputFiles.text(file)), options, warn);
            }
            return new SampledTrace(file, "a table", new Table(file, head, options, warn), options, warn);
        } catch (IOException e) {
            throw BadInputException.unreadable(file, e);
        }
    }

    private static void unused(Path file, boolean given, String keys) {
        if (given) {
            throw new BadInputException(file + ": the scenario sets " + keys);
        }
    }

    static void checkVehicles(int count, Path file, long line) {
        if (count > MAX_VEHICLES) {
            throw new BadInputException(file, line, "more than the limit of " + MAX_VEHICLES + " vehicles");
        }
    }
}
