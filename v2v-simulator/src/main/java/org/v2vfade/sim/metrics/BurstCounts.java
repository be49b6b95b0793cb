package org.v2vfade.sim.metrics;

import java.util.stream.LongStream;

/** Runs of losses on one directed link, in a bin for each length up to 128, and then one for each octave. */
public final class BurstCounts {
    private static final int EXACT = 128;
    static final int BINS = EXACT + 32;

    final long[] byBin = new long[BINS];
    long losses;

    /** Counts a run of losses, unless it is empty. */
    void add(long length) {
        if (length > 0) {
            byBin[bin(length)]++;
            losses += length;
        }
    }

    private static int bin(long length) {
        return length <= EXACT
                ? (int) length - 1
                : Math.min(BINS - 1, EXACT + 56 - Long.numberOfLeadingZeros(length - 1));
    }

    /** The length of the shortest burst in a bin. */
    public static long shortest(int bin) {
        return bin <= EXACT ? bin + 1 : ((long) EXACT << (bin - EXACT)) + 1;
    }

    public long[] histogram() {
        return byBin.clone();
    }

    public long count() {
        return LongStream.of(byBin).sum();
    }

    /** The sum of the bursts' lengths. */
    public long losses() {
        return losses;
    }
}
