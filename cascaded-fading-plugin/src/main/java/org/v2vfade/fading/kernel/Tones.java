package org.v2vfade.fading.kernel;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** A real sum of cosines of time, each with its own frequency and phase. Immutable. */
public final class Tones {
    /** The most samples in a stretch: its working arrays then stay in the first-level cache. */
    static final int MAX_STRETCH = 1024;

    static final double[] INDEX =
            IntStream.range(0, MAX_STRETCH).asDoubleStream().toArray();

    final double[] hertz;
    final double[] turns;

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

    double highestHz() {
        return DoubleStream.of(hertz).map(Math::abs).max().orElse(0);
    }

    /** Any step: each tone's cosine at every sample, with time in the vector lanes. */
    void fillDirectly(double startSeconds, double stepSeconds, double[] out, int count) {
        Arrays.fill(out, 0, count, 0);
        for (int i = 0; i < hertz.length; i++) {
            addTone(out, count, Turns.fraction(hertz[i] * startSeconds + turns[i]), hertz[i] * stepSeconds);
        }
    }

    private static void addTone(double[] out, int count, double phase, double turnsPerSample) {
        for (int k = 0; k < count; k++) {
            out[k] += Turns.cos(phase + turnsPerSample * INDEX[k]);
        }
    }
}
