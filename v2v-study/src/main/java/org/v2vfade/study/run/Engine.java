package org.v2vfade.study.run;

import java.util.Iterator;
import java.util.function.Consumer;

/** Something that can run units. Where and in what order it does so changes no result. */
public interface Engine extends AutoCloseable {
    /** Runs every unit, and passes each result to the sink as it ends, from any thread. The first failure stops all. */
    void run(Iterator<Unit> units, Progress progress, Consumer<UnitLog.Entry> sink);

    @Override
    default void close() {}
}
