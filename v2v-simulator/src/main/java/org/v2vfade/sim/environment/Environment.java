package org.v2vfade.sim.environment;

import java.util.stream.Stream;
import org.v2vfade.radio.random.Draws;
import org.v2vfade.sim.mobility.Vehicle;
import org.v2vfade.sim.radio.Decibels;
import org.v2vfade.sim.radio.PathLoss;

/**
 * The mean gain of each link, from its state: clear, blocked by a vehicle, or blocked by a building. Immutable.
 *
 * @param open the path that no building blocks
 * @param behindBuilding the path that one does
 * @param carMetres the height of the vehicle that blocks a link by chance
 * @param alwaysBlocked whether every link counts as blocked by a building
 */
public record Environment(
        Branch open,
        Branch behindBuilding,
        VehicleBlocking vehicles,
        double carMetres,
        Buildings buildings,
        boolean alwaysBlocked) {
    private static final double NEPERS_PER_DB = Math.log(10) / 10;
    private static final double FURTHEST_METRES = 1e8;

    /** A path loss with its shadowing. */
    public record Branch(PathLoss loss, Shadowing shadowing) {}

    /**
     * The link that reaches furthest.
     *
     * @param highest the greatest height of any antenna
     * @param nextHighest that of any other
     * @param blockersPerMetre how many vehicles it is sure to meet on average, under geometric blocking
     */
    public record BestLink(double highest, double nextHighest, double blockersPerMetre) {}

    /** A link's state. Like its gain, it is the same in both directions. */
    public LinkState state(long seedKey, Vehicle one, Vehicle other, long nanos, double metres) {
        if (alwaysBlocked || buildings.block(one, other, nanos)) {
            return LinkState.BEHIND_BUILDING;
        }
        return vehicles != VehicleBlocking.NONE
                        && vehicles.blocks(
                                Draws.key(link(seedKey, one, other), 2), metres, travelled(one, other, nanos))
                ? LinkState.behind(carMetres, one.antennaHeight(nanos), other.antennaHeight(nanos))
                : LinkState.CLEAR;
    }

    /** The linear gain before fading. */
    public double gain(long seedKey, Vehicle one, Vehicle other, long nanos, double metres, LinkState state) {
        boolean blocked = state == LinkState.BEHIND_BUILDING;
        Branch path = blocked ? behindBuilding : open;
        double gain = path.loss().gain(metres, one.antennaHeight(nanos), other.antennaHeight(nanos));
        if (path.shadowing().sigmaDb() == 0 && !state.behindVehicle()) {
            return gain;
        }
        long link = link(seedKey, one, other);
        double travelled = travelled(one, other, nanos);
        double lossDb = path.shadowing().lossDb(Draws.key(link, blocked ? 0 : 1), travelled);
        if (state.behindVehicle()) {
            lossDb += VehicleBlocking.lossDb(
                    Draws.key(link, 3), metres, travelled, state == LinkState.BEHIND_TALL_VEHICLE);
        }
        return lossDb == 0 ? gain : gain * Math.exp(-NEPERS_PER_DB * lossDb);
    }

    private static long link(long seedKey, Vehicle one, Vehicle other) {
        return Draws.key(
                Draws.key(seedKey, Math.min(one.number(), other.number())), Math.max(one.number(), other.number()));
    }

    private static double travelled(Vehicle one, Vehicle other, long nanos) {
        return one.travelledMetres(nanos) + other.travelledMetres(nanos);
    }

    /** How far a link's two ends travel together before its shadow and its state are new; zero if it has neither. */
    public double memoryMetres() {
        return Stream.of(open.shadowing(), behindBuilding.shadowing())
                .filter(shadowing -> shadowing.sigmaDb() > 0)
                .mapToDouble(Shadowing::decorrelationMetres)
                .reduce(vehicles == VehicleBlocking.NONE ? 0 : VehicleBlocking.PERSISTENCE_METRES, Math::max);
    }

    /** The distance beyond which the gain, averaged over shadowing and blocking, is below a limit in every state. */
    public double reachMetres(double leastGain, BestLink best) {
        double near = 1;
        double far = FURTHEST_METRES;
        while (far > near * 1.0001) {
            double middle = Math.sqrt(near * far);
            boolean reaches = Math.max(
                            buildings.outlines().isEmpty() ? 0 : meanGain(behindBuilding, middle, best),
                            meanGain(open, middle, best) * blockingGain(middle, best))
                    >= leastGain;
            near = reaches ? middle : near;
            far = reaches ? far : middle;
        }
        return far;
    }

    private static double meanGain(Branch path, double metres, BestLink best) {
        return path.loss().gain(metres, best.highest(), best.nextHighest())
                * logNormalMean(path.shadowing().sigmaDb());
    }

    /** An upper bound: near links may be clear, and flooring the loss at zero only lowers the gain. */
    private double blockingGain(double metres, BestLink best) {
        if (vehicles == VehicleBlocking.NONE || metres < VehicleBlocking.TABLE_METRES) {
            return 1;
        }
        double clear = vehicles == VehicleBlocking.GEOMETRIC
                ? StrictMath.exp(-best.blockersPerMetre() * metres)
                : LinkState.behind(carMetres, best.highest(), best.nextHighest()) == LinkState.CLEAR ? 1 : 0;
        return clear
                + (1 - clear)
                        * Decibels.toRatio(-VehicleBlocking.meanLossDb(metres))
                        * logNormalMean(VehicleBlocking.SIGMA_DB);
    }

    private static double logNormalMean(double sigmaDb) {
        return StrictMath.exp(NEPERS_PER_DB * NEPERS_PER_DB * sigmaDb * sigmaDb / 2);
    }
}
