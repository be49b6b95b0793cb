package org.v2vfade.sim.mobility;

import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Every vehicle's legs in order of their start. One vehicle's legs never overlap. */
public interface LegSource extends AutoCloseable {
    /** The next leg, or null after the last. */
    @Nullable
    Leg next();

    @Override
    default void close() {}

    /** Serves legs that are already in order. */
    static LegSource of(List<Leg> legs) {
        Iterator<Leg> iterator = legs.iterator();
        return () -> iterator.hasNext() ? iterator.next() : null;
    }
}
