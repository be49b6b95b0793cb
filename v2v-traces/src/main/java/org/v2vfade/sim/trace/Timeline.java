package org.v2vfade.sim.trace;

/**
 * What a first reading has shown of a table's clock.
 *
 * @param setNanos an earlier time is that of a clock that had not been set yet
 * @param startNanos where the log starts, if its clock runs over and begins again at 0; otherwise 0
 * @param periodNanos the time at which it does so
 */
record Timeline(long setNanos, long startNanos, long periodNanos) {
    static final Timeline PLAIN = new Timeline(0, 0, 0);

    long unwrap(long nanos) {
        return nanos < startNanos ? nanos + periodNanos : nanos;
    }
}
