package org.v2vfade.sim.trace;

import java.io.Closeable;
import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A trace file, one timestep at a time. */
interface TimestepReader extends Closeable {
    /** Starts at a file's beginning, as often as it is asked to. */
    interface Opener {
        TimestepReader open() throws IOException;

        /** Which rows never reach a timestep, and why, in sentences. */
        default List<String> leftOut() {
            return List.of();
        }

        /** What to do if none of so many ids is recorded twice in a row. */
        default List<String> adviceOnIds(int ids) {
            return List.of();
        }
    }

    /** The next timestep, or null after the last. */
    @Nullable
    Timestep next() throws IOException;

    /** Whether the file says that its x and y are longitude and latitude. */
    boolean degrees();

    /** Metres a second for each unit of speed, as far as the file says. */
    default double speedUnit() {
        return 1;
    }

    /** How long a vehicle may go unrecorded and still be present. At zero, it must be in the very next timestep. */
    default long maxGapNanos() {
        return 0;
    }
}
