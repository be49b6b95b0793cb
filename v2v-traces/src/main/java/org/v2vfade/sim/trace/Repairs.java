package org.v2vfade.sim.trace;

import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.v2vfade.sim.mobility.Leg;
import org.v2vfade.sim.mobility.Position;

/**
 * What earlier readings of a trace have shown that the next must do.
 *
 * @param maxStepNanos the longest time between two timesteps with none missing
 * @param noPositions the numbers that mean, in both coordinates, that there was no fix
 * @param noHeights the numbers that mean that there was no height
 * @param flat whether to ignore the heights, because some vehicle has none
 * @param origin where to project degrees about, if the first position is a stray one
 */
record Repairs(
        long maxStepNanos, Set<Double> noPositions, Set<Double> noHeights, boolean flat, Optional<Position> origin) {
    static final Repairs NONE = new Repairs(Leg.FOREVER, Set.of(), Set.of(), false, Optional.empty());

    /** These and those that a later reading has found. An origin is judged only once the codes are left out. */
    Repairs and(Repairs later) {
        return new Repairs(
                later.maxStepNanos,
                union(noPositions, later.noPositions),
                union(noHeights, later.noHeights),
                flat || later.flat,
                origin.or(() -> later.origin.filter(unused -> noPositions.containsAll(later.noPositions))));
    }

    private static Set<Double> union(Set<Double> one, Set<Double> other) {
        return Stream.concat(one.stream(), other.stream()).collect(Collectors.toUnmodifiableSet());
    }
}
