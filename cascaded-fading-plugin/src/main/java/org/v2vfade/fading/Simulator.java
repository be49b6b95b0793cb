package org.v2vfade.fading;

/** The paper's four simulators. */
public enum Simulator {
    /**
     * Two rings of complex exponentials. Its first ring's Doppler shifts are all positive, so it fades less often than
     * B.
     */
    A,
    /** Two rings with separate in-phase and quadrature sums. */
    B,
    /** A with a line of sight. */
    C,
    /** B with a line of sight. */
    D;

    /** {@return true for C and D, which take a K} */
    public boolean hasLineOfSight() {
        return this == C || this == D;
    }

    /** {@return true for B and D, whose quadrature sums have phases of their own} */
    public boolean hasQuadraturePhases() {
        return this == B || this == D;
    }
}
