package org.v2vfade.sim.trace;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeMap;

/**
 * Finds the heights that stand for "unknown", such as 0 or a BSM's -409.6 m. Such a code is one exact value that lies
 * far from all others, or a whole number up to 0 that vehicles leap to.
 */
final class HeightCodes {
    private static final double BAND_METRES = 10;

    /** A drone may fly this far above the road. */
    private static final double STRAY_METRES = 200;

    /** A GPS log has no ground at exactly 0, as a simulator has, so there such a number needs less to be a code. */
    private static final double STRAY_GPS_METRES = 30;

    private static final double LEAP_METRES = 20;

    private final TreeMap<Long, DoubleSummaryStatistics> bands = new TreeMap<>();
    private final Set<Double> leapt = new HashSet<>();

    /** No vehicle is under the Dead Sea's shore, or far above the highest pass. */
    static boolean isNoHeight(double z) {
        return z < -500 || z > 8000;
    }

    private static boolean isUsualCode(double z) {
        return z <= 0 && z == Math.rint(z) && !isNoHeight(z);
    }

    void see(double z) {
        if (!Double.isNaN(z) && !isNoHeight(z)) {
            // The usual codes are whole numbers, and each has a band of its own.
            long band = isUsualCode(z) ? Long.MIN_VALUE - (long) z : (long) Math.floor(z / BAND_METRES);
            bands.computeIfAbsent(band, unused -> new DoubleSummaryStatistics()).accept(z + 0.0);
        }
    }

    /** Takes two successive heights of a vehicle, and the way over the ground between them. */
    void move(double from, double to, double groundMetres) {
        double lower = Math.min(from, to);
        if (Math.abs(to - from) > LEAP_METRES + groundMetres && isUsualCode(lower)) {
            leapt.add(lower + 0.0);
        }
    }

    Set<Double> found(boolean degrees) {
        List<DoubleSummaryStatistics> strays = new ArrayList<>(bands.values());
        strays.removeIf(band -> !isStray(band, degrees));
        if (strays.size() == bands.size()) {
            // On flat ground the real height is one exact value too.
            strays.stream()
                    .max(Comparator.<DoubleSummaryStatistics, Boolean>comparing(band -> !isUsualCode(band.getMin()))
                            .thenComparingLong(DoubleSummaryStatistics::getCount))
                    .ifPresent(strays::remove);
        }
        Set<Double> codes = new HashSet<>(leapt);
        strays.forEach(band -> codes.add(band.getMin()));
        return codes.size() <= PositionCodes.MOST ? codes : Set.of();
    }

    private boolean isStray(DoubleSummaryStatistics band, boolean degrees) {
        double z = band.getMin();
        double room = degrees && isUsualCode(z) ? STRAY_GPS_METRES : STRAY_METRES;
        // One log may have two codes, such as 0 and -1, and neither bears the other out.
        return z == band.getMax()
                && bands.values().stream()
                        .filter(other -> !other.equals(band) && !(isUsualCode(z) && isCodeBand(other)))
                        .allMatch(other -> other.getMin() > z + room || other.getMax() < z - room);
    }

    private static boolean isCodeBand(DoubleSummaryStatistics band) {
        return band.getMin() == band.getMax() && isUsualCode(band.getMin());
    }
}
