package org.v2vfade.sim.mac;

import org.v2vfade.sim.mobility.Vehicle;

/** Gets a vehicle's messages on to the air, and records what becomes of them. */
public interface Mac {
    /** Takes a message that the vehicle generates now. */
    void send(Vehicle sender);
}
