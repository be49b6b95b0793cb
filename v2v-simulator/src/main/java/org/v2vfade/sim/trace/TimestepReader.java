package org.v2vfade.sim.trace;

import java.io.Closeable;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** A trace file, one timestep at a time. */
interface TimestepReader extends Closeable {
    /** The next timestep, or null after the last. */
    @Nullable
    Timestep next() throws IOException;
}
