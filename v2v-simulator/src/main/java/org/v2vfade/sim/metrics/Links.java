package org.v2vfade.sim.metrics;

import java.util.Arrays;

/**
 * One sender's directed links while they stay in range, packed into two arrays. As objects they would lie all over the
 * heap, and cost the garbage collector's write barrier at every frame.
 */
final class Links {
    static final long NEVER = Long.MIN_VALUE;

    private static final int ENTERED = 0;
    private static final int LAST_SUCCESS = 1;
    private static final int NEWS = 2;
    private static final int LOSSES = 3;
    private static final int LONGS = 4;

    private static final int SLOT = 0;
    private static final int CLASSES = 1;
    private static final int ROW = 2;
    private static final int INTS = 3;

    private long[] longs = new long[0];
    private int[] ints = new int[0];
    private int size;

    int size() {
        return size;
    }

    private int next() {
        if (LONGS * size == longs.length) {
            int room = size + size / 4 + 16;
            longs = Arrays.copyOf(longs, LONGS * room);
            ints = Arrays.copyOf(ints, INTS * room);
        }
        return size++;
    }

    /** A slot passes from vehicle to vehicle, so a receiver is known by that and the instant at which it entered. */
    int begin(int slot, long enteredNanos, long nanos, int classes, int row) {
        int link = next();
        ints[INTS * link + SLOT] = slot;
        ints[INTS * link + CLASSES] = classes;
        ints[INTS * link + ROW] = row;
        longs[LONGS * link + ENTERED] = enteredNanos;
        succeed(link, NEVER, nanos);
        return link;
    }

    void clear() {
        size = 0;
    }

    /** The last link takes its place. */
    void remove(int link) {
        size--;
        System.arraycopy(longs, LONGS * size, longs, LONGS * link, LONGS);
        System.arraycopy(ints, INTS * size, ints, INTS * link, INTS);
    }

    void succeed(int link, long nanos, long generatedNanos) {
        longs[LONGS * link + LAST_SUCCESS] = nanos;
        longs[LONGS * link + NEWS] = generatedNanos;
        longs[LONGS * link + LOSSES] = 0;
    }

    void lose(int link) {
        longs[LONGS * link + LOSSES]++;
    }

    int slot(int link) {
        return ints[INTS * link + SLOT];
    }

    /** Its place in {@link Tally#byClasses}. */
    int classes(int link) {
        return ints[INTS * link + CLASSES];
    }

    /** Its place among the counts of single links, or -1 if those are not kept. */
    int row(int link) {
        return ints[INTS * link + ROW];
    }

    long enteredNanos(int link) {
        return longs[LONGS * link + ENTERED];
    }

    /** When the last frame that was received began. */
    long lastSuccessNanos(int link) {
        return longs[LONGS * link + LAST_SUCCESS];
    }

    /** The instant from which its age counts: when its newest message was generated, or else when it began. */
    long newsNanos(int link) {
        return longs[LONGS * link + NEWS];
    }

    /** Since the last success. */
    long losses(int link) {
        return longs[LONGS * link + LOSSES];
    }
}
