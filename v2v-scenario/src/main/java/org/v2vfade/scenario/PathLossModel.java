package org.v2vfade.scenario;

import java.util.function.BiFunction;
import org.v2vfade.scenario.document.Section;
import org.v2vfade.sim.environment.VehicleBlocking;
import org.v2vfade.sim.radio.PathLoss;

/** The values of {@code path-loss}: each one's loss, and the vehicles that may block its line of sight. */
@SuppressWarnings("ImmutableEnumChecker") // The functions have no state.
enum PathLossModel {
    FREE_SPACE((hertz, keys) -> PathLoss.freeSpace(hertz), VehicleBlocking.NONE),
    TWO_RAY((hertz, keys) -> PathLoss.twoRay(hertz, PathLossReader.antennaHeight(keys)), VehicleBlocking.NONE),
    LOG_DISTANCE((hertz, keys) -> PathLoss.logDistance(hertz, keys.get(Keys.EXPONENT)), VehicleBlocking.NONE),
    HIGHWAY_LOS((hertz, keys) -> PathLoss.highwayLos(hertz), VehicleBlocking.NONE),
    URBAN_LOS((hertz, keys) -> PathLoss.urbanLos(hertz), VehicleBlocking.NONE),
    URBAN_NLOS((hertz, keys) -> PathLoss.urbanNlos(hertz), VehicleBlocking.NONE),
    WINNER_B1(PathLossReader::winnerB1, VehicleBlocking.NONE),
    TABLE((hertz, keys) -> PathLossReader.table(keys), VehicleBlocking.NONE),
    HIGHWAY((hertz, keys) -> PathLoss.highwayLos(hertz), VehicleBlocking.HIGHWAY),
    URBAN((hertz, keys) -> PathLoss.urbanLos(hertz), VehicleBlocking.URBAN);

    final BiFunction<Double, Section, PathLoss> loss;
    final VehicleBlocking vehicles;

    PathLossModel(BiFunction<Double, Section, PathLoss> loss, VehicleBlocking vehicles) {
        this.loss = loss;
        this.vehicles = vehicles;
    }

    /** Whether all links are in one state. */
    boolean isFixed() {
        return vehicles == VehicleBlocking.NONE;
    }

    boolean alwaysBlocked() {
        return this == URBAN_NLOS;
    }

    /** TR 37.885's whole models have shadowing. */
    boolean hasShadowing() {
        return !isFixed();
    }

    boolean usesHeights() {
        return this == TWO_RAY || this == WINNER_B1;
    }

    boolean usesBuildings() {
        return this == URBAN;
    }
}
