package org.v2vfade.fading;

import java.util.List;
import java.util.stream.Stream;

/**
 * The random numbers of one channel's moving scatterers: alpha D / v for each sinusoid, from -1 to 1. The sinusoid's
 * Doppler shift is greater by twice that times v / lambda. A ring has one number for each of its {@link RingPhases},
 * the in-phase ones first.
 *
 * @param first the transmitter's ring
 * @param second the receiver's ring
 */
public record ScattererMotion(List<Double> first, List<Double> second) {
    /** Copies and checks the numbers. */
    public ScattererMotion {
        first = List.copyOf(first);
        second = List.copyOf(second);
        if (!Stream.concat(first.stream(), second.stream()).allMatch(share -> Math.abs(share) <= 1)) {
            throw new IllegalArgumentException("a scatterer's alpha D / v lies in [-1, 1]");
        }
    }

    /** {@return scatterers that stand still, one for each phase of a realisation} */
    public static ScattererMotion none(Realisation realisation) {
        return new ScattererMotion(zeros(realisation.first()), zeros(realisation.second()));
    }

    /**
     * Checks that there is one number for each phase.
     *
     * @param realisation the phases
     * @throws IllegalArgumentException if there is not
     */
    public void checkFits(Realisation realisation) {
        if (first.size() != phases(realisation.first()) || second.size() != phases(realisation.second())) {
            throw new IllegalArgumentException("the rings have " + phases(realisation.first()) + " and "
                    + phases(realisation.second()) + " phases, but " + first.size() + " and " + second.size()
                    + " moving scatterers");
        }
    }

    private static List<Double> zeros(RingPhases ring) {
        return Stream.generate(() -> 0.0).limit(phases(ring)).toList();
    }

    private static int phases(RingPhases ring) {
        return ring.inPhase().size() + ring.quadrature().size();
    }
}
