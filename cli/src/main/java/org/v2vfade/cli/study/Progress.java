package org.v2vfade.cli.study;

/** Hears how much of the work is done. Thread-safe. */
public interface Progress extends AutoCloseable {
    /** Adds to the work, in units. */
    default void plan(long units) {}

    /** Adds to what is done, in units or shares of one. */
    default void advance(double units) {}

    @Override
    default void close() {}
}
