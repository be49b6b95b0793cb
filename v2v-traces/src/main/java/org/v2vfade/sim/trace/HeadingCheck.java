package org.v2vfade.sim.trace;

/** Holds one vehicle's recorded headings against the direction in which it moves. */
final class HeadingCheck {
    /** Over a shorter way, jitter and lane changes decide the direction. */
    private static final double METRES = 5;

    /** In a longer time, the vehicle may have turned and turned back. */
    private static final long NANOS = 5_000_000_000L;

    private static final double TOLERANCE = Math.toRadians(45);

    /** A reversing or wandering vehicle is slower than this. */
    private static final double DRIVING = 2;

    private final Doubts doubts;
    private TraceRow anchor;
    private long sameSinceNanos;
    private long wrongSinceNanos = -1;

    HeadingCheck(TraceRow first, Doubts doubts) {
        this.doubts = doubts;
        anchor = first;
        sameSinceNanos = first.nanos();
    }

    /** Takes the next row. It takes two wrong stretches in a row to doubt them. */
    void add(TraceRow from, TraceRow to, double speed) {
        sameSinceNanos = to.heading() == from.heading() ? sameSinceNanos : to.nanos();
        if (Double.isNaN(to.heading()) || speed < DRIVING || to.nanos() - anchor.nanos() > NANOS) {
            anchor = to;
        } else if (anchor.position().distanceTo(to.position()) >= METRES) {
            double direction = anchor.position().headingTo(to.position());
            boolean wrong = isOff(anchor.heading(), direction) && isOff(to.heading(), direction);
            doubts.comparedHeading(wrong);
            if (!wrong) {
                wrongSinceNanos = -1;
            } else if (wrongSinceNanos < 0) {
                wrongSinceNanos = Math.min(sameSinceNanos, anchor.nanos());
            } else {
                doubts.headings.add(to.vehicle().number(), wrongSinceNanos, to.nanos());
            }
            anchor = to;
        }
    }

    private static boolean isOff(double heading, double direction) {
        return Math.abs(Math.IEEEremainder(heading - direction, 2 * Math.PI)) > TOLERANCE;
    }
}
