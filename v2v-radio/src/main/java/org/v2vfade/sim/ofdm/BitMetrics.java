package org.v2vfade.sim.ofdm;

/**
 * Joins soft bits of unlike quality into the SNR at which like ones would be as hard to decode, by Chernoff's bound.
 * That is the least over x of the mean of exp(-x m + x^2 v / 2), for soft bits with the means m and the variances v.
 * Unlike a mean of SINRs, it knows that a wrong estimate does no harm until it turns a bit's sign.
 *
 * <p>(1 + y / 16)^16 stands for exp(y), so no SNR comes out above 16.
 */
final class BitMetrics {
    private static final int MOST_ROUNDS = 7;

    /** Newton's steps end once the next would raise the SNR by less than this share. */
    private static final double SETTLED = 0.05;

    final double[] means;
    final double[] variances;

    /** Each one's term of the mean, as it was last worked out. */
    private final double[] terms;

    private final int neighbours;

    // The mean's sixteenth root, which is a parabola in x for like bits, with its derivatives.
    private double root;
    private double slope;
    private double curve;

    /** Takes the number of soft bits, and whether one or two of them in a row share a subcarrier. */
    BitMetrics(int count, int neighbours) {
        means = new double[count];
        variances = new double[count];
        terms = new double[count];
        this.neighbours = neighbours;
    }

    /** Takes a first guess of x. Like bits would give m^2 / 2v. */
    double joinedSnr(double guess) {
        double x = guess;
        double low = 0;
        double high = Double.POSITIVE_INFINITY;
        double least = 1;
        for (int round = 0; round < MOST_ROUNDS && evaluate(x); round++) {
            double step = -slope / curve;
            double gain = -step * slope / 2;
            if (gain >= 0 && gain < SETTLED * (1 - root)) {
                return 16 * (1 - root + gain);
            }
            least = Math.min(least, root);
            low = slope < 0 ? x : low;
            high = slope < 0 ? high : x;
            double next = Math.min(2 * x, x + step);
            x = next > low && next < high ? next : Math.min(2 * x, (low + high) / 2);
        }
        return 16 * (1 - Math.min(least, root));
    }

    /** False if the mean vanishes. */
    private boolean evaluate(double x) {
        double sum = 0;
        double first = 0;
        double second = 0;
        for (int i = 0; i < means.length; i++) {
            double spread = x * variances[i];
            double rate = spread - means[i];
            double linear = 1 + x / 16 * (0.5 * spread - means[i]);
            double base = 0.5 * (linear + Math.abs(linear));
            double square = base * base;
            double fourth = square * square;
            double fourteenth = fourth * fourth * (fourth * square);
            terms[i] = fourteenth * square;
            sum += terms[i];
            first += fourteenth * base * rate;
            second += fourteenth * (15 / 16.0 * rate * rate + base * variances[i]);
        }
        first /= 16;
        second /= 16;
        root = Math.sqrt(Math.sqrt(Math.sqrt(Math.sqrt(sum / means.length))));
        slope = root * first / sum;
        curve = root * (second - 15 * first * first / sum) / sum;

        return sum > 1e-30;
    }

    /**
     * How much of the harm lies in neighbours that are weak together, from 0 to 1. Call it after {@link #joinedSnr}.
     */
    double clustering() {
        double sum = 0;
        double together = 0;
        double before = 0;
        for (int i = 0; i < terms.length; i += neighbours) {
            double weakness = neighbours == 1 ? terms[i] : terms[i] + terms[i + 1];
            sum += weakness;
            together += weakness * before;
            before = weakness;
        }
        return sum > 0 ? 2 * Math.sqrt(together) / sum : 0;
    }
}
