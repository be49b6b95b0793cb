package org.v2vfade.sim.radio;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/**
 * Brackets {@link NistBitErrors#logSurvival} without its erfc. The function never falls, so its values at the two ends
 * of a cell bound it inside. A double's leading bits number the cell: 128 of them an octave, with no logarithm.
 */
final class SurvivalTable {
    private static final int SHIFT = 52 - 7;
    private static final long FIRST = Double.doubleToLongBits(0x1p-1) >> SHIFT;
    private static final int CELLS = (int) ((Double.doubleToLongBits(0x1p11) >> SHIFT) - FIRST);
    private static final Map<Rate, SurvivalTable> TABLES = new ConcurrentHashMap<>();

    /** Padded with minus infinity and zero, which bound the function below and above the tabulated range. */
    private final double[] edges = new double[CELLS + 3];

    private SurvivalTable(Rate rate) {
        edges[0] = Double.NEGATIVE_INFINITY;
        for (int i = 0; i <= CELLS; i++) {
            edges[i + 1] = NistBitErrors.logSurvival(rate, Double.longBitsToDouble((FIRST + i) << SHIFT));
        }
    }

    static SurvivalTable of(Rate rate) {
        return TABLES.computeIfAbsent(rate, SurvivalTable::new);
    }

    static int cell(double snr) {
        return (int) Math.max(0, Math.min(CELLS + 1, (Double.doubleToRawLongBits(snr) >> SHIFT) - FIRST + 1));
    }

    double atLeast(int cell) {
        return edges[cell];
    }

    double atMost(int cell) {
        return edges[cell + 1];
    }
}
