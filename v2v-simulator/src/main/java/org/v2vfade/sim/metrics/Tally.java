package org.v2vfade.sim.metrics;

import org.v2vfade.sim.scenario.Network;
import org.v2vfade.sim.scenario.Scenario;

/** The counts of one replication, or of one batch of it, in one array of fixed length. */
public final class Tally {
    public static final double BIN_METRES = 20;

    /** Gaps are binned by their ratio to the message interval: 32 bins an octave, from 1/16 to 2^20. */
    static final int GAP_BINS = 24 * 32;

    /** Bursts have a bin for each length up to 128, and then one for each octave. */
    static final int BURST_BINS = 128 + 32;

    private static final int EXACT_BURSTS = 128;
    private static final int GAP_SHIFT = 52 - 5;
    private static final long FIRST_GAP = Double.doubleToLongBits(0x1p-4) >> GAP_SHIFT;

    // Where each count starts in the array.
    static final int FATES = 0;
    static final int BUSY_MICROS = FATES + Fate.values().length;
    static final int OBSERVED_MICROS = BUSY_MICROS + 1;
    static final int BURST_LOSSES = OBSERVED_MICROS + 1;
    static final int BURSTS = BURST_LOSSES + 1;
    static final int GAPS = BURSTS + BURST_BINS;
    static final int GAP_NANOS = GAPS + GAP_BINS;

    /** Attempts, then receptions, for each distance bin in turn. */
    static final int DISTANCES = GAP_NANOS + GAP_BINS;

    final long[] counts;

    Tally(int distanceBins) {
        counts = new long[DISTANCES + 2 * distanceBins];
    }

    /** The number of distance bins that a scenario reports. */
    static int bins(Scenario scenario) {
        return scenario.setting() instanceof Network network
                ? (int) Math.ceil(network.rangeMetres() / BIN_METRES - 1e-9)
                : 0;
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
}
