package org.v2vfade.sim.scenario;

/**
 * What each sender broadcasts.
 *
 * @param intervalNanos the time between messages; with {@code cam}, between checks of whether one is due
 * @param deadlineNanos a link whose news is older is blacked out
 * @param jitterNanos each message is generated late by a uniform draw up to this
 */
public record Traffic(int frameBytes, long intervalNanos, boolean cam, long deadlineNanos, long jitterNanos) {
    /** A CAM is due once its sender has moved further than this. */
    public static final double CAM_METRES = 4;

    /** One is due after so many checks in any case. */
    public static final int CAM_LONGEST_CHECKS = 10;

    /** ETSI EN 302 637-2 checks so often whether a CAM is due. */
    public static final long CAM_CHECK_NANOS = 100_000_000;

    public Traffic {
        if (intervalNanos <= 0) {
            throw new IllegalArgumentException("the interval must be positive, not " + intervalNanos + " ns");
        }
    }

    /** How many intervals lie between two messages of a sender that keeps its speed and its heading. */
    public double steadyIntervals(double speed) {
        return cam ? Math.min(CAM_LONGEST_CHECKS, Math.floor(CAM_METRES / (0.1 * speed)) + 1) : 1;
    }
}
