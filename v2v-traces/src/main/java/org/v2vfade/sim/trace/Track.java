package org.v2vfade.sim.trace;

import org.jspecify.annotations.Nullable;
import org.v2vfade.sim.mobility.Leg;
import org.v2vfade.sim.mobility.Position;

/**
 * One vehicle's rows in metres, joined into legs for as long as they follow each other. Here each row is held against
 * the vehicle's own motion.
 */
final class Track {
    /** Nothing on a road is faster. */
    static final double FASTEST = 200;

    /** A lane change, or a short cut across a junction. */
    static final double SLACK_METRES = 30;

    static final double ACCELERATION = 5;

    /** No road's segment is this long, so a position that is held for longer is wrong. */
    private static final double LONGEST_HOLD_METRES = 2000;

    private final Oddities oddities;
    private final Doubts doubts;
    private final SpeedCheck speeds;
    private final HeadingCheck headings;
    private TraceRow last;
    private Position lastWritten;
    private double heading;
    private double speed = Double.NaN;

    // Since the position last changed. A mesoscopic run, or a logger faster than its GPS, holds one for a while.
    private double heldMetres;
    private double heldSeconds;

    // Since the movement was last compared with the recorded speeds.
    private Position anchor;
    private double recordedMetres;

    /** The doubts are those of an earlier reading. This reading's go into the oddities. */
    Track(TraceRow first, Position written, Oddities oddities, Doubts doubts) {
        this.oddities = oddities;
        this.doubts = doubts;
        speeds = new SpeedCheck(first, oddities);
        if (doubts.speeds.holds(first)) {
            speeds.disbelieve(first);
            oddities.note(Oddities.Kind.WRONG_SPEED, first.line());
        }
        headings = new HeadingCheck(first, oddities.doubts);
        last = first;
        lastWritten = written;
        heading = believedHeading(first);
        anchor = first.position();
    }

    TraceRow last() {
        return last;
    }

    /**
     * The leg to the next row, or null if that is a teleport. A lane change is a sideways jump, so the distance
     * travelled comes from the speed where the trace has one.
     */
    @Nullable
    Leg join(TraceRow to, Position written, double travelledMetres) {
        TraceRow from = last;
        double seconds = (to.nanos() - from.nanos()) / 1e9;
        double metres = from.position().distanceTo(to.position());
        double fromSpeed = speeds.speed();
        check(from, to, written, seconds);
        double recorded = (fromSpeed + speeds.speed()) / 2;
        boolean known = !Double.isNaN(recorded);
        double reach = known
                ? 2 * heldMetres + seconds * (2 * Math.max(fromSpeed, speeds.speed()) + ACCELERATION * seconds / 2)
                : FASTEST * Math.max(seconds, Math.min(1, heldSeconds + seconds));
        double sinceMove = heldSeconds + seconds;
        boolean sidestep = metres > FASTEST * sinceMove;
        oddities.units.move(metres, sinceMove);
        hold(metres, seconds, recorded);
        double toHeading = believedHeading(to);
        if (metres > SLACK_METRES + reach) {
            oddities.note(Oddities.Kind.JUMP, to.line());
            heading = toHeading;
            speed = Double.NaN;
            return null;
        }
        double moved = metres / seconds;
        if (sidestep && !known) {
            oddities.note(Oddities.Kind.SIDESTEP, to.line());
            moved = Double.isNaN(speed) ? 0 : speed;
        }
        if (!known && metres > SpeedCheck.FASTEST_USUAL * sinceMove && !sidestep) {
            oddities.note(Oddities.Kind.FAST, to.line());
        }
        double firstSpeed = known ? fromSpeed : Double.isNaN(speed) ? moved : speed;
        double firstHeading = heading;
        speed = known ? speeds.speed() : moved;
        headings.add(from, to, speed);
        if (!Double.isNaN(toHeading)) {
            heading = toHeading;
        } else if (Double.isNaN(heading) || (metres > 0 && recorded != 0)) {
            // A vehicle that stops keeps facing the way that it came, however its fixes jitter.
            heading = from.position().headingTo(to.position());
        }
        return new Leg(
                from.vehicle(),
                from.nanos(),
                to.nanos(),
                from.position(),
                to.position(),
                travelledMetres,
                known ? recorded : speed,
                heading,
                new Leg.Dials(firstSpeed, speed, Double.isNaN(firstHeading) ? heading : firstHeading));
    }

    private void check(TraceRow from, TraceRow to, Position written, double seconds) {
        double east = to.position().x() - from.position().x();
        double north = to.position().y() - from.position().y();
        double groundMetres = Math.sqrt(east * east + north * north);
        oddities.positionCodes.move(lastWritten, written, groundMetres, seconds, heldSeconds);
        oddities.heightCodes.move(lastWritten.z(), written.z(), groundMetres);
        if (doubts.speeds.holds(to)) {
            speeds.disbelieve(to);
        }
        speeds.add(from, to);
        last = to;
        lastWritten = written;
    }

    /** NaN if the row has none that can be believed. A heading beyond two turns is a code. */
    private double believedHeading(TraceRow row) {
        if (Double.isNaN(row.heading()) || (Math.abs(row.heading()) <= 4 * Math.PI && !doubts.doubtsHeading(row))) {
            return row.heading();
        }
        oddities.note(Oddities.Kind.WRONG_HEADING, row.line());
        return Double.NaN;
    }

    private void hold(double metres, double seconds, double recorded) {
        double step = Double.isNaN(recorded) ? 0 : recorded * seconds;
        recordedMetres += step;
        if (metres == 0 && heldMetres < LONGEST_HOLD_METRES) {
            heldMetres += step;
            heldSeconds += seconds;
            oddities.held(heldMetres, recorded);
            return;
        }
        oddities.moved(heldSeconds > 0 && Double.isNaN(recorded));
        heldMetres = 0;
        heldSeconds = 0;
        double moved = anchor.distanceTo(last.position());
        boolean telling = recorded > UnitCheck.MOVING || moved > SpeedCheck.JITTER_METRES;
        // A speed of 0 is the same in every unit.
        if (telling && recorded > 0) {
            oddities.units.compare(moved, recordedMetres);
        }
        if (telling || Double.isNaN(recorded)) {
            anchor = last.position();
            recordedMetres = 0;
        }
    }
}
