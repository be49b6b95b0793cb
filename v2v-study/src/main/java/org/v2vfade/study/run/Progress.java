package org.v2vfade.study.run;

/** Hears how much of the work is done. Thread-safe. A method may throw to cancel the run. */
public interface Progress {
    /** Adds to the work, in units. */
    default void plan(long units) {}

    /** Adds to what is done, in units or fractions of one. */
    default void advance(double units) {}

    /** A unit's result is safe in the store. */
    default void stored(Unit unit) {}
}
