package org.v2vfade.sim.metrics;

/** What became of one packet at one receiver. A loss has the first of these causes that applies. */
public enum Fate {
    RECEIVED,
    /** The next message replaced it before it got on the air. */
    DROPPED,
    /** It would have been lost on an empty channel too. */
    WEAK,
    /** The receiver was sending, or locked on to another frame, when it began. */
    BUSY,
    /** Interference kept the receiver from locking on to it or from decoding it, or a later frame took the lock. */
    COLLISION;

    /** Its place in an array of counts. Format 5 stores the counts by distance in this order. */
    @SuppressWarnings("EnumOrdinal") // An array, as it is counted into at every attempt.
    public int index() {
        return ordinal();
    }
}
