package org.v2vfade.sim.trace;

/**
 * Holds one vehicle's recorded speeds against its movement. Loggers write "unknown" as 0, -1, 163.83 and much else, so
 * no value is special here: a speed is believed unless the positions contradict it.
 */
final class SpeedCheck {
    /** A recorded speed that is higher, or negative, needs the movement to bear it out. */
    static final double FASTEST_USUAL = 100;

    /** How far a parked receiver's fixes may wander. */
    static final double JITTER_METRES = 10;

    private final Oddities oddities;
    private double believed;
    private double disbelieved = Double.NaN;

    /** Since when the recorded speed has been the same. A code for "unknown" fills such a run of rows. */
    private long sameSinceNanos;

    private final Stretch shortStretch;
    private final Stretch longStretch;
    private boolean atFirstRow = true;

    SpeedCheck(TraceRow first, Oddities oddities) {
        this.oddities = oddities;
        believed = isUsual(first.speed()) ? first.speed() : Double.NaN;
        sameSinceNanos = first.nanos();
        shortStretch = new Stretch(Stretch.Scale.SHORT, first, oddities.doubts.speeds);
        longStretch = new Stretch(Stretch.Scale.LONG, first, oddities.doubts.speeds);
    }

    private static boolean isUsual(double speed) {
        return speed >= 0 && speed <= FASTEST_USUAL;
    }

    /** The speed in the latest row, without its sign; NaN if it has none that can be believed. */
    double speed() {
        return believed;
    }

    /** Takes the next row. */
    void add(TraceRow from, TraceRow to) {
        double seconds = (to.nanos() - from.nanos()) / 1e9;
        double metres = from.position().distanceTo(to.position());
        double before = believed;
        boolean wrong = to.speed() == disbelieved || isWrongAtOnce(to.speed(), metres / seconds, seconds);
        disbelieved = wrong ? to.speed() : Double.NaN;
        believed = wrong ? Double.NaN : Math.abs(to.speed());
        if (wrong) {
            oddities.note(Oddities.Kind.WRONG_SPEED, to.line());
        }
        sameSinceNanos = to.speed() == from.speed() ? sameSinceNanos : to.nanos();
        // The first row has none before it, so it is held against the second.
        if (atFirstRow && leaps(before, believed, metres / seconds, seconds)) {
            oddities.doubts.speeds.add(from.vehicle().number(), from.nanos(), from.nanos());
        }
        atFirstRow = false;
        shortStretch.extend(to, metres, seconds, (before + believed) / 2, sameSinceNanos);
        longStretch.extend(to, metres, seconds, (before + believed) / 2, sameSinceNanos);
    }

    /** Whether one row shows it: the speed is unusual, or it leaps while the vehicle goes on as it did. */
    private boolean isWrongAtOnce(double speed, double moved, double seconds) {
        if (!isUsual(speed)) {
            return Math.abs(Math.abs(speed) - moved) > Math.abs(speed) / 4;
        }
        return leaps(speed, believed, moved, seconds);
    }

    /** Whether a speed is out of reach of the one in a neighbouring row, with which the move between the two agrees. */
    private static boolean leaps(double speed, double neighbour, double moved, double seconds) {
        double possible = 1 + Track.ACCELERATION * seconds;
        return moved > 0
                && Math.abs(moved - neighbour) <= possible
                && Math.abs(speed - neighbour) > possible
                && Math.abs(speed - moved) > possible;
    }

    /**
     * Takes note of a row whose speed a first reading has found wrong. The same value is wrong in the next rows too.
     */
    void disbelieve(TraceRow row) {
        disbelieved = row.speed();
        believed = Double.NaN;
    }
}
