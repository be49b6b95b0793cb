package org.v2vfade.sim.mac;

import java.util.Arrays;

/** A quantity that is constant over each stretch of a frame. Times count from the frame's start. */
final class Stretches {
    double[] values = new double[8];
    long[] endNanos = new long[8];
    int count;

    /** Adds a stretch that ends at the given time, unless it would be empty. */
    void add(double value, long end) {
        if (end > (count == 0 ? 0 : endNanos[count - 1])) {
            resize(count + 1);
            values[count - 1] = value;
            endNanos[count - 1] = end;
        }
    }

    void resize(int stretches) {
        count = stretches;
        if (count > values.length) {
            values = Arrays.copyOf(values, 2 * count);
            endNanos = Arrays.copyOf(endNanos, 2 * count);
        }
    }
}
