package org.v2vfade.sim.mac;

import org.v2vfade.sim.mobility.Vehicle;

/** Gets a vehicle's messages on to the air, and records what becomes of them. */
public interface Mac {
    /** Takes note of a vehicle that appears now. */
    default void enter(Vehicle vehicle) {}

    /** Takes a message that the vehicle generates now. */
    void send(Vehicle sender);

    /** Records what is left when the last event has run. */
    default void finish() {}
}
