package org.v2vfade.sim.run;

import org.jspecify.annotations.Nullable;
import org.v2vfade.radio.random.Draws;
import org.v2vfade.sim.mobility.Position;
import org.v2vfade.sim.scenario.Traffic;

/** When a cooperative awareness message is due, by ETSI EN 302 637-2. Ask it every 100 ms. */
final class CamRules {
    private static final int LONGEST_CHECKS = Traffic.CAM_LONGEST_CHECKS;
    private static final int REPEATS = 3;

    private static final double SPEED = 0.5;
    private static final double RADIANS = Math.toRadians(4);

    /** A vehicle that has moved exactly 4 m has not moved over 4 m, however its position was rounded. */
    private static final double ROUNDING = 1e-6;

    private int intervalChecks = LONGEST_CHECKS;
    private int elapsedChecks;
    private int repeats;
    private @Nullable Position lastPosition;
    private double lastSpeed;
    private double lastHeading;

    /** The first message waits a random share of the checks between two, or vehicles would all send in step. */
    CamRules(long seed, long sender, double steadyChecks) {

        elapsedChecks =
                LONGEST_CHECKS - 1 - (int) (Draws.uniform(Draws.key(seed, Draws.CAM_START), sender) * steadyChecks);
    }

    boolean due(Position position, double speed, double heading) {
        elapsedChecks++;
        boolean changed = lastPosition != null
                && (lastPosition.distanceTo(position) > Traffic.CAM_METRES + ROUNDING
                        || Math.abs(speed - lastSpeed) > SPEED + ROUNDING
                        || Math.abs(Math.IEEEremainder(heading - lastHeading, 2 * Math.PI)) > RADIANS + ROUNDING);
        if (changed) {
            intervalChecks = elapsedChecks;
            repeats = 0;
        } else if (elapsedChecks < intervalChecks) {
            return false;
        } else if (++repeats >= REPEATS) {
            intervalChecks = LONGEST_CHECKS;
        }
        elapsedChecks = 0;
        lastPosition = position;
        lastSpeed = speed;
        lastHeading = heading;
        return true;
    }
}
