package org.v2vfade.traces;

import com.carrotsearch.hppc.LongDoubleHashMap;
import org.v2vfade.sim.mobility.Position;

/** Fills in the heights that are missing: a vehicle keeps its last, and with none it stands on the ground. */
final class Heights {
    /** A drone may fly this far above a simulator's ground. In a GPS log, 0 needs less to be a code. */
    private static final double STRAY_METRES = 200;

    private static final double STRAY_GPS_METRES = 30;
    private static final double LEAP_METRES = 20;
    private static final double STEEPEST = 0.12;

    private final RowSurvey survey;
    private final double usualGround;

    /** The lowest height in each square of about 200 m. */
    private final LongDoubleHashMap ground = new LongDoubleHashMap();

    Heights(RowSurvey survey) {
        this.survey = survey;
        // With most vehicles at 0, the others are in the air.
        boolean flat = mayBeCode(survey.middle.z());
        survey.heights.stream().filter(unused -> !flat).forEach(this::note);
        usualGround = flat ? 0 : RowSurvey.quantile(survey.heights.stream().mapToDouble(Position::z), 0.25);
    }

    /** No road lies under the Dead Sea's shore or above the highest pass. A BSM's codes are -409.6 and 6143.9 m. */
    static boolean isPossible(double z) {
        return z > -400 && z < 6000;
    }

    static boolean mayBeCode(double z) {
        return z == 0 || z == -1;
    }

    /** Whether a missing height is worth a warning. */
    boolean matter() {
        return !survey.heights.isEmpty() || !ground.isEmpty();
    }

    /** Takes a written position, and the last height that its vehicle had of its own, or NaN. */
    boolean isMissing(Position written, double last) {
        double z = written.z();
        boolean far = Double.isNaN(last)
                ? Math.abs(z - survey.middle.z()) > (survey.degrees ? STRAY_GPS_METRES : STRAY_METRES)
                : Math.abs(z - last) > LEAP_METRES;
        if (isPossible(z) && !mayBeCode(z) && usualGround != 0) {
            note(written);
        }
        return !isPossible(z) || (mayBeCode(z) && far);
    }

    double groundAt(Position written) {
        return ground.isEmpty() ? usualGround : ground.getOrDefault(square(written), usualGround);
    }

    /** The ground is known only in steps, and a vehicle climbs them no more steeply than a road does. */
    static Position climb(Position from, Position to) {
        double most = from.z() == to.z() ? 0 : STEEPEST * Math.hypot(to.x() - from.x(), to.y() - from.y());
        return new Position(to.x(), to.y(), Math.max(from.z() - most, Math.min(from.z() + most, to.z())));
    }

    private void note(Position written) {
        ground.put(square(written), Math.min(written.z(), ground.getOrDefault(square(written), written.z())));
    }

    private long square(Position written) {
        double side = survey.degrees ? 0.002 : 200;
        return (Math.round(written.x() / side) << 32) + Math.round(written.y() / side);
    }
}
