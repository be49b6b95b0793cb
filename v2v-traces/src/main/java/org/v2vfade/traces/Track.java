package org.v2vfade.traces;

import org.jspecify.annotations.Nullable;
import org.v2vfade.sim.mobility.Leg;
import org.v2vfade.sim.mobility.Position;

/**
 * One vehicle's rows in metres, joined into legs for as long as they follow each other. A speed or a heading that is
 * missing, impossible or in doubt comes from the path.
 */
final class Track {
    private static final double ACCELERATION = 5;

    /** A recorded speed that is higher, or negative, needs the movement to bear it out. */
    private static final double FASTEST_USUAL = 100;

    /** No road's segment is this long, so a position that is held for longer is wrong. */
    private static final double LONGEST_HOLD_METRES = 2000;

    private static final double LEAP = Math.toRadians(15);

    /** As the file wrote it, with the last height that was the vehicle's own, or NaN. */
    Position written;

    private final Reading reading;

    private Stretch stretch;
    private RecentPath path;
    private TraceRow last;
    private double recordedSpeed;
    private double wrongSpeed = Double.NaN;
    private double speed = Double.NaN;
    private double heading;

    // Since the position last changed. A mesoscopic run, or a logger faster than its GPS, holds one for a while.
    private double heldMetres;
    private double heldSeconds;

    Track(TraceRow first, Position written, Reading reading) {
        this.written = written;
        this.reading = reading;
        stretch = new Stretch(first, reading);
        path = new RecentPath(first, reading.survey.noiseMetres);
        last = first;
        recordedSpeed = believedSpeed(first, Double.NaN, Double.NaN, 0);
        heading = believedHeading(first, first);
    }

    TraceRow last() {
        return last;
    }

    void end() {
        stretch.end();
    }

    /**
     * The leg to the next row, or null if that is a teleport. A lane change is a sideways jump, so the distance
     * travelled comes from the speed where the trace has one. The heading is NaN until the vehicle has one.
     */
    @Nullable
    Leg join(TraceRow to, double travelledMetres) {
        TraceRow from = last;
        double seconds = (to.nanos() - from.nanos()) / 1e9;
        double metres = from.position().distanceTo(to.position());
        double sinceMove = heldSeconds + seconds;
        double fromSpeed = recordedSpeed;
        last = to;
        recordedSpeed = believedSpeed(to, fromSpeed, metres / seconds, seconds);
        // The first row has none before it, so it is held against the second.
        fromSpeed = Double.isNaN(speed) && leaps(fromSpeed, recordedSpeed, metres / seconds, seconds)
                ? note(Notes.Kind.WRONG_SPEED, from)
                : fromSpeed;
        double recorded = (fromSpeed + recordedSpeed) / 2;
        boolean known = !Double.isNaN(recorded);
        double reach = known
                ? 2 * heldMetres + seconds * (2 * Math.max(fromSpeed, recordedSpeed) + ACCELERATION * seconds / 2)
                : Places.FASTEST * Math.max(seconds, Math.min(1, sinceMove));
        double fromHeading = heading;
        double toHeading = believedHeading(to, heldSeconds == 0 ? from : to);
        reading.units.move(metres, sinceMove);
        stretch = stretch.add(to, fromSpeed, recordedSpeed, sinceMove);
        hold(metres, seconds, recorded);
        if (metres > Places.SLACK_METRES + reach) {
            speed = note(Notes.Kind.JUMP, to);
            heading = toHeading;
            path = new RecentPath(to, reading.survey.noiseMetres);
            return null;
        }
        double moved = metres / seconds;
        if (!known && metres > FASTEST_USUAL * sinceMove) {
            boolean sidestep = metres > Places.FASTEST * sinceMove;
            note(sidestep ? Notes.Kind.SIDESTEP : Notes.Kind.FAST, to);
            moved = !sidestep ? moved : Double.isNaN(speed) ? 0 : speed;
        }
        path.add(to, moved);
        double firstSpeed = known ? fromSpeed : Double.isNaN(speed) ? moved : speed;
        speed = known ? recordedSpeed : path.speed();
        turn(toHeading, metres > 0 && recorded != 0);
        return new Leg(
                from.vehicle(),
                from.nanos(),
                to.nanos(),
                from.position(),
                to.position(),
                travelledMetres,
                known ? recorded : moved,
                heading,
                new Leg.Dials(firstSpeed, speed, Double.isNaN(fromHeading) ? heading : fromHeading));
    }

