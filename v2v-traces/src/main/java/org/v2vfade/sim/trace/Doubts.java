package org.v2vfade.sim.trace;

/**
 * The recorded speeds and headings that a first reading has found to contradict their vehicles' movement. The next
 * reading takes them from the positions instead.
 */
final class Doubts {
    /** If this share of all headings is wrong, the column has another unit or origin, and the rest agree by chance. */
    private static final double WRONG_COLUMN = 0.25;

    private static final int FEW = 3;

    final Spans speeds = new Spans();
    final Spans headings = new Spans();
    private long headingsCompared;
    private long headingsWrong;

    void comparedHeading(boolean wrong) {
        headingsCompared++;
        headingsWrong += wrong ? 1 : 0;
    }

    boolean doubtsHeading(TraceRow row) {
        return doubtsAllHeadings() || headings.holds(row);
    }

    private boolean doubtsAllHeadings() {
        return headingsWrong >= FEW && headingsWrong > WRONG_COLUMN * headingsCompared;
    }

    boolean isEmpty() {
        return speeds.isEmpty() && headings.isEmpty() && !doubtsAllHeadings();
    }
}
