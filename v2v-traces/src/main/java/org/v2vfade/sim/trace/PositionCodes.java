package org.v2vfade.sim.trace;

import java.util.HashSet;
import java.util.Set;
import org.v2vfade.sim.mobility.Position;

/**
 * Finds the positions that stand for "unknown", such as (0, 0) or (-9999, -9999). Such a code is a whole number in both
 * coordinates that vehicles leap to or from but never drive through, or a (0, 0) that lies far from all real places.
 */
final class PositionCodes {
    /** No logger has more codes than this, so more suspects have some other cause. */
    static final int MOST = 4;

    private static final int MOST_REMEMBERED = 10_000;

    /** Further than this from all others, a position of (0, 0) is no place. */
    private static final double STRAY_DEGREES = 1;

    private static final double STRAY_METRES = 1e5;

    private final Set<Double> leapt = new HashSet<>();
    private final Set<Double> driven = new HashSet<>();
    private double nearestToZero = Double.POSITIVE_INFINITY;
    private boolean zeros;

    /** The number that fills both coordinates, or NaN. */
    static double of(Position written) {
        return written.x() == written.y() && written.x() == Math.rint(written.x()) ? written.x() + 0.0 : Double.NaN;
    }

    void see(Position written) {
        if (of(written) == 0) {
            zeros = true;
        } else {
            nearestToZero = Math.min(nearestToZero, Math.max(Math.abs(written.x()), Math.abs(written.y())));
        }
    }

    /**
     * Takes two successive positions of a vehicle as they are written, with the way and the time between them. A move
     * that needs the time for which the first was held proves nothing either way.
     */
    void move(Position from, Position to, double groundMetres, double seconds, double heldSeconds) {
        double beyondReach = groundMetres - Track.SLACK_METRES - Track.FASTEST * seconds;
        if (groundMetres > 0 && (beyondReach <= 0 || beyondReach > Track.FASTEST * heldSeconds)) {
            Set<Double> kind = beyondReach > 0 ? leapt : driven;
            remember(kind, of(from));
            remember(kind, of(to));
        }
    }

    private static void remember(Set<Double> values, double value) {
        if (!Double.isNaN(value) && values.size() < MOST_REMEMBERED) {
            values.add(value);
        }
    }

    Set<Double> found(boolean degrees) {
        Set<Double> codes = new HashSet<>(leapt);
        codes.removeAll(driven);
        if (zeros && Double.isFinite(nearestToZero) && nearestToZero > (degrees ? STRAY_DEGREES : STRAY_METRES)) {
            codes.add(0.0);
        }
        return codes.size() <= MOST ? codes : Set.of();
    }
}
