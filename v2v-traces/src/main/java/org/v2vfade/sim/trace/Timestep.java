package org.v2vfade.sim.trace;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.v2vfade.sim.input.BadInputException;
import org.v2vfade.sim.mobility.Fleet;

/** The vehicles that are recorded at one instant. */
record Timestep(long nanos, List<TraceRow> samples, long line) {
    Timestep(long nanos, long line) {
        this(nanos, new ArrayList<>(), line);
    }

    void add(TraceRow sample, Path file) {
        if (samples.size() == Fleet.MAX_PRESENT) {
            throw new BadInputException(
                    file, sample.line(), "more than the limit of " + Fleet.MAX_PRESENT + " vehicles at once");
        }
        samples.add(sample);
    }
}
