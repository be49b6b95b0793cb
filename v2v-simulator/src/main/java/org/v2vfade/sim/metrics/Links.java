package org.v2vfade.sim.metrics;

import java.util.Arrays;

/**
 * One sender's directed links while they stay in range, packed into one array. As objects they would lie all over the
 * heap, and cost the garbage collector's write barrier at every frame.
 */
final class Links {
    static final long NEVER = Long.MIN_VALUE;

    private static final int SLOT = 0;
    private static final int ENTERED = 1;
    private static final int LAST_SUCCESS = 2;
    private static final int LOSSES = 3;
    private static final int WIDTH = 4;

    private long[] values = new long[0];
    private int size;

    int size() {
        return size;
    }

    void clear() {
        size = 0;
    }

    /** A slot passes from vehicle to vehicle, so a receiver is known by that and the instant at which it entered. */
    int add(int slot, long enteredNanos, long lastSuccessNanos, long losses) {
        if (WIDTH * size == values.length) {
            values = Arrays.copyOf(values, WIDTH * (size + size / 4 + 16));
        }
        values[WIDTH * size + SLOT] = slot;
        values[WIDTH * size + ENTERED] = enteredNanos;
        set(size, lastSuccessNanos, losses);
        return size++;
    }

    void set(int link, long lastSuccessNanos, long losses) {
        values[WIDTH * link + LAST_SUCCESS] = lastSuccessNanos;
        values[WIDTH * link + LOSSES] = losses;
    }

    int slot(int link) {
        return (int) values[WIDTH * link + SLOT];
    }

    long enteredNanos(int link) {
        return values[WIDTH * link + ENTERED];
    }

    long lastSuccessNanos(int link) {
        return values[WIDTH * link + LAST_SUCCESS];
    }

    /** Since the last success. */
    long losses(int link) {
        return values[WIDTH * link + LOSSES];
    }
}
