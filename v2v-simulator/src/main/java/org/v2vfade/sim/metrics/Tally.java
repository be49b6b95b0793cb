package org.v2vfade.sim.metrics;

import org.v2vfade.sim.scenario.Scenario;

/** The counts of one replication, or of one batch of it, in one array of fixed length. */
final class Tally {
    static final double BIN_METRES = 20;

    static final int GAP_BINS_PER_OCTAVE = 32;

    /** Gaps are binned by their ratio to the message interval: 32 bins an octave, from 1/16 to 2^20. */
    static final int GAP_BINS = 24 * GAP_BINS_PER_OCTAVE;

    /** Bursts have a bin for each length up to 128, and then one for each octave. */
    static final int BURST_BINS = 128 + 32;

    private static final int EXACT_BURSTS = 128;
    private static final int GAP_SHIFT = 52 - 5;
    private static final long FIRST_GAP = Double.doubleToLongBits(0x1p-4) >> GAP_SHIFT;

    // Where each count starts in the array.
    static final int FATES = 0;
    /** Only format 1 has this count and the next. */
    static final int BUSY_MICROS = FATES + Fate.values().length;

    static final int OBSERVED_MICROS = BUSY_MICROS + 1;
    static final int BURST_LOSSES = OBSERVED_MICROS + 1;
    static final int BURSTS = BURST_LOSSES + 1;
    static final int GAPS = BURSTS + BURST_BINS;
    static final int GAP_NANOS = GAPS + GAP_BINS;

    /** Attempts, then receptions, for each distance bin in turn. */
    static final int DISTANCES = GAP_NANOS + GAP_BINS;

    // Later formats added these at the array's end, from which they count back: the first two came with format 3.
    static final int AVOIDED = 1;
    static final int RETRIED = 2;

    // The three times are doubles' bits.
    static final int BUSY_NANOS = 3;
    static final int ETSI_BUSY_NANOS = 4;
    static final int OBSERVED_NANOS = 5;

    /** The gaps' sums are in units of two to this power nanoseconds, so that they never overflow. */
    private static final int GAP_SCALE = 6;

    final long[] counts;

    Tally(int distanceBins) {
        counts = new long[DISTANCES + 2 * distanceBins + GAP_SCALE];
    }

    int distanceBins() {
        return (counts.length - DISTANCES - GAP_SCALE) / 2;
    }

    double time(int which) {
        return Double.longBitsToDouble(counts[counts.length - which]);
    }

    void addTime(int which, long nanos) {
        counts[counts.length - which] = Double.doubleToRawLongBits(time(which) + (double) nanos);
    }

    void addGap(int bin, long nanos) {
        int scale = counts.length - GAP_SCALE;
        while (counts[GAP_NANOS + bin] + (nanos >> counts[scale]) < 0) {
            counts[scale]++;
            for (int i = GAP_NANOS; i < GAP_NANOS + GAP_BINS; i++) {
                counts[i] >>= 1;
            }
        }
        counts[GAPS + bin]++;
        counts[GAP_NANOS + bin] += nanos >> counts[scale];
    }

    /** The sum of the gaps in a bin. */
    double gapNanos(int bin) {
        return Math.scalb((double) counts[GAP_NANOS + bin], (int) counts[counts.length - GAP_SCALE]);
    }

    /** The number of distance bins that a scenario reports. */
    static int bins(Scenario scenario) {
        return (int) Math.ceil(scenario.topology().rangeMetres() / BIN_METRES - 1e-9);
    }

    /** Half a bin of offset puts whole numbers of intervals in the middle of a bin, so jitter does not split them. */
    static int gapBin(double intervals) {
        long bits = Double.doubleToRawLongBits(intervals) + (1L << (GAP_SHIFT - 1));
        return (int) Math.max(0, Math.min(GAP_BINS - 1, (bits >> GAP_SHIFT) - FIRST_GAP));
    }

    static int burstBin(long length) {
        return length <= EXACT_BURSTS
                ? (int) length - 1
                : Math.min(BURST_BINS - 1, EXACT_BURSTS + 56 - Long.numberOfLeadingZeros(length - 1));
    }

    /** The shortest burst in a bin. */
    static long burstLength(int bin) {
        return bin <= EXACT_BURSTS ? bin + 1 : ((long) EXACT_BURSTS << (bin - EXACT_BURSTS)) + 1;
    }

    long sum(int from, int length) {
        long sum = 0;
        for (int i = from; i < from + length; i++) {
            sum += counts[i];
        }
        return sum;
    }

    long attempts() {
        return sum(FATES, Fate.values().length);
    }

    long lost() {
        return attempts() - counts[FATES + Fate.RECEIVED.index];
    }
}
