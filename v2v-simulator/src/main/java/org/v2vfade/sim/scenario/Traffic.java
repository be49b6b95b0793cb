package org.v2vfade.sim.scenario;

/**
 * What each sender broadcasts.
 *
 * @param intervalNanos the time between messages; with {@code cam}, between checks of whether one is due
 */
public record Traffic(int frameBytes, long intervalNanos, boolean cam) {
    public Traffic {
        if (intervalNanos <= 0) {
            throw new IllegalArgumentException("the interval must be positive, not " + intervalNanos + " ns");
        }
    }

    /** Cooperative awareness messages, by ETSI EN 302 637-2. */
    public static Traffic cam(int frameBytes) {
        return new Traffic(frameBytes, 100_000_000, true);
    }
}
