package org.v2vfade.sim.mobility;

/** A vehicle's size in metres. Its position is the middle of its front bumper, and its antenna is above that. */
public record Body(double length, double width, double height, double antennaHeight) {
    public static final Body CAR = new Body(5, 2, 1.6, 1.6);
}
