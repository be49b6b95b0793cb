package org.v2vfade.study.run;

import java.util.Iterator;
import java.util.NoSuchElementException;
import java.util.function.Predicate;

/** The unit of work: one replication of one sweep point, both counted from zero. */
public record Unit(int point, int replication) {
    /** For each point in turn, those of its replications from one count up to another that are wanted. Lazy. */
    static Iterable<Unit> between(int[] from, int[] to, Predicate<Unit> wanted) {
        return () -> new Iterator<>() {
            private int point;
            private int replication = from[0];

            @Override
            public boolean hasNext() {
                while (point < to.length) {
                    if (replication >= to[point]) {
                        replication = ++point < to.length ? from[point] : 0;
                    } else if (wanted.test(new Unit(point, replication))) {
                        return true;
                    } else {
                        replication++;
                    }
                }
                return false;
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
