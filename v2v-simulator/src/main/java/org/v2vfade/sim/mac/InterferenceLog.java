package org.v2vfade.sim.mac;

import java.util.Arrays;

/**
 * The recent stretches of interference at every locked station, in one ring, each linked to its station's previous one.
 * Writing them in order is far kinder to the cache than a list at each of thousands of stations.
 */
final class InterferenceLog {
    static final long NONE = -1;

    private double[] values = new double[1024];
    private long[] endNanos = new long[1024];
    private long[] previous = new long[1024];
    private long oldest;
    private long next;

    /** The number that the next entry will get. */
    long position() {
        return next;
    }

    /** Lets the entries before a position be overwritten. */
    void release(long position) {
        oldest = position;
    }

    /** Adds a stretch after an earlier one or {@link #NONE}, and returns its number. */
    long add(long after, double value, long end) {
        if (next - oldest == values.length) {
            grow();
        }
        int at = index(next);
        values[at] = value;
        endNanos[at] = end;
        previous[at] = after;
        return next++;
    }

    /** Fills the stretches with the chain that ends at an entry. A stretch has an entry for each antenna in turn. */
    void read(long last, int antennas, Stretches stretches) {
        int count = 0;
        for (long entry = last; entry != NONE; entry = previous[index(entry)]) {
            count++;
        }
        int each = count / antennas;
        for (int antenna = 0; antenna < antennas; antenna++) {
            stretches.antenna(antenna).resize(each);
        }
        long entry = last;
        while (each-- > 0) {
            for (int antenna = antennas - 1; antenna >= 0; antenna--, entry = previous[index(entry)]) {
                stretches.antenna(antenna).values[each] = values[index(entry)];
                stretches.antenna(antenna).endNanos[each] = endNanos[index(entry)];
            }
        }
    }

    private int index(long entry) {
        return (int) entry & (values.length - 1);
    }

    /** Doubling adds one bit to an index, so a copy in each half keeps every entry in its place. */
    private void grow() {
        int length = values.length;
        values = Arrays.copyOf(values, 2 * length);
        endNanos = Arrays.copyOf(endNanos, 2 * length);
        previous = Arrays.copyOf(previous, 2 * length);
        System.arraycopy(values, 0, values, length, length);
        System.arraycopy(endNanos, 0, endNanos, length, length);
        System.arraycopy(previous, 0, previous, length, length);
    }
}
