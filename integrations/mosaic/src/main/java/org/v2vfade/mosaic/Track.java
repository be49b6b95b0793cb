package org.v2vfade.mosaic;

import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.v2vfade.api.Endpoint;

/**
 * One unit's motion between the traffic simulator's steps, by the rules of {@code v2vfade_fleet_step} in the C API: it
 * drives on at its last velocity, its distance travelled adds up its speeds, and its position rejoins the reported
 * route as it drives. So no gain jumps at a step.
 */
final class Track {
    private static final double FASTEST_METRES_PER_SECOND = 150;
    private static final double LONGEST_STEP_SECONDS = 5;

    /** What is known of the velocity. */
    private enum Knowledge {
        UNKNOWN,
        ESTIMATED,
        REPORTED
    }

    private final long id;
    private long nanos;
    private Vector3D position;
    private Vector3D velocity;
    private Knowledge knowledge;
    private double travelledMetres;
    private double longestStepSeconds;

    /** Where we had the unit, less where it was reported. It shrinks to nothing over the distance to rejoin. */
    private Vector3D offset = Vector3D.ZERO;

    private double rejoinMetres;

    Track(long id, long nanos, Vector3D position, Vector3D velocity) {
        this.id = id;
        this.nanos = nanos;
        this.position = position;
        this.velocity = velocity;
        knowledge = velocity.getNorm() > 0 ? Knowledge.REPORTED : Knowledge.UNKNOWN;
    }

    /** Where the traffic simulator last had it. */
    Vector3D reportedPosition() {
        return position;
    }

    /** A velocity of zero after another is a halt. Zero again means that the traffic simulator has none to give. */
    void step(long now, Vector3D reported, Vector3D reportedVelocity) {
        double seconds = (now - nanos) / 1e9;
        boolean wasTold = knowledge == Knowledge.REPORTED;
        boolean isTold = reportedVelocity.getNorm() > 0;
        double surprise = reported.distance(wasTold ? position.add(seconds, velocity) : position);
        if (seconds == 0 && surprise == 0 && !isTold && !wasTold) {
            return; // The same report again.
        }
        boolean jumps = surprise > FASTEST_METRES_PER_SECOND * seconds
                || (surprise > 0 && seconds > LONGEST_STEP_SECONDS && !wasTold);
        boolean continues = !jumps && knowledge != Knowledge.UNKNOWN;
        double driven = velocity.getNorm() * drivenSeconds(now);
        // Placing a unit at time zero is not travel.
        double straight = now == 0 ? 0 : reported.distance(position);

        offset = continues ? positionAt(now).subtract(reported) : Vector3D.ZERO;
        travelledMetres += continues ? driven : Math.max(driven, straight);
        velocity =
                isTold || wasTold || jumps ? reportedVelocity : new Vector3D(1 / seconds, reported.subtract(position));
        knowledge = isTold ? Knowledge.REPORTED : jumps ? Knowledge.UNKNOWN : Knowledge.ESTIMATED;
        longestStepSeconds = jumps ? 0 : Math.max(longestStepSeconds, seconds > LONGEST_STEP_SECONDS ? 0 : seconds);
        // Over one step, but never at more than half the unit's speed.
        rejoinMetres = Math.max(velocity.getNorm() * longestStepSeconds, 2 * offset.getNorm());
        position = reported;
        nanos = now;
    }

    /** An estimated velocity lasts for two steps, and the unit then stands. */
    private boolean hasStopped(long now) {
        return knowledge == Knowledge.ESTIMATED && (now - nanos) / 1e9 > 2 * longestStepSeconds;
    }

    private double drivenSeconds(long now) {
        return hasStopped(now) ? 2 * longestStepSeconds : Math.max(0, now - nanos) / 1e9;
    }

    private Vector3D positionAt(long now) {
        double seconds = drivenSeconds(now);
        double driven = velocity.getNorm() * seconds;
        return new Vector3D(
                1, position, seconds, velocity, driven < rejoinMetres ? 1 - driven / rejoinMetres : 0, offset);
    }

    /** Fills in an end of a query, and returns its position. */
    Vector3D describe(long now, Endpoint end) {
        Vector3D here = positionAt(now);
        Vector3D moving = hasStopped(now) ? Vector3D.ZERO : velocity;
        end.setId(id)
                .setPosition(here.getX(), here.getY(), here.getZ())
                .setVelocity(moving.getX(), moving.getY(), moving.getZ())
                .setTravelledMetres(travelledMetres + velocity.getNorm() * drivenSeconds(now));
        return here;
    }
}
