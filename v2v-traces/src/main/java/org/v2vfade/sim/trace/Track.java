package org.v2vfade.sim.trace;

import org.jspecify.annotations.Nullable;
import org.v2vfade.sim.mobility.Leg;
import org.v2vfade.sim.mobility.Position;

/** One vehicle's samples in metres, joined into legs for as long as they follow each other. */
final class Track {
    /** With no recorded speed, a move faster than this is a teleport. */
    private static final double FASTEST = 200;

    /** A lane change, or a short cut across a junction. */
    private static final double SLACK_METRES = 30;

    private static final double ACCELERATION = 5;

    /** How far a parked receiver's fixes may wander. */
    private static final double JITTER_METRES = 10;

    /** No road's segment is this long, so a position that is held for longer is wrong. */
    private static final double LONGEST_HOLD_METRES = 2000;

    private final Oddities oddities;
    private TraceRow last;
    private double heading;
    private double speed = Double.NaN;

    // Since the position last changed. A mesoscopic run, or a logger faster than its GPS, holds one for a while.
    private double heldMetres;
    private double heldSeconds;

    // Since the movement was last compared with the recorded speeds.
    private Position anchor;
    private double recordedMetres;

    Track(TraceRow first, Oddities oddities) {
        this.oddities = oddities;
        last = first;
        heading = first.heading();
        anchor = first.position();
    }

    TraceRow last() {
        return last;
    }

    /**
     * The leg to the next sample, or null if that is a teleport. A lane change is a sideways jump, so the distance
     * travelled comes from the speed where the trace has one.
     */
    @Nullable
    Leg join(TraceRow to, double travelledMetres) {
        TraceRow from = last;
        last = to;
        double seconds = (to.nanos() - from.nanos()) / 1e9;
        double metres = from.position().distanceTo(to.position());
        double recorded = (from.speed() + to.speed()) / 2;
        boolean known = !Double.isNaN(recorded);
        double reach = known
                ? 2 * heldMetres + seconds * (2 * Math.max(from.speed(), to.speed()) + ACCELERATION * seconds / 2)
                : FASTEST * Math.max(seconds, Math.min(1, heldSeconds + seconds));
        hold(metres, seconds, recorded);
        if (metres > SLACK_METRES + reach) {
            oddities.jump(to.line());
            heading = to.heading();
            speed = Double.NaN;
            return null;
        }
        double firstSpeed = known ? from.speed() : Double.isNaN(speed) ? metres / seconds : speed;
        double firstHeading = heading;
        speed = known ? to.speed() : metres / seconds;
        if (!Double.isNaN(to.heading())) {
            heading = to.heading();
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
        boolean telling = recorded > UnitCheck.MOVING || moved > JITTER_METRES;
        if (telling && !Double.isNaN(recorded)) {
            oddities.units.compare(moved, recordedMetres);
        }
        if (telling || Double.isNaN(recorded)) {
            anchor = last.position();
            recordedMetres = 0;
        }
    }
}
