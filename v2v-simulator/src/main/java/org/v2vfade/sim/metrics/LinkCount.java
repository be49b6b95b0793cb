package org.v2vfade.sim.metrics;

/**
 * What is counted on directed links. Times are in nanoseconds. A count is stored under its name, so that must not
 * change.
 */
public enum LinkCount {
    ATTEMPTS,
    RECEIVED,
    /** A pair of vehicles that leaves the range and returns makes a new one. */
    LINKS,
    /** The links that received nothing. */
    NEVER_HEARD,
    /** The time for which the links lasted. */
    OBSERVED,
    /** The same for those that received nothing. */
    DEAD_TIME,
    AGE_INTEGRAL,
    /** The time for which the age was over the deadline. */
    BLACKOUT,
    /** The sum over the received messages. */
    LATENCIES
}