    /** A vehicle that stops keeps facing the way that it came, however its fixes jitter. */
    private void turn(double recorded, boolean drives) {
        double direction = Double.isNaN(recorded) && drives ? path.direction() : recorded;
        if (Double.isNaN(heading) && !Double.isNaN(direction)) {
            reading.firstHeadings.put(last.vehicle().number(), direction);
        }
        heading = !Double.isNaN(recorded) || (drives && path.isLongEnough()) ? direction : heading;
    }

    /** Returns NaN. */
    private double note(Notes.Kind kind, TraceRow row) {
        reading.notes.add(kind, row.line());
        return Double.NaN;
    }

    /** Without its sign; NaN if the row has none that can be believed. A wrong value stays wrong in the next rows. */
    private double believedSpeed(TraceRow row, double before, double moved, double seconds) {
        double value = row.speed();
        boolean unusual = value < 0 || value > FASTEST_USUAL;
        boolean wrong = value == wrongSpeed
                || (unusual
                        ? !(Math.abs(Math.abs(value) - moved) <= Math.abs(value) / 4)
                        : leaps(value, before, moved, seconds))
                || (!Double.isNaN(value) && reading.doubtsSpeed(row));
        wrongSpeed = wrong && seconds > 0 && !reading.doubtsSpeed(row) ? value : Double.NaN;
        return wrong ? note(Notes.Kind.WRONG_SPEED, row) : Math.abs(value);
    }

    /** Whether a speed is out of reach of the one in a neighbouring row, with which the move between the two agrees. */
    private static boolean leaps(double speed, double neighbour, double moved, double seconds) {
        double possible = 1 + ACCELERATION * seconds;
        return moved > 0
                && Math.abs(moved - neighbour) <= possible
                && Math.abs(speed - neighbour) > possible
                && Math.abs(speed - moved) > possible;
    }

    /**
     * A heading is a code if it is beyond two turns, or leaps to an end of the circle while the vehicle drives straight
     * on.
     */
    private double believedHeading(TraceRow row, TraceRow from) {
        double value = row.heading();
        boolean atEnd = (value <= 0 && value > -0.02) || value >= 2 * Math.PI;
        boolean code = Math.abs(value) > 4 * Math.PI
                || (atEnd
                        && between(value, heading) > LEAP
                        && !from.position().equals(row.position())
                        && between(from.position().headingTo(row.position()), heading) < between(value, heading) / 9);
        return !Double.isNaN(value) && (code || reading.doubtsHeading(row))
                ? note(Notes.Kind.WRONG_HEADING, row)
                : value;
    }

    private static double between(double one, double other) {
        return Math.abs(Math.IEEEremainder(one - other, 2 * Math.PI));
    }

    private void hold(double metres, double seconds, double recorded) {
        boolean holds = metres == 0 && heldMetres < LONGEST_HOLD_METRES;
        if (!holds
                && (heldMetres > 10
                        || (Double.isNaN(recorded)
                                && heldSeconds > 0
                                && metres > 5 * ACCELERATION * seconds * seconds + 1))) {
            note(Double.isNaN(recorded) ? Notes.Kind.FROZEN : Notes.Kind.HELD, last);
        }
        heldMetres = holds ? heldMetres + (Double.isNaN(recorded) ? 0 : recorded * seconds) : 0;
        heldSeconds = holds ? heldSeconds + seconds : 0;
    }
}
