package org.v2vfade.traces;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A trace's rows, in order of time. */
interface Rows extends AutoCloseable {
    /**
     * A file of rows.
     *
     * @param degrees whether it says that its x and y are longitude and latitude
     * @param speedUnit metres a second for each unit of speed, as far as it says
     * @param fromSumo whether a simulator wrote it, whose vehicles all have one step
     * @param opener starts at the file's beginning, as often as it is asked to
     */
    record Source(String kind, boolean degrees, double speedUnit, boolean fromSumo, Supplier<Rows> opener) {}

    /** Null after the last. */
    @Nullable
    TraceRow next();

    @Override
    default void close() {}
}
