package org.v2vfade.sim.environment;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.v2vfade.sim.mobility.Body;
import org.v2vfade.sim.mobility.Fleet;
import org.v2vfade.sim.mobility.Vehicle;

/**
 * The vehicles around one, at one instant. It tells which of them is in the way of a link from that one. Not
 * thread-safe.
 */
public final class Outlines {
    /** Vehicles of one height share a group, so that a group which cannot make a link worse is not searched. */
    private final List<Group> groups = new ArrayList<>();

    private final Ray ray;
    private double marginMetres;
    private long nanos;

    /** The outlines are reused from instant to instant. */
    private static final class Group {
        final double height;
        final boolean mounted;
        final List<Outline> outlines = new ArrayList<>();
        int size;
        double highestRoof = Double.NEGATIVE_INFINITY;

        Group(double height, boolean mounted) {
            this.height = height;
            this.mounted = mounted;
        }

        void add(Vehicle vehicle, Vehicle centre, long nanos) {
            if (size == outlines.size()) {
                outlines.add(new Outline(vehicle));
            }
            Outline outline = outlines.get(size++);
            outline.place(vehicle, centre, nanos);
            highestRoof = Math.max(highestRoof, outline.base + height);
        }

        /** A blocker moves up the list, since a near vehicle blocks most of the far ones too. */
        LinkState worsen(LinkState soFar, Ray ray, Vehicle receiver) {
            LinkState possible = ray.worstBehind(height, highestRoof);
            LinkState worst = soFar;
            for (int i = 0; i < size && worst.compareTo(possible) < 0; i++) {
                Outline outline = outlines.get(i);
                if (outline.crosses(ray.toX, ray.toY) && !outline.vehicle.equals(receiver)) {
                    LinkState state = ray.behind(outline);
                    if (state.compareTo(worst) > 0) {
                        worst = state;
                        Collections.swap(outlines, i, i / 8);
                    }
                }
            }
            return worst;
        }
    }

    public Outlines(Fleet fleet, double wavelengthMetres) {
        ray = new Ray(wavelengthMetres);
        fleet.onEntry(this::makeRoomFor);
    }

    private void makeRoomFor(Vehicle vehicle) {
        Body body = vehicle.kind().body();
        marginMetres = Math.max(marginMetres, body.length() + body.width());
    }

    private Group groupOf(Vehicle vehicle) {
        double height = vehicle.kind().body().height();
        boolean mounted = vehicle.kind().groundUnderMount().isPresent();
        for (Group group : groups) {
            if (group.height == height && group.mounted == mounted) {
                return group;
            }
        }
        Group added = new Group(height, mounted);
        groups.add(added);
        groups.sort(Comparator.comparingDouble(group -> -group.height));
        return added;
    }

    /** Takes the vehicles that may reach into a circle around one, from the fleet's spatial index. */
    public void lookAround(Vehicle centre, double radiusMetres, Fleet fleet, long atNanos) {
        nanos = atNanos;
        for (Group group : groups) {
            group.size = 0;
            group.highestRoof = Double.NEGATIVE_INFINITY;
        }
        for (Vehicle other : fleet.candidates(centre, radiusMetres + marginMetres)) {
            if (!other.equals(centre) && other.presentAt(nanos)) {
                groupOf(other).add(other, centre, nanos);
            }
        }
    }

    /** The state of the link between the centre and another vehicle. The worst blocker decides. */
    public LinkState state(Vehicle centre, Vehicle other) {
        ray.join(centre, other, nanos);
        LinkState worst = LinkState.CLEAR;
        for (Group group : groups) {
            worst = group.worsen(worst, ray, other);
        }
        return worst;
    }
}
