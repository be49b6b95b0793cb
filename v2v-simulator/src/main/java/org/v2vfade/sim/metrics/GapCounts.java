package org.v2vfade.sim.metrics;

import java.util.Arrays;
import java.util.stream.LongStream;

/** Times between two receptions on one directed link, binned by their ratio to the interval, from 1/16 to 2^20. */
public final class GapCounts {
    public static final int BINS_PER_OCTAVE = 32;
    static final int BINS = 24 * BINS_PER_OCTAVE;

    /** A double's exponent and the first five bits of its fraction number the bins. */
    private static final int SHIFT = 52 - 5;

    private static final long FIRST = Double.doubleToLongBits(0x1p-4) >> SHIFT;

    final long[] byBin = new long[BINS];

    /** Each bin's gaps added up, in units of two to the power {@link #scale} nanoseconds, so that none overflows. */
    final long[] sums = new long[BINS];

    int scale;

    void add(long nanos, double intervals) {
        int bin = bin(intervals);
        while (sums[bin] + (nanos >> scale) < 0) {
            scale++;
            Arrays.setAll(sums, i -> sums[i] >> 1);
        }
        byBin[bin]++;
        sums[bin] += nanos >> scale;
    }

    /** Half a bin of offset puts whole numbers of intervals in the middle of a bin, so jitter does not split them. */
    public static int bin(double intervals) {
        long bits = Double.doubleToRawLongBits(intervals) + (1L << (SHIFT - 1));
        return (int) Math.max(0, Math.min(BINS - 1, (bits >> SHIFT) - FIRST));
    }

    public long[] histogram() {
        return byBin.clone();
    }

    public long count() {
        return LongStream.of(byBin).sum();
    }

    /** The sum of the gaps in a bin. */
    public double nanos(int bin) {
        return Math.scalb((double) sums[bin], scale);
    }
}
