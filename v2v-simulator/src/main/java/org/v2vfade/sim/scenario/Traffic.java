package org.v2vfade.sim.scenario;

/** What each sender broadcasts. */
public record Traffic(int frameBytes, long intervalNanos) {
    public Traffic {
        if (intervalNanos <= 0) {
            throw new IllegalArgumentException("the interval must be positive, not " + intervalNanos + " ns");
        }
    }
}
