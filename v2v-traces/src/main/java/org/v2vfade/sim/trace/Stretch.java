package org.v2vfade.sim.trace;

import org.v2vfade.sim.mobility.Position;

/** Some successive rows of a vehicle, over which its movement is compared with the way that its speeds imply. */
final class Stretch {
    /** How long a stretch is, and by what factor the recorded speeds may be too high over it. */
    enum Scale {
        /** It finds a few rows with a code. It has three moves, so that one jump among them decides nothing. */
        SHORT(3, SpeedCheck.JITTER_METRES, 2),
        /** It finds one vehicle whose speeds are in another unit, which jitter would hide over a short way. */
        LONG(12, 10 * SpeedCheck.JITTER_METRES, 1.5);

        private final int moves;
        private final double metres;
        private final double tooHigh;

        Scale(int moves, double metres, double tooHigh) {
            this.moves = moves;
            this.metres = metres;
            this.tooHigh = tooHigh;
        }
    }

    private static final double TOO_LOW = 1.5;

    /**
     * A mesoscopic simulation holds a position for longer, while its vehicle queues, and its speeds are all we have.
     */
    private static final double LONGEST_GPS_HOLD_SECONDS = 2;

    private final Scale scale;
    private final Spans doubted;
    private Position start;
    private long sinceNanos;
    private boolean wasWrong;
    private double heldSeconds;
    private int moves;
    private double pathMetres;
    private double longestMove;
    private double recordedMetres;

    /** How far the vehicle could have strayed from its straight lines unseen. */
    private double unseenMetres;

    Stretch(Scale scale, TraceRow first, Spans doubted) {
        this.scale = scale;
        this.doubted = doubted;
        start = first.position();
        sinceNanos = first.nanos();
    }

    /**
     * Takes the move to a row, and doubts the rows of a stretch that contradicts its speeds.
     *
     * @param recorded the mean of the speeds at the move's two ends, or NaN
     * @param sameSinceNanos since when the recorded speed has been the same, as a code's is
     */
    void extend(TraceRow to, double metres, double seconds, double recorded, long sameSinceNanos) {
        moves += metres > 0 ? 1 : 0;
        pathMetres += metres;
        longestMove = Math.max(longestMove, metres);
        recordedMetres += recorded * seconds;
        unseenMetres += Track.ACCELERATION * seconds * seconds / 2;
        heldSeconds = metres > 0 ? 0 : heldSeconds + seconds;
        unseenMetres += heldSeconds > LONGEST_GPS_HOLD_SECONDS ? recorded * seconds : 0;
        double surelyMoved = start.distanceTo(to.position()) - longestMove;
        boolean complete = metres > 0 && moves >= scale.moves && Math.max(surelyMoved, recordedMetres) > scale.metres;
        boolean wrong = complete
                && (surelyMoved > TOO_LOW * recordedMetres
                        || recordedMetres > scale.tooHigh * pathMetres + unseenMetres + SpeedCheck.JITTER_METRES);
        // A unit does not change, so it stays in doubt until a whole stretch has borne it out.
        if (wrong || (scale == Scale.LONG && wasWrong && !complete)) {
            doubted.add(to.vehicle().number(), sinceNanos, to.nanos());
        }
        if (complete || Double.isNaN(recorded)) {
            wasWrong = wrong;
            restart(to.position(), sameSinceNanos);
        }
    }

    private void restart(Position at, long nanos) {
        start = at;
        sinceNanos = nanos;
        moves = 0;
        pathMetres = 0;
        longestMove = 0;
        recordedMetres = 0;
        unseenMetres = 0;
    }
}
