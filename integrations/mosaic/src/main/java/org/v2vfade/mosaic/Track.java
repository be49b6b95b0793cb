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

    private final long id;
    private long nanos;
    private Vector3D position;
    private Vector3D velocity;
    private boolean velocityReported;
    private boolean velocityKnown;
    private double travelledMetres;
    private Vector3D offset = Vector3D.ZERO;
    private double rejoinMetres;

    Track(long id, long nanos, Vector3D position, Vector3D velocity) {
        this.id = id;
        this.nanos = nanos;
        this.position = position;
        this.velocity = velocity;
        velocityReported = velocity.getNorm() > 0;
        velocityKnown = velocityReported;
    }

    /** Where the traffic simulator last had it. */
    Vector3D reportedPosition() {
        return position;
    }

    /** A velocity of zero after another is a halt. Zero again means that the traffic simulator has none to give. */
    void step(long now, Vector3D reported, Vector3D reportedVelocity) {
        double seconds = (now - nanos) / 1e9;
        Vector3D expected = velocityReported ? position.add(seconds, velocity) : position;
        boolean jumps = reported.distance(expected) > FASTEST_METRES_PER_SECOND * seconds;
        boolean continues = velocityKnown && !jumps;
        boolean told = reportedVelocity.getNorm() > 0;
        offset = continues ? positionAfter(seconds).subtract(reported) : Vector3D.ZERO;
        travelledMetres += Math.max(velocity.getNorm() * seconds, continues ? 0 : reported.distance(position));
        if (told || velocityReported || jumps) {
            velocity = reportedVelocity;
        } else if (seconds > 0) {
            velocity = new Vector3D(1 / seconds, reported.subtract(position));
        }
        rejoinMetres = Math.max(velocity.getNorm() * seconds, 2 * offset.getNorm());
        velocityKnown = told || (!jumps && (velocityKnown || seconds > 0));
        velocityReported = told;
        position = reported;
        nanos = now;
    }

    private Vector3D positionAfter(double seconds) {
        double driven = velocity.getNorm() * seconds;
        return new Vector3D(
                1, position, seconds, velocity, driven < rejoinMetres ? 1 - driven / rejoinMetres : 0, offset);
    }

    /** Fills in an end of a query, and returns its position. */
    Vector3D describe(long now, Endpoint end) {
        double seconds = Math.max(0, now - nanos) / 1e9;
        Vector3D here = positionAfter(seconds);
        end.setId(id)
                .setPosition(here.getX(), here.getY(), here.getZ())
                .setVelocity(velocity.getX(), velocity.getY(), velocity.getZ())
                .setTravelledMetres(travelledMetres + velocity.getNorm() * seconds);
        return here;
    }
}
