package org.v2vfade.fading.kernel;

import org.v2vfade.api.Gain;

/** The product of two rings at unit mean power: the tuned form of Simulators A and B. Immutable. */
public final class Cascade {
    private final RingTable first;
    private final RingTable second;
    private final double scale;
    private final boolean isDefault;
    private final LaneProgram program;

    private Cascade(Ring first, Ring second) {
        this.first = new RingTable(first, 1, 0);
        this.second = new RingTable(second, 2, this.first.end());
        scale = 1 / Math.sqrt((double) first.count() * second.count());
        isDefault = DefaultCascade.has(first) && DefaultCascade.has(second);
        program = new LaneProgram(this.first, this.second, scale);
    }

    /** The rings of Simulator A. */
    public static Cascade simulatorA(int q, int p) {
        return new Cascade(new Ring(Ring.Shape.QUARTER_CIRCLE, q), new Ring(Ring.Shape.HALF_CIRCLE, p));
    }

    /** The rings of Simulator B. */
    public static Cascade simulatorB(int n, int m) {
        return new Cascade(new Ring(Ring.Shape.QUADRATURE, n), new Ring(Ring.Shape.QUADRATURE, m));
    }

    /** The ring at the lower id. Its offset, the paper's psi, is {@link LinkHash#upperTurns} of the link. */
    public RingTable first() {
        return first;
    }

    /** The ring at the higher id. Its offset, the paper's varphi, is {@link LinkHash#lowerTurns} of the link. */
    public RingTable second() {
        return second;
    }

    /**
     * The gain of a link whose ends have travelled so many wavelengths, while its scatterers have drifted v t / lambda.
     */
    public void gain(long link, double wavelengths1, double wavelengths2, double drifted, Gain result) {
        if (isDefault) {
            DefaultCascade.gain(link, wavelengths1, wavelengths2, drifted, result);
            return;
        }
        double[] terms = Scratch.atLeast(second.end());
        double p = Phases.ofLink(link);
        first.fractions(terms, p, LinkHash.upperTurns(link), wavelengths1, drifted);
        second.fractions(terms, p, LinkHash.lowerTurns(link), wavelengths2, drifted);
        Turns.cosines(terms, second.end());
        double a = first.inPhase(terms);
        double c = first.quadrature(terms);
        double b = second.inPhase(terms);
        double d = second.quadrature(terms);
        result.set(scale * (a * b - c * d), scale * (a * d + c * b));
    }

    /** The same for the first links in some lanes. */
    public void gains(Lanes lanes, int count) {
        program.run(lanes, count);
    }

    /** The same at each of so many steps. */
    public void follow(CourseLanes lanes, int count, int steps) {
        lanes.cascade(first, second, scale, count, steps);
    }
}
