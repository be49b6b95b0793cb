package org.v2vfade.cli.study;

import java.util.Iterator;
import java.util.NoSuchElementException;

/** The unit of work: one replication of one sweep point, both counted from zero. */
public record Unit(int point, int replication) {
    /** For each point in turn, its replications from one count up to another. Lazy: there may be millions. */
    static Iterator<Unit> between(int[] from, int[] to) {
        return new Iterator<>() {
            private int point;
            private int replication = from[0];

            @Override
            public boolean hasNext() {
                while (replication >= to[point] && point + 1 < to.length) {
                    replication = from[++point];
                }
                return replication < to[point];
            }

            @Override
            public Unit next() {
                if (!hasNext()) {
                    throw new NoSuchElementException();
                }
                return new Unit(point, replication++);
            }
        };
    }
}
