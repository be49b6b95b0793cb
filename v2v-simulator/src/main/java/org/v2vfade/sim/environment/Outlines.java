package org.v2vfade.sim.environment;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.v2vfade.sim.mobility.Body;
import org.v2vfade.sim.mobility.Fleet;
import org.v2vfade.sim.mobility.Vehicle;

/**
 * The vehicles around one, as rectangles seen from above, at one instant. It tells which of them is in the way of a
 * link from that one. Not thread-safe.
 */
public final class Outlines {
    /** Outlines that only touch a line do not block it, and heights that differ by less are equal. */
    private static final double ROUNDING_METRES = 1e-6;

    /** The vehicles on the road in each class, the tallest class first. So the first blocker found is the tallest. */
    private final List<Group> groups;

    private final Group[] byClass;

    /** Listed vehicles that are not on the ground fit no such order. */
    private final Group raised = new Group(0);

    private final double marginMetres;
    private long nanos;

    private static final class Outline {
        Vehicle vehicle;
        double x;
        double y;
        double east;
        double north;
        double halfLength;
        double halfWidth;

        Outline(Vehicle vehicle) {
            this.vehicle = vehicle;
        }

        void place(Vehicle other, Vehicle centre, long nanos) {
            vehicle = other;
            east = other.facingEast();
            north = other.facingNorth();
            halfLength = other.kind().body().length() / 2;
            halfWidth = other.kind().body().width() / 2;
            x = centre.eastTo(other, nanos) - halfLength * east;
            y = other.y(nanos) - centre.y(nanos) - halfLength * north;
        }

        /** The line from the origin to a point misses a rectangle only if one of three axes separates the two. */
        boolean crosses(double toX, double toY) {
            double along = toX * east + toY * north;
            double across = toX * north - toY * east;
            return Math.abs(toX * y - toY * x)
                            < halfLength * Math.abs(across) + halfWidth * Math.abs(along) - ROUNDING_METRES
                    && Math.abs(x * east + y * north - along / 2) < halfLength + Math.abs(along) / 2 - ROUNDING_METRES
                    && Math.abs(x * north - y * east - across / 2) < halfWidth + Math.abs(across) / 2 - ROUNDING_METRES;
        }
    }

    /** The outlines are reused from instant to instant. */
    private static final class Group {
        final double height;
        final List<Outline> outlines = new ArrayList<>();
        int size;

        Group(double height) {
            this.height = height;
        }

        void add(Vehicle vehicle, Vehicle centre, long nanos) {
            if (size == outlines.size()) {
                outlines.add(new Outline(vehicle));
            }
            outlines.get(size++).place(vehicle, centre, nanos);
        }

        /** One that blocks a link. It moves up the list, since a near vehicle blocks most of the far ones too. */
        @Nullable
        Vehicle blocker(Vehicle receiver, double toX, double toY) {
            for (int i = 0; i < size; i++) {
                Outline outline = outlines.get(i);
                if (outline.crosses(toX, toY) && !outline.vehicle.equals(receiver)) {
                    Collections.swap(outlines, i, i / 8);
                    return outline.vehicle;
                }
            }
            return null;
        }
    }

    /** Takes the body of each class, in the order of their indices. */
    public Outlines(List<Body> bodies) {
        byClass = bodies.stream().map(body -> new Group(body.height())).toArray(Group[]::new);
        groups = Stream.of(byClass)
                .sorted(Comparator.comparingDouble(group -> -group.height))
                .toList();
        marginMetres = bodies.stream()
                .mapToDouble(body -> body.length() + body.width())
                .max()
                .orElse(0);
    }

    /** Takes the vehicles that may reach into a circle around one, from the fleet's spatial index. */
    public void lookAround(Vehicle centre, double radiusMetres, Fleet fleet, long atNanos) {
        nanos = atNanos;
        raised.size = 0;
        groups.forEach(group -> group.size = 0);
        for (Vehicle other : fleet.candidates(centre, radiusMetres + marginMetres)) {
            if (!other.equals(centre) && other.presentAt(nanos)) {
                (other.kind().listed() && other.z(nanos) != 0 ? raised : byClass[other.classIndex()])
                        .add(other, centre, nanos);
            }
        }
    }

    /** The state of the link between the centre and another vehicle. The tallest blocker decides. */
    public LinkState state(Vehicle centre, Vehicle other) {
        double toX = centre.eastTo(other, nanos);
        double toY = other.y(nanos) - centre.y(nanos);
        LinkState worst = LinkState.CLEAR;
        for (Group group : groups) {
            Vehicle blocker = group.blocker(other, toX, toY);
            if (blocker != null) {
                worst = behind(blocker, centre, other);
                break;
            }
        }
        for (Outline outline : raised.outlines.subList(0, raised.size)) {
            if (outline.crosses(toX, toY) && !outline.vehicle.equals(other)) {
                LinkState state = behind(outline.vehicle, centre, other);
                worst = state.compareTo(worst) > 0 ? state : worst;
            }
        }
        return worst;
    }

    private LinkState behind(Vehicle blocker, Vehicle one, Vehicle other) {
        double roof = blocker.kind().body().height();
        double lower = Math.min(antennaAbove(blocker, one), antennaAbove(blocker, other));
        double higher = Math.max(antennaAbove(blocker, one), antennaAbove(blocker, other));
        if (roof < lower - ROUNDING_METRES || higher < 0) {
            return LinkState.CLEAR;
        }
        return roof > higher + ROUNDING_METRES ? LinkState.BEHIND_TALL_VEHICLE : LinkState.BEHIND_VEHICLE;
    }

    /**
     * An antenna's height above a blocker's underside. Between vehicles on the road, the road's slope does not count.
     */
    private double antennaAbove(Vehicle blocker, Vehicle end) {
        return end.kind().body().antennaHeight()
                + (end.kind().listed() || blocker.kind().listed() ? end.z(nanos) - blocker.z(nanos) : 0);
    }
}
