package org.v2vfade.sim.scenario;

import java.util.List;
import org.v2vfade.sim.mobility.VehicleId;

/**
 * What a run is to keep beyond its usual tables. It changes no count.
 *
 * @param links whether to count each sender at each receiver
 * @param figures whether to write each figure as a file
 * @param closeUp the sender and the receiver of the link to record closely; empty to let the run choose
 */
public record Output(boolean links, boolean figures, List<VehicleId> closeUp) {
    public static final Output USUAL = new Output(false, false, List.of());
}
