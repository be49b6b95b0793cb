package org.v2vfade.sim.scenario;

/**
 * The paper's setting: one transmitter and one receiver, at fixed angles and a fixed mean SNR.
 *
 * @param txSpeed m/s
 * @param rxSpeed m/s
 * @param phi1 the transmitter's heading from the line towards the receiver, in radians
 * @param phi12 the transmitter's heading less the receiver's
 * @param distanceMetres the distance that set the mean SNR, or NaN if that was given directly
 * @param blocked whether the path-loss model stands for a path with no line of sight
 */
public record Link(
        double txSpeed,
        double rxSpeed,
        double phi1,
        double phi12,
        double meanSnr,
        double distanceMetres,
        boolean blocked)
        implements Setting {
    /** The rate at which the direct path shortens, in m/s. */
    public double closingSpeed() {
        return txSpeed * StrictMath.cos(phi1) - rxSpeed * StrictMath.cos(phi1 - phi12);
    }

    @Override
    public int vehicles() {
        return 2;
    }
}
