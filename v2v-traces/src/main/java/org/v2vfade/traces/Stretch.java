package org.v2vfade.traces;

/**
 * Holds one vehicle's recorded speeds and headings against its path, over stretches so long that rounding, jitter and a
 * lane change decide nothing. No value is special here, as loggers write "unknown" in many ways.
 */
final class Stretch {
    private static final double METRES = 20;

    /** So that one jump across a junction can be left out. */
    private static final int MOVES = 3;

    /** A speed may be off by a fifth, and by this much over the stretch. */
    private static final double SLACK_METRES = 3;

    /** In a longer time between two new positions, a vehicle may have cut a corner, or stopped and gone on. */
    private static final double DENSE_SECONDS = 2.5;

    /** A vehicle that is slower than this may be reversing. */
    private static final double DRIVING = 2;

    private final Reading reading;
    private final TraceRow start;
    private TraceRow last;
    private boolean wrongSpeeds;
    private boolean wrongHeadings;
    private int moves;
    private double path;
    private double longestMove;
    private double longestHold;

    // The way that the recorded speeds imply lies between these.
    private double least;
    private double most;

    // The recorded headings, each as long as its move.
    private double east;
    private double north;

    Stretch(TraceRow first, Reading reading) {
        this.reading = reading;
        start = first;
        last = first;
    }

    /**
     * Takes the next row, the speeds at both ends of the move to it, and the seconds since the position last changed.
     * Returns the stretch that goes on from there.
     */
    Stretch add(TraceRow to, double fromSpeed, double toSpeed, double heldSeconds) {
        double seconds = (to.nanos() - last.nanos()) / 1e9;
        double metres = last.position().distanceTo(to.position());
        moves += metres > 0 ? 1 : 0;
        path += metres;
        longestMove = Math.max(longestMove, metres);
        longestHold = Math.max(longestHold, heldSeconds);
        least += Math.min(fromSpeed, toSpeed) * seconds;
        most += Math.max(fromSpeed, toSpeed) * seconds;
        east += metres * Math.sin(to.heading());
        north += metres * Math.cos(to.heading());
        last = to;
        if (metres > 0
                && moves >= MOVES
                && (least > METRES || (path > METRES && start.position().distanceTo(to.position()) > METRES / 2))) {
            judge(true);
            Stretch next = new Stretch(to, reading);
            next.wrongSpeeds = wrongSpeeds;
            next.wrongHeadings = wrongHeadings;
            return next;
        }
        return this;
    }

    /** What is left at the end of a track is too short to judge, and shares the verdict on the stretch before. */
    void end() {
        judge(false);
    }

    private void judge(boolean whole) {
        double chord = start.position().distanceTo(last.position());
        boolean dense = longestHold <= DENSE_SECONDS;
        double surely = moves < 2 ? chord : (chord - longestMove) * moves / (moves - 1);
        if (most > 0 && Math.max(chord, least) > SLACK_METRES) {
            reading.units.compare(surely > most ? chord / most : Math.min(1, path / least), dense);
        }
        if (whole) {
            wrongSpeeds = dense
                    && (surely > UnitCheck.OFF * most + SLACK_METRES || least > UnitCheck.OFF * path + SLACK_METRES);
            double along = Math.cos(Math.atan2(east, north) - start.position().headingTo(last.position()));
            boolean slow = path < DRIVING * 1e-9 * (double) (last.nanos() - start.nanos());
            wrongHeadings = dense && surely > path / 2 && (slow ? Math.abs(along) : along) < Math.sqrt(0.5);
        }
        reading.wrongSpeeds.add(last.vehicle().number(), start.nanos(), last.nanos(), wrongSpeeds);
        reading.wrongHeadings.add(last.vehicle().number(), start.nanos(), last.nanos(), wrongHeadings);
    }
}
