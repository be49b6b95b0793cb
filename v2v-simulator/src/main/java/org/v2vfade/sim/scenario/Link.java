package org.v2vfade.sim.scenario;

import java.util.function.Function;
import org.v2vfade.sim.mobility.Motion;

/**
 * The paper's setting: one transmitter and one receiver, at fixed angles and a fixed mean SNR.
 *
 * @param txSpeed m/s
 * @param rxSpeed m/s
 * @param phi1 the transmitter's heading from the line towards the receiver, in radians
 * @param phi12 the transmitter's heading less the receiver's
 * @param distanceMetres the distance that set the mean SNR, or NaN if that was given directly
 * @param blocked whether the path-loss model stands for a path with no line of sight
 * @param txAntennas the columns of the channel matrix. Frames are sent from the first
 */
public record Link(
        double txSpeed,
        double rxSpeed,
        double phi1,
        double phi12,
        double meanSnr,
        double distanceMetres,
        boolean blocked,
        int txAntennas)
        implements Topology, Motion {
    /** The rate at which the direct path shortens, in m/s. */
    public double closingSpeed() {
        return txSpeed * StrictMath.cos(phi1) - rxSpeed * StrictMath.cos(phi1 - phi12);
    }

    @Override
    public int vehicles() {
        return 2;
    }

    @Override
    public <T> T match(Function<Link, T> ifLink, Function<Network, T> ifNetwork) {
        return ifLink.apply(this);
    }

    @Override
    public int directions() {
        return 1;
    }

    @Override
    public boolean usesBudget() {
        return !Double.isNaN(distanceMetres);
    }

    @Override
    public double slowestSpeed(long untilNanos) {
        return Math.min(txSpeed, rxSpeed);
    }

    @Override
    public double slowestLinkSpeed(long untilNanos) {
        return Math.max(txSpeed, rxSpeed);
    }

    @Override
    public double rmsSpeed(long untilNanos) {
        return Math.sqrt((txSpeed * txSpeed + rxSpeed * rxSpeed) / 2);
    }
}
