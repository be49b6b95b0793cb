package org.v2vfade.fading.kernel;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** A real sum of cosines of time, each with its own frequency and phase. Immutable. */
public final class Tones {
    /** The most samples in a stretch: its working arrays then stay in the first-level cache. */
    static final int MAX_STRETCH = 1024;

    /** With Taylor's series to degree 13, a phase that moves this far from the middle leaves an error of 3e-12. */
    private static final double TAYLOR_RADIANS = 0.9;

    private static final int TERMS = 14;

    /** In a shorter stretch, working out the series costs more than it saves. */
    private static final int MIN_TAYLOR_STRETCH = 24;

    private static final double[] INDEX =
            IntStream.range(0, MAX_STRETCH).asDoubleStream().toArray();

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

    double highestHz() {
        return DoubleStream.of(hertz).map(Math::abs).max().orElse(0);
    }

    /** How many samples one series can cover, or zero if the step is too coarse for that to pay. */
    static int taylorStretch(double highestHz, double stepSeconds) {
        int samples = (int) Math.min(MAX_STRETCH, TAYLOR_RADIANS / (Math.PI * highestHz * Math.abs(stepSeconds)));
        return samples < MIN_TAYLOR_STRETCH ? 0 : samples;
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

    /**
     * A fine step: the sum is band-limited, so over a short stretch it is one polynomial, whatever the number of tones.
     * Each stretch is anchored anew at its middle, so no error builds up.
     */
    void fillBySeries(double startSeconds, double stepSeconds, double[] out, int count) {
        double middle = (count - 1) / 2.0;
        double seconds = startSeconds + middle * stepSeconds;
        double[] c = new double[TERMS];
        for (int i = 0; i < hertz.length; i++) {
            double phase = hertz[i] * seconds + turns[i];
            double w = 2 * Math.PI * hertz[i] * stepSeconds;
            double even = Turns.cos(phase);
            double odd = -w * Turns.sin(phase);
            for (int m = 0; m < TERMS; m += 2) {
                c[m] += even;
                c[m + 1] += odd;
                even *= -w * w;
                odd *= -w * w;
            }
        }
        double factorial = 1;
        for (int m = 1; m < TERMS; m++) {
            factorial *= m;
            c[m] /= factorial;
        }
        evaluate(c, middle, out, count);
    }

    private static void evaluate(double[] c, double middle, double[] out, int count) {
        // In locals, or the compiler would have to assume that writing to out changes them.
        double c0 = c[0];
        double c1 = c[1];
        double c2 = c[2];
        double c3 = c[3];
        double c4 = c[4];
        double c5 = c[5];
        double c6 = c[6];
        double c7 = c[7];
        double c8 = c[8];
        double c9 = c[9];
        double c10 = c[10];
        double c11 = c[11];
        double c12 = c[12];
        double c13 = c[13];
        for (int k = 0; k < count; k++) {
            double x = INDEX[k] - middle;
            double z = x * x;
            out[k] = (c0 + z * (c2 + z * (c4 + z * (c6 + z * (c8 + z * (c10 + z * c12))))))
                    + x * (c1 + z * (c3 + z * (c5 + z * (c7 + z * (c9 + z * (c11 + z * c13))))));
        }
    }
}
