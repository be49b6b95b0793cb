package org.v2vfade.traces;

import java.io.Closeable;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** A trace's rows, in order of time. */
interface Rows extends Closeable {
    /**
     * A file of rows.
     *
     * @param degrees whether it says that its x and y are longitude and latitude
     * @param speedUnit metres a second for each unit of speed, as far as it says
     * @param fromSumo whether a simulator wrote it, whose vehicles all have one step
     */
    record Source(String kind, boolean degrees, double speedUnit, boolean fromSumo, Opener opener) {}

    /** Starts at a file's beginning, as often as it is asked to. */
    interface Opener {
        Rows open() throws IOException;
    }

    /** Null after the last. */
    @Nullable
    TraceRow next() throws IOException;

    @Override
    default void close() throws IOException {}
}
