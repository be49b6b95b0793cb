package org.v2vfade.sim.environment;

import org.v2vfade.sim.mobility.Vehicle;

/** The straight line between two antennas, from link to link. It tells what a vehicle in its way does to it. */
final class Ray {
    /** A road is not exactly straight, and a trace's z is rounded. That must not make one of two equal cars taller. */
    private static final double UNEVEN_METRES = 0.25;

    double toX;
    double toY;

    private final double wavelengthMetres;
    private double fromZ;
    private double toZ;
    private double fromHeight;
    private double toHeight;

    Ray(double wavelengthMetres) {
        this.wavelengthMetres = wavelengthMetres;
    }

    void join(Vehicle from, Vehicle to, long nanos) {
        toX = from.eastTo(to, nanos);
        toY = to.y(nanos) - from.y(nanos);
        fromZ = from.z(nanos);
        toZ = to.z(nanos);
        fromHeight = from.antennaHeight(nanos);
        toHeight = to.antennaHeight(nanos);
    }

    /** No vehicle of at most some height, whose roof is at most at some z, can do more than this. */
    LinkState worstBehind(double height, double roofZ) {
        return LinkState.behind(
                Math.max(height, roofZ - Math.min(fromZ - fromHeight, toZ - toHeight)), fromHeight, toHeight);
    }

    /** Heights count from the line that joins the ground under the two ends, so a road's slope makes no difference. */
    LinkState behind(Outline blocker) {
        double middle = blocker.middleAlong(toX, toY);
        double half = blocker.halfAlong(toX, toY);
        if (passes(blocker, within(middle - half), within(middle + half))) {
            return LinkState.CLEAR;
        }
        // A vehicle's z is that of the ground under its front bumper, which may be at either end of it.
        double groundFirst = between(fromZ - fromHeight, toZ - toHeight, middle - half);
        double groundLast = between(fromZ - fromHeight, toZ - toHeight, middle + half);
        double lift = blocker.base
                - Math.max(
                        Math.min(groundFirst, groundLast), Math.min(Math.max(groundFirst, groundLast), blocker.base));
        return LinkState.behind(blocker.height + (Math.abs(lift) > UNEVEN_METRES ? lift : 0), fromHeight, toHeight);
    }

    /** Whether it lies wholly below or above the ray, between two shares of it, by more than the Fresnel radius. */
    private boolean passes(Outline blocker, double first, double last) {
        double zFirst = between(fromZ, toZ, first);
        double zLast = between(fromZ, toZ, last);
        double gap = Math.max(
                Math.min(zFirst, zLast) - (blocker.base + blocker.height), blocker.base - Math.max(zFirst, zLast));
        if (gap <= 0) {
            return false;
        }
        double widest = Math.max(first, Math.min(last, 0.5));
        double metres = Math.sqrt(toX * toX + toY * toY + (toZ - fromZ) * (toZ - fromZ));
        return gap * gap > wavelengthMetres * metres * widest * (1 - widest);
    }

    private static double within(double share) {
        return share > 0 ? Math.min(1, share) : 0;
    }

    private static double between(double from, double to, double share) {
        return from + (to - from) * within(share);
    }
}
