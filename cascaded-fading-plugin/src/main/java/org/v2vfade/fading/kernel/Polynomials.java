package org.v2vfade.fading.kernel;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * A sum of tones at a fine step. It is band-limited, so over a short stretch it is one polynomial, whatever the number
 * of tones. Each stretch is anchored anew at its middle, so no error builds up. The coefficients of many stretches are
 * worked out side by side.
 */
final class Polynomials {
    static final int STRETCHES = 128;

    /**
     * To degree 11, a phase that moves this far from the middle leaves an error of 2 (0.55)^12 / 12!, which is 3e-12.
     */
    private static final double RADIANS = 1.1;

    private static final int TERMS = 12;
    private static final int TAYLOR_TERMS = 16;

    /** In a shorter stretch, working out the polynomial costs more than it saves. */
    private static final int MIN_STRETCH = 12;

    /** The coefficients of Chebyshev's polynomials. */
    private static final double[][] CHEBYSHEV = new double[TAYLOR_TERMS][TAYLOR_TERMS];

    static {
        CHEBYSHEV[0][0] = 1;
        CHEBYSHEV[1][1] = 1;
        for (int n = 2; n < TAYLOR_TERMS; n++) {
            for (int m = 0; m <= n; m++) {
                CHEBYSHEV[n][m] = (m == 0 ? 0 : 2 * CHEBYSHEV[n - 1][m - 1]) - CHEBYSHEV[n - 2][m];
            }
        }
    }

    private final Tones tones;
    private final double stepSeconds;
    private final int stretch;

    /** For each tone, cos(wx) in the even places and -sin(wx) in the odd, for x from -1 to 1 over a stretch. */
    private final double[][] shapes;

    private final double[][] coefficients;
    private final double[] wave;

    Polynomials(Tones tones, double stepSeconds, int stretch, int mostStretches) {
        this.tones = tones;
        this.stepSeconds = stepSeconds;
        this.stretch = stretch;
        shapes = new double[tones.hertz.length][];
        Arrays.setAll(shapes, i -> shape(Math.PI * tones.hertz[i] * stepSeconds * stretch));
        coefficients = new double[TERMS][padded(mostStretches)];
        wave = new double[padded(mostStretches)];
    }

    /** The even number of samples that one polynomial can cover, or zero if the step is too coarse for that to pay. */
    static int stretch(double highestHz, double stepSeconds) {
        int samples = (int) Math.min(Tones.MAX_STRETCH, RADIANS / (Math.PI * highestHz * Math.abs(stepSeconds)));
        return samples < MIN_STRETCH ? 0 : samples / 2 * 2;
    }

    /** A length at which an array and its header fill whole cache lines, so that neighbours are aligned alike. */
    static int padded(int length) {
        return length / 8 * 8 + 14;
    }

    /** Taylor's series, with its highest powers traded for lower ones through Chebyshev's polynomials. */
    private static double[] shape(double w) {
        double[] c = new double[TAYLOR_TERMS];
        c[0] = 1;
        for (int m = 1; m < TAYLOR_TERMS; m++) {
            c[m] = (m % 2 == 1 ? -w : w) * c[m - 1] / m;
        }
        for (int n = TAYLOR_TERMS - 1; n >= TERMS; n--) {
            double share = c[n] / CHEBYSHEV[n][n];
            for (int m = n % 2; m < n; m += 2) {
                c[m] -= share * CHEBYSHEV[n][m];
            }
        }
        return c;
    }

    /** Works out the polynomials of some stretches, of which the first starts at an instant. */
    void prepare(double startSeconds, int stretches) {
        for (double[] column : coefficients) {
            Arrays.fill(column, 0);
        }
        double middle = startSeconds + (stretch - 1) / 2.0 * stepSeconds;
        for (int i = 0; i < shapes.length; i++) {
            for (int odd = 0; odd < 2; odd++) {
                cosines(
                        Turns.fraction(tones.hertz[i] * middle + tones.turns[i]) - 0.25 * odd,
                        tones.hertz[i] * stepSeconds * stretch,
                        wave,
                        stretches);
                for (int m = odd; m < TERMS; m += 2) {
                    Blocks.addScaled(coefficients[m], shapes[i][m], wave, stretches);
                }
            }
        }
    }

    private static void cosines(double phase, double advance, double[] out, int count) {
        for (int k = 0; k < count; k++) {
            out[k] = Turns.cos(phase + advance * Tones.INDEX[k]);
        }
    }

    /** The places of the samples in a stretch's later half, from 0 to 1. */
    static double[] places(int stretch) {
        return IntStream.range(0, padded(stretch / 2))
                .mapToDouble(k -> (2.0 * k + 1) / stretch)
                .toArray();
    }

    /**
     * Fills in one of the prepared stretches, from its middle outwards. Two samples that lie alike on either side share
     * the even and the odd powers, which halves the work.
     */
    void evaluate(int index, double[] places, double[] earlier, double[] later) {
        // In locals, or the compiler would have to assume that writing a sample changes them.
        double c0 = coefficients[0][index];
        double c1 = coefficients[1][index];
        double c2 = coefficients[2][index];
        double c3 = coefficients[3][index];
        double c4 = coefficients[4][index];
        double c5 = coefficients[5][index];
        double c6 = coefficients[6][index];
        double c7 = coefficients[7][index];
        double c8 = coefficients[8][index];
        double c9 = coefficients[9][index];
        double c10 = coefficients[10][index];
        double c11 = coefficients[11][index];
        int half = stretch / 2;
        for (int k = 0; k < half; k++) {
            double x = places[k];
            double z = x * x;
            double even = c0 + z * (c2 + z * (c4 + z * (c6 + z * (c8 + z * c10))));
            double odd = x * (c1 + z * (c3 + z * (c5 + z * (c7 + z * (c9 + z * c11)))));
            earlier[k] = even - odd;
            later[k] = even + odd;
        }
    }
}
