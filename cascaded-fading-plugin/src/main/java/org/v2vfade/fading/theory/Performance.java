package org.v2vfade.fading.theory;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.v2vfade.api.ChannelStatistics;

/**
 * What a link achieves on average, from its envelope's distribution alone. Each figure is an integral over the
 * logarithm of the power, and is good to about five digits. A mean SNR is linear, and is that of one antenna.
 * Thread-safe.
 *
 * <pre>{@code
 * Performance link = new Performance(statistics.combined(2, 10, Combining.MRC).orElseThrow());
 * double bits = link.capacity(100);
 * }</pre>
 */
public final class Performance {
    /** Of the power's logarithm. No model reaches further up, and a kernel is negligible so far below its SNR. */
    private static final int TOP = 14;

    private static final int DEPTH = 30;
    private static final double TOLERANCE = 1e-7;
    private static final int MOST_HALVINGS = 36;

    private final ChannelStatistics statistics;

    /** By the power's logarithm. All the integrals share their nodes, so a sweep of the SNR costs little. */
    private final Map<Double, Double> known = new ConcurrentHashMap<>();

    /**
     * Takes a model's closed forms.
     *
     * @param statistics of one antenna, or {@linkplain ChannelStatistics#combined of several}
     */
    public Performance(ChannelStatistics statistics) {
        this.statistics = statistics;
    }

    /** {@return the chance that the SNR is under a threshold} */
    public double outage(double meanSnr, double threshold) {
        return statistics.envelopeDistribution(
                Math.nextDown(Math.sqrt(Math.min(1e300, checked(threshold) / checked(meanSnr)))));
    }

    /** {@return the mean of log2(1 + SNR), in bits a second for each hertz} */
    public double capacity(double meanSnr) {
        return integral(bottom(meanSnr), TOP, u -> above(u) / (1 + Math.exp(-u) / meanSnr)) / Math.log(2);
    }

    /** {@return the mean uncoded bit error rate} */
    public double bitErrorRate(Modulation modulation, double meanSnr) {
        // Under so high an SNR, the error rate of any constellation is less than a double holds.
        int top = (int) Math.ceil(Math.log(4e4 / checked(meanSnr)));
        return integral(bottom(meanSnr), top, u -> below(Math.min(TOP, u)) * modulation.fall(meanSnr * Math.exp(u)));
    }

    /** {@return the variance of the SNR over its squared mean} */
    public double amountOfFading() {
        double mean = integral(-DEPTH, TOP, u -> above(u) * Math.exp(u));
        // Over the logarithm of the distance from the mean, so that a narrow distribution is not missed.
        double variance = integral(
                -DEPTH / 2,
                TOP,
                v -> 2
                        * Math.exp(2 * v)
                        * (above(Math.log(mean + Math.exp(v)))
                                + (Math.exp(v) < mean ? below(Math.log(mean - Math.exp(v))) : 0)));
        return variance < 1e-11 * mean * mean ? 0 : variance / (mean * mean);
    }

    private static double checked(double ratio) {
        if (!(ratio > 0 && Double.isFinite(ratio))) {
            throw new IllegalArgumentException("an SNR is a linear ratio above zero, and cannot be " + ratio);
        }
        return ratio;
    }

    private static int bottom(double meanSnr) {
        return (int) Math.min(0, -Math.log(checked(meanSnr))) - DEPTH;
    }

    private double below(double logPower) {
        return known.computeIfAbsent(logPower, u -> statistics.envelopeDistribution(Math.exp(u / 2)));
    }

    /** A distribution's rounding is no tail. */
    private double above(double logPower) {
        double share = below(TOP) - below(Math.min(TOP, logPower));
        return share < 1e-13 ? 0 : share;
    }

    /** Simpson's rule, which halves its steps where it must. A distribution may have a corner, or be one step. */
    private static double integral(int from, int to, DoubleUnaryOperator f) {
        double[] values = IntStream.rangeClosed(2 * from, 2 * to)
                .mapToDouble(half -> f.applyAsDouble(half / 2.0))
                .toArray();
        double tolerance = TOLERANCE * DoubleStream.of(values).sum();
        double sum = 0;
        for (int i = 0; i + 2 < values.length; i += 2) {
            sum += refine(f, from + i / 2.0, 1, values[i], values[i + 1], values[i + 2], tolerance);
        }
        return sum;
    }

    private static double refine(
            DoubleUnaryOperator f,
            double from,
            double width,
            double first,
            double middle,
            double last,
            double tolerance) {
        double left = f.applyAsDouble(from + width / 4);
        double right = f.applyAsDouble(from + 3 * width / 4);
        double coarse = width / 6 * (first + 4 * middle + last);
        double fine = width / 12 * (first + 4 * left + 2 * middle + 4 * right + last);
        if (!(Math.abs(fine - coarse) > Math.max(tolerance, TOLERANCE * Math.abs(fine)))
                || width < Math.scalb(1.0, -MOST_HALVINGS)) {
            return fine + (fine - coarse) / 15;
        }
        return refine(f, from, width / 2, first, left, middle, tolerance)
                + refine(f, from + width / 2, width / 2, middle, right, last, tolerance);
    }
}
