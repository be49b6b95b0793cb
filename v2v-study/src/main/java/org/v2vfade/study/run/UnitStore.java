package org.v2vfade.study.run;

import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;

/** Holds finished units until they are merged. Thread-safe. */
public interface UnitStore {
    boolean has(Unit unit);

    UnitLog.Entry get(Unit unit);

    void add(UnitLog.Entry entry);

    /** How many units may wait here at once. */
    default long capacity() {
        return Long.MAX_VALUE;
    }

    /** Says that a unit has been merged. */
    default void release(Unit unit) {}

    /** For a run that writes no file. */
    static UnitStore inMemory() {
        Map<Unit, UnitLog.Entry> waiting = new ConcurrentHashMap<>();
        return new UnitStore() {
            @Override
            public boolean has(Unit unit) {
                return waiting.containsKey(unit);
            }

            @Override
            public UnitLog.Entry get(Unit unit) {
                return Objects.requireNonNull(waiting.get(unit));
            }

            @Override
            public void add(UnitLog.Entry entry) {
                waiting.put(entry.unit(), entry);
            }

            @Override
            public long capacity() {
                return 4096;
            }

            @Override
            public void release(Unit unit) {
                waiting.remove(unit);
            }
        };
    }
}
