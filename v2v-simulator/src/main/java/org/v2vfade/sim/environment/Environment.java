package org.v2vfade.sim.environment;

import org.v2vfade.sim.mobility.Vehicle;
import org.v2vfade.sim.radio.Decibels;
import org.v2vfade.sim.radio.PathLoss;
import org.v2vfade.sim.random.Draws;

/**
 * The mean gain of each link, from its state: clear, blocked by a vehicle, or blocked by a building. Immutable.
 *
 * @param open the path that no building blocks
 * @param behindBuilding the path that one does
 * @param alwaysBlocked whether every link counts as blocked by a building
 */
public record Environment(
        Branch open, Branch behindBuilding, VehicleBlocking vehicles, Buildings buildings, boolean alwaysBlocked) {
    private static final double NEPERS_PER_DB = Math.log(10) / 10;
    private static final double FURTHEST_METRES = 1e8;

    /** A path loss with its shadowing. */
    public record Branch(PathLoss loss, Shadowing shadowing) {}

    /** One path loss for every link. */
    public static Environment fixed(Branch path, boolean blocked) {
        return new Environment(path, path, VehicleBlocking.NONE, Buildings.NONE, blocked);
    }

    /** Whether a building blocks the direct path. */
    public boolean blocked(Vehicle one, Vehicle other, long nanos) {
        return alwaysBlocked || buildings.block(one, other, nanos);
    }

    /** The linear gain before fading. It is the same in both directions. */
    public double gain(long seedKey, Vehicle one, Vehicle other, long nanos, double metres, boolean blocked) {
        Branch path = blocked ? behindBuilding : open;
        double gain = path.loss().gain(metres);
        if (path.shadowing().sigmaDb() == 0 && vehicles == VehicleBlocking.NONE) {
            return gain;
        }
        long a = one.number();
        long b = other.number();
        long link = Draws.key(Draws.key(seedKey, Math.min(a, b)), Math.max(a, b));
        double travelled = one.travelledMetres(nanos) + other.travelledMetres(nanos);
        double lossDb = path.shadowing().lossDb(Draws.key(link, blocked ? 0 : 1), travelled);
        if (!blocked && vehicles.blocks(Draws.key(link, 2), metres, travelled)) {
            lossDb += VehicleBlocking.lossDb(Draws.key(link, 3), metres, travelled);
        }
        return lossDb == 0 ? gain : gain * Math.exp(-NEPERS_PER_DB * lossDb);
    }

    /** The distance beyond which the gain, averaged over shadowing and blocking, is below a limit in every state. */
    public double reachMetres(double leastGain) {
        double near = 1;
        double far = FURTHEST_METRES;
        while (far > near * 1.0001) {
            double middle = Math.sqrt(near * far);
            boolean reaches = Math.max(
                            buildings.outlines().isEmpty() ? 0 : meanGain(behindBuilding, middle),
                            meanGain(open, middle) * blockingGain(middle))
                    >= leastGain;
            near = reaches ? middle : near;
            far = reaches ? far : middle;
        }
        return far;
    }

    private static double meanGain(Branch path, double metres) {
        return path.loss().gain(metres) * logNormalMean(path.shadowing().sigmaDb());
    }

    /** An upper bound: near links may be clear, and flooring the loss at zero only lowers the gain. */
    private double blockingGain(double metres) {
        return vehicles == VehicleBlocking.NONE || metres < VehicleBlocking.TABLE_METRES
                ? 1
                : Decibels.toRatio(-VehicleBlocking.meanLossDb(metres)) * logNormalMean(VehicleBlocking.SIGMA_DB);
    }

    private static double logNormalMean(double sigmaDb) {
        return StrictMath.exp(NEPERS_PER_DB * NEPERS_PER_DB * sigmaDb * sigmaDb / 2);
    }
}
