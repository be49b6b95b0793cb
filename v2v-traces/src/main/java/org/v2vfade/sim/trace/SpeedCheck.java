package org.v2vfade.sim.trace;

import org.v2vfade.sim.mobility.Position;

/**
 * Holds one vehicle's recorded speeds against its movement. Loggers write "unknown" as 0, -1, 163.83 and much else, so
 * no value is special here: a speed is believed unless the positions contradict it.
 */
final class SpeedCheck {
    /** A recorded speed that is higher, or negative, needs the movement to bear it out. */
    private static final double FASTEST_USUAL = 100;

    /** How far a parked receiver's fixes may wander. */
    static final double JITTER_METRES = 10;

    /** A stretch has at least so many moves, so that one jump among them decides nothing. */
    private static final int MOVES = 3;

    private final Oddities oddities;
    private double believed;
    private double disbelieved = Double.NaN;

    /** Since when the recorded speed has been the same. A code for "unknown" fills such a run of rows. */
    private long sameSinceNanos;

    private Stretch stretch;

    /** Some successive rows, over which the two distances are compared. */
    private static final class Stretch {
        final Position start;
        final long sinceNanos;
        int moves;
        double pathMetres;
        double longestMove;
        double recordedMetres;
        /** How far the vehicle could have strayed from its straight lines unseen. */
        double unseenMetres;

        Stretch(Position start, long sinceNanos) {
            this.start = start;
            this.sinceNanos = sinceNanos;
        }
    }

    SpeedCheck(TraceRow first, Oddities oddities) {
        this.oddities = oddities;
        believed = isUsual(first.speed()) ? first.speed() : Double.NaN;
        sameSinceNanos = first.nanos();
        stretch = new Stretch(first.position(), sameSinceNanos);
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
        extend(to, metres, seconds, (before + believed) / 2);
    }

    /** Whether one row shows it: the speed is unusual, or it leaps while the vehicle goes on as it did. */
    private boolean isWrongAtOnce(double speed, double moved, double seconds) {
        if (!isUsual(speed)) {
            return Math.abs(Math.abs(speed) - moved) > Math.abs(speed) / 4;
        }
        double possible = 1 + Track.ACCELERATION * seconds;
        return moved > 0
                && Math.abs(moved - believed) <= possible
                && Math.abs(speed - believed) > possible
                && Math.abs(speed - moved) > possible;
    }

    private void extend(TraceRow to, double metres, double seconds, double recorded) {
        stretch.moves += metres > 0 ? 1 : 0;
        stretch.pathMetres += metres;
        stretch.longestMove = Math.max(stretch.longestMove, metres);
        stretch.recordedMetres += recorded * seconds;
        stretch.unseenMetres += Track.ACCELERATION * seconds * seconds / 2;
        double surelyMoved = stretch.start.distanceTo(to.position()) - stretch.longestMove;
        boolean complete =
                metres > 0 && stretch.moves >= MOVES && Math.max(surelyMoved, stretch.recordedMetres) > JITTER_METRES;
        if (complete
                && (surelyMoved > 1.5 * stretch.recordedMetres
                        || stretch.recordedMetres > 2 * stretch.pathMetres + stretch.unseenMetres + JITTER_METRES)) {
            oddities.doubts.speeds.add(to.vehicle().number(), stretch.sinceNanos, to.nanos());
        }
        if (complete || Double.isNaN(recorded)) {
            stretch = new Stretch(to.position(), sameSinceNanos);
        }
    }

    /**
     * Takes note of a row whose speed a first reading has found wrong. The same value is wrong in the next rows too.
     */
    void disbelieve(TraceRow row) {
        disbelieved = row.speed();
        believed = Double.NaN;
    }
}
