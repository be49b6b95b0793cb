package org.v2vfade.sim.mobility;

/**
 * What a run knows of a vehicle besides its motion.
 *
 * @param index its class's place among the scenario's classes
 * @param listed whether the scenario lists it. Its z is then a height at which it is mounted, and not the road's
 */
public record Kind(int index, Body body, boolean listed) {
    public static final Kind CAR = new Kind(0, Body.CAR, false);
}
