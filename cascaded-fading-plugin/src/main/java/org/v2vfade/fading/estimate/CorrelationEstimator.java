package org.v2vfade.fading.estimate;

import java.util.Arrays;
import java.util.stream.Stream;
import org.apache.commons.math3.transform.DftNormalization;
import org.apache.commons.math3.transform.FastFourierTransformer;
import org.apache.commons.math3.transform.TransformType;
import org.jspecify.annotations.Nullable;

/**
 * Estimates the correlations of a gain h = hc + j hs and of its power, at lags of whole samples. It transforms the
 * stream block by block, so its memory depends on the longest lag alone. Each lag is divided by its own number of
 * pairs, which leaves no bias; a lag with no pair gives NaN. Not thread-safe.
 */
public final class CorrelationEstimator {
    private static final int MAX_LAG = 1 << 24;
    private static final int CONJUGATE = 0;
    private static final int PLAIN = 1;
    private static final int POWER = 2;

    private final int maxLag;
    private final int size;

    /** The last {@code maxLag} samples before the block, then the block, as real and imaginary parts. */
    private final double[][] window;

    private final double[][][] spectra;
    private final long[] pairs;
    private double @Nullable [][][] sums;
    private int filled;
    private long recordLength;

    /**
     * Starts with no samples.
     *
     * @param maxLag the longest lag wanted, in samples
     */
    public CorrelationEstimator(int maxLag) {
        if (maxLag < 0 || maxLag > MAX_LAG) {
            throw new IllegalArgumentException("the longest lag must be from 0 to " + MAX_LAG + ", not " + maxLag);
        }
        this.maxLag = maxLag;
        size = 4 * Integer.highestOneBit(Math.max(16, maxLag));
        window = new double[2][size];
        spectra = new double[3][2][size];
        pairs = new long[maxLag + 1];
    }

    /** Takes the next gain of the present record. */
    public void add(double re, double im) {
        window[0][maxLag + filled] = re;
        window[1][maxLag + filled] = im;
        if (maxLag + ++filled == size) {
            flush();
        }
    }

    /** Ends a record: the next gain belongs to another realisation, and is paired with none before it. */
    public void endRecord() {
        flush();
        Arrays.fill(window[0], 0);
        Arrays.fill(window[1], 0);
        recordLength = 0;
    }

    /** {@return the real part of the mean of h(t + lag) h*(t)} */
    public double autocorrelationRe(int lag) {
        return mean(CONJUGATE, 0, lag);
    }

    /** {@return the imaginary part of the mean of h(t + lag) h*(t)} */
    public double autocorrelationIm(int lag) {
        return mean(CONJUGATE, 1, lag);
    }

    /** {@return the mean of hc(t + lag) hc(t)} */
    public double inPhaseAutocorrelation(int lag) {
        return (mean(CONJUGATE, 0, lag) + mean(PLAIN, 0, lag)) / 2;
    }

    /** {@return the mean of hs(t + lag) hs(t)} */
    public double quadratureAutocorrelation(int lag) {
        return (mean(CONJUGATE, 0, lag) - mean(PLAIN, 0, lag)) / 2;
    }

    /** {@return the mean of hc(t + lag) hs(t); the lag may be negative} */
    public double crossCorrelation(int lag) {
        return (mean(PLAIN, 1, Math.abs(lag)) - Integer.signum(lag) * mean(CONJUGATE, 1, Math.abs(lag))) / 2;
    }

    /** {@return the mean of |h(t + lag)|^2 |h(t)|^2} */
    public double powerAutocorrelation(int lag) {
        return mean(POWER, 0, lag);
    }

    private double mean(int product, int part, int lag) {
        flush();
        if (sums == null) {
            sums = Stream.of(spectra)
                    .map(spectrum -> transform(spectrum, 0, TransformType.INVERSE))
                    .toArray(double[][][]::new);
        }
        return pairs[lag] == 0 ? Double.NaN : sums[product][part][lag] / pairs[lag];
    }

    /** Adds the products of the block with the whole window, as spectra, and slides the window on. */
    private void flush() {
        if (filled == 0) {
            return;
        }
        double[][] block = transform(window, maxLag, TransformType.FORWARD);
        double[][] whole = transform(window, 0, TransformType.FORWARD);
        // The block's power and the window's are both real, so they share one transform.
        double[][] power = new double[2][size];
        for (int i = 0; i < size; i++) {
            power[1][i] = window[0][i] * window[0][i] + window[1][i] * window[1][i];
            power[0][i] = i < maxLag ? 0 : power[1][i];
        }
        power = transform(power, 0, TransformType.FORWARD);
        for (int i = 0; i < size; i++) {
            int mirror = -i & (size - 1);
            accumulate(CONJUGATE, i, block[0][i], block[1][i], whole[0][i], -whole[1][i]);
            accumulate(PLAIN, i, block[0][i], block[1][i], whole[0][mirror], whole[1][mirror]);
            accumulate(
                    POWER,
                    i,
                    (power[0][i] + power[0][mirror]) / 2,
                    (power[1][i] - power[1][mirror]) / 2,
                    (power[1][i] + power[1][mirror]) / 2,
                    (power[0][i] - power[0][mirror]) / 2);
        }
        recordLength += filled;
        for (int lag = 0; lag <= maxLag; lag++) {
            pairs[lag] += Math.max(0, Math.min(filled, recordLength - lag));
        }
        for (double[] part : window) {
            System.arraycopy(part, filled, part, 0, maxLag);
            Arrays.fill(part, maxLag, size, 0);
        }
        filled = 0;
        sums = null;
    }

    private void accumulate(int product, int i, double aRe, double aIm, double bRe, double bIm) {
        spectra[product][0][i] += aRe * bRe - aIm * bIm;
        spectra[product][1][i] += aRe * bIm + aIm * bRe;
    }

    /** Transforms a copy whose first elements are zero. */
    private static double[][] transform(double[][] data, int zeros, TransformType direction) {
        double[][] copy = {data[0].clone(), data[1].clone()};
        Arrays.fill(copy[0], 0, zeros, 0);
        Arrays.fill(copy[1], 0, zeros, 0);
        FastFourierTransformer.transformInPlace(copy, DftNormalization.STANDARD, direction);
        return copy;
    }
}
