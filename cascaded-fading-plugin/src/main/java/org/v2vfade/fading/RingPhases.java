package org.v2vfade.fading;

import java.util.List;
import java.util.stream.Stream;

/**
 * The random numbers of one ring, in radians, as the paper names them.
 *
 * @param offset psi for the first ring and varphi for the second, in [-pi, pi]
 * @param inPhase theta or Phi: one phase for each sinusoid
 * @param quadrature Theta or Psi for Simulators B and D; empty for A and C
 */
public record RingPhases(double offset, List<Double> inPhase, List<Double> quadrature) {
    /** Copies and checks the numbers. */
    public RingPhases {
        inPhase = List.copyOf(inPhase);
        quadrature = List.copyOf(quadrature);
        if (!(Math.abs(offset) <= Math.PI)) {
            throw new IllegalArgumentException("a ring's offset lies in [-pi, pi], not at " + offset);
        }
        if (!Stream.concat(inPhase.stream(), quadrature.stream()).allMatch(Double::isFinite)) {
            throw new IllegalArgumentException("phases must be finite");
        }
    }
}
