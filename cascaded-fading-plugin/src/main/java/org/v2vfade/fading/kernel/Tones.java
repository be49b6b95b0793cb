package org.v2vfade.fading.kernel;

/** A real sum of cosines of time, each with its own frequency and phase. Immutable. */
public final class Tones {
    private final double[] hertz;
    private final double[] turns;

    Tones(double[] hertz, double[] turns) {
        this.hertz = hertz;
        this.turns = turns;
    }

    /** The sum at an instant. */
    public double at(double seconds) {
        double[] terms = Scratch.atLeast(hertz.length);
        for (int i = 0; i < hertz.length; i++) {
            terms[i] = Turns.cos(hertz[i] * seconds + turns[i]);
        }
        return Sums.of(terms, 0, hertz.length);
    }
}
