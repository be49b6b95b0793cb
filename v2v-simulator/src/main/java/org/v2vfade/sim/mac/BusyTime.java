package org.v2vfade.sim.mac;

/**
 * Adds up the time for which something is so. A run starts with no frame on the air, so a frame that is on it at the
 * end counts in full to make up for that; what starts later does not.
 */
final class BusyTime {
    private final long endNanos;
    private final long lastNanos;
    private boolean counts;
    private long sinceNanos;
    private long nanos;

    BusyTime(long endNanos, long airtimeNanos) {
        this.endNanos = endNanos;
        lastNanos = endNanos + airtimeNanos;
    }

    /** It has just become so, or ceased to be. */
    void set(boolean on, long now) {
        count(now);
        counts = on && now < endNanos;
    }

    /** The time since the last call. */
    long take(long now) {
        count(now);
        long taken = nanos;
        nanos = 0;
        return taken;
    }

    private void count(long now) {
        long until = Math.min(now, lastNanos);
        nanos += counts ? until - sinceNanos : 0;
        sinceNanos = until;
    }
}
