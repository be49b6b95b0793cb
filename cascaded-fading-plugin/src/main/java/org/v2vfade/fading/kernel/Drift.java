package org.v2vfade.fading.kernel;

/**
 * The Doppler shifts that moving scatterers add. A sinusoid's is 2 alpha D / lambda, with alpha uniform on [0, 1) and D
 * on [-v, v). The sign of alpha can be given to D, so alpha D / v is the product of two numbers that are uniform on
 * [-1, 1). Both come from the link as its {@link Phases} do.
 */
final class Drift {
    /** Twice the product of the two numbers is eight times that of two fractions within half a turn of zero. */
    static final double SCALE = 8;

    private static final long ALPHA = 1L << 40;
    private static final long SPEED = 2L << 40;

    private Drift() {}

    /** The multiplier that gives a sinusoid its alpha. */
    static double alpha(long phaseId) {
        return Phases.multiplier(phaseId + ALPHA);
    }

    /** The multiplier that gives a sinusoid its D. */
    static double speed(long phaseId) {
        return Phases.multiplier(phaseId + SPEED);
    }

    /** The turns that a sinusoid has gained. The reach is {@link #SCALE} times v t / lambda. */
    static double turns(double reach, double p, double alpha, double speed) {
        return reach * (Phases.turns(p, alpha) * Phases.turns(p, speed));
    }
}
