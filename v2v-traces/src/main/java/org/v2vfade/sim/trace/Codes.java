package org.v2vfade.sim.trace;

import java.util.HashSet;
import java.util.Set;
import org.v2vfade.sim.mobility.Position;

/**
 * Finds the positions and heights that stand for "unknown", such as (0, 0) or -9999. Such a code is a whole number that
 * vehicles leap to or from but never drive through, or that lies far from all real values.
 */
final class Codes {
    /** No logger has more codes than this, so more suspects have some other cause. */
    private static final int MOST = 4;

    private static final int MOST_REMEMBERED = 10_000;

    /** Further than this from all others, a position of (0, 0) is no place. */
    private static final double STRAY_DEGREES = 1;

    private static final double STRAY_METRES = 1e5;

    /** The same for a height of 0. A simulator's metres may hold a drone above flat ground, so they get more room. */
    private static final double STRAY_GPS_HEIGHT = 30;

    private static final double STRAY_HEIGHT = 200;

    private static final double LEAP_METRES = 20;

    private final Set<Double> leapt = new HashSet<>();
    private final Set<Double> driven = new HashSet<>();
    private final Set<Double> leaptHeights = new HashSet<>();
    private final Set<Double> lowHeights = new HashSet<>();
    private double nearestToZero = Double.POSITIVE_INFINITY;
    private double lowestOther = Double.POSITIVE_INFINITY;
    private boolean zeros;

    /** The number that fills both coordinates, or NaN. */
    static double of(Position written) {
        return written.x() == written.y() && written.x() == Math.rint(written.x()) ? written.x() + 0.0 : Double.NaN;
    }

    /** No vehicle is under the Dead Sea's shore, or far above the highest pass. */
    static boolean isNoHeight(double z) {
        return z < -500 || z > 8000;
    }

    private static boolean mayBeHeightCode(double z) {
        return z <= 0 && z == Math.rint(z) && !isNoHeight(z);
    }

    void see(Position written) {
        if (of(written) == 0) {
            zeros = true;
        } else {
            nearestToZero = Math.min(nearestToZero, Math.max(Math.abs(written.x()), Math.abs(written.y())));
        }
        if (mayBeHeightCode(written.z())) {
            remember(lowHeights, written.z() + 0.0);
        } else if (written.z() < lowestOther && !isNoHeight(written.z())) {
            lowestOther = written.z();
        }
    }

    /** Takes two successive positions of a vehicle as they are written, with the way and the time between them. */
    void move(Position from, Position to, double groundMetres, double seconds) {
        if (groundMetres > 0) {
            Set<Double> kind = groundMetres > Track.SLACK_METRES + Track.FASTEST * seconds ? leapt : driven;
            remember(kind, of(from));
            remember(kind, of(to));
        }
        double lower = Math.min(from.z(), to.z());
        if (Math.abs(to.z() - from.z()) > LEAP_METRES + groundMetres && mayBeHeightCode(lower)) {
            remember(leaptHeights, lower + 0.0);
        }
    }

    private static void remember(Set<Double> values, double value) {
        if (!Double.isNaN(value) && values.size() < MOST_REMEMBERED) {
            values.add(value);
        }
    }

    Set<Double> ofPositions(boolean degrees) {
        Set<Double> codes = new HashSet<>(leapt);
        codes.removeAll(driven);
        if (zeros && Double.isFinite(nearestToZero) && nearestToZero > (degrees ? STRAY_DEGREES : STRAY_METRES)) {
            codes.add(0.0);
        }
        return codes.size() <= MOST ? codes : Set.of();
    }

    Set<Double> ofHeights(boolean degrees) {
        boolean stray = Double.isFinite(lowestOther) && lowestOther > (degrees ? STRAY_GPS_HEIGHT : STRAY_HEIGHT);
        Set<Double> codes = stray ? lowHeights : leaptHeights;
        return codes.size() <= MOST ? codes : Set.of();
    }
}
