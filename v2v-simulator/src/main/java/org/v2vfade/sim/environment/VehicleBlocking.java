package org.v2vfade.sim.environment;

import java.util.stream.IntStream;
import org.v2vfade.radio.random.GaussianField;

/**
 * 3GPP TR 37.885's chance that another vehicle blocks the line of sight, and the loss that it adds. A link is clear
 * while a slowly gliding normal variable is below the quantile of that chance, so the state persists and the chance is
 * exact.
 */
public enum VehicleBlocking {
    NONE,
    HIGHWAY,
    URBAN,
    /** Nothing is left to chance: {@link Outlines} finds the vehicles that are really in the way. */
    GEOMETRIC;

    /** The state is independent of its past after the two ends have travelled twice this far together. Our choice. */
    static final double PERSISTENCE_METRES = 200;

    static final double SIGMA_DB = 4;

    private static final double TALL_SIGMA_DB = 4.5;
    private static final double TALL_EXTRA_DB = 4;

    /** 15 lg d, in the natural logarithm, which is faster. */
    private static final double DB_PER_LOG = 15 / Math.log(10);

    /** Beyond this, a clear path has a chance of under 1e-5. */
    static final int TABLE_METRES = 1016;

    private static final class Thresholds {
        static final double[] OF_HIGHWAY = of(HIGHWAY);
        static final double[] OF_URBAN = of(URBAN);

        static double[] of(VehicleBlocking road) {
            return IntStream.range(0, TABLE_METRES)
                    .mapToDouble(metre -> GaussianField.quantile(road.clearChance(metre + 0.5)))
                    .toArray();
        }
    }

    private double clearChance(double d) {
        if (this == URBAN) {
            return Math.min(1, 1.05 * StrictMath.exp(-0.0114 * d));
        }
        return d <= 475 ? Math.min(1, 2.1013e-6 * d * d - 0.002 * d + 1.0193) : Math.max(0, 0.54 - 0.001 * (d - 475));
    }

    boolean blocks(long key, double metres, double travelledMetres) {
        return this != NONE
                && this != GEOMETRIC
                && (metres >= TABLE_METRES
                        || GaussianField.smooth(key, travelledMetres / PERSISTENCE_METRES)
                                > (this == URBAN ? Thresholds.OF_URBAN : Thresholds.OF_HIGHWAY)[(int) metres]);
    }

    static double lossDb(long key, double metres, double travelledMetres, boolean tall) {
        double normal = GaussianField.smooth(key, travelledMetres / PERSISTENCE_METRES);
        return Math.max(0, meanLossDb(metres) + (tall ? TALL_EXTRA_DB + TALL_SIGMA_DB * normal : SIGMA_DB * normal));
    }

    /** The logarithm matters only beyond 541 m. */
    static double meanLossDb(double metres) {
        return 5 + (metres < 500 ? 0 : Math.max(0, DB_PER_LOG * Math.log(metres) - 41));
    }
}
