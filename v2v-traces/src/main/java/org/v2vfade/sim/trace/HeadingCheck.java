package org.v2vfade.sim.trace;

/** Holds one vehicle's recorded headings against the direction in which it moves. */
final class HeadingCheck {
    /** Over a shorter way, jitter and lane changes decide the direction. */
    private static final double METRES = 5;

    /** In a longer time, the vehicle may have turned and turned back. */
    private static final double SECONDS = 5;

    private static final double TOLERANCE = Math.toRadians(45);

    /** A smaller change from one row to the next may be noise. */
    private static final double LEAP = Math.toRadians(15);

    /** A vehicle that is slower than this may be reversing. */
    private static final double DRIVING = 2;

    private final Doubts doubts;
    private TraceRow anchor;
    private double sameHeading;
    private long sameSinceNanos;
    private long wrongSinceNanos = -1;

    /** The last heading that did not leap. */
    private double steady;

    /** The direction of the move to the latest row. */
    private double arrival = Double.NaN;

    private boolean stood;

    HeadingCheck(TraceRow first, Doubts doubts) {
        this.doubts = doubts;
        anchor = first;
        sameSinceNanos = first.nanos();
        sameHeading = first.heading();
        steady = first.heading();
    }

    /** Takes the next row. */
    void add(TraceRow from, TraceRow to, double speed) {
        checkLeap(from, to);
        checkStretch(to, speed);
    }

    /**
     * Doubts a heading that leaps to a code while the vehicle goes on as it did, both into its row and out of it. A
     * code is at an end of the circle or beyond it, as 0, -1 and 360.1 are. SUMO's real headings leap too.
     */
    private void checkLeap(TraceRow row, TraceRow next) {
        boolean stands = row.position().equals(next.position());
        double departure = stands ? steady : row.position().headingTo(next.position());
        double leap = between(row.heading(), steady);
        boolean goesOn =
                stands == stood && between(arrival, steady) < leap / 3 && between(departure, steady) < leap / 3;
        if (leap > LEAP && goesOn && (row.heading() <= 0 || row.heading() >= 2 * Math.PI)) {
            doubts.headings.add(row.vehicle().number(), row.nanos(), row.nanos());
            steady = departure;
        } else if (!Double.isNaN(row.heading())) {
            steady = row.heading();
        }
        arrival = stands ? steady : departure;
        stood = stands;
    }

    /** It takes two wrong stretches in a row to doubt them. */
    private void checkStretch(TraceRow to, double speed) {
        sameSinceNanos = to.heading() == sameHeading ? sameSinceNanos : to.nanos();
        sameHeading = to.heading();
        if (Double.isNaN(to.heading()) || speed < METRES / SECONDS || to.nanos() - anchor.nanos() > SECONDS * 1e9) {
            anchor = to;
        } else if (anchor.position().distanceTo(to.position()) >= METRES) {
            double direction = anchor.position().headingTo(to.position());
            boolean wrong = isOff(to, direction) && (speed >= DRIVING || isOff(to, direction + Math.PI));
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

    /** Whether the headings at both ends of the stretch are. */
    private boolean isOff(TraceRow to, double direction) {
        return between(anchor.heading(), direction) > TOLERANCE && between(to.heading(), direction) > TOLERANCE;
    }

    private static double between(double one, double other) {
        return Math.abs(Math.IEEEremainder(one - other, 2 * Math.PI));
    }
}
