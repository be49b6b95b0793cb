package org.v2vfade.fading.theory;

import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/**
 * The power of the rings that all of a receiver's antennas hear, which is a product of exponential variables. It is
 * held as weights on a grid in its logarithm, where the trapezoid rule converges geometrically.
 */
final class SharedPower {
    private static final double STEP = 0.25;

    /** The grid reaches from e^-60 to e^15. */
    private static final int ONE = 240;

    private static final double[] POWERS = IntStream.rangeClosed(0, 300)
            .mapToDouble(i -> Math.exp((i - ONE) * STEP))
            .toArray();

    private final double[] weights;

    private SharedPower(double[] weights) {
        this.weights = weights;
    }

    /** Of so many rings. With none it is 1. */
    static SharedPower of(int rings) {
        double[] weights = new double[POWERS.length];
        weights[ONE] = 1;
        SharedPower power = new SharedPower(weights);
        for (int ring = 0; ring < rings; ring++) {
            power = power.times(x -> 1);
        }
        return power;
    }

    /** With one more ring, each of whose powers is weighted by a further factor. */
    SharedPower times(DoubleUnaryOperator factor) {
        double[] product = new double[POWERS.length];
        for (int i = 0; i < POWERS.length; i++) {
            double weight = STEP * POWERS[i] * Math.exp(-POWERS[i]) * factor.applyAsDouble(POWERS[i]);
            for (int j = Math.max(0, ONE - i);
                    weight > 0 && j < Math.min(POWERS.length, POWERS.length + ONE - i);
                    j++) {
                product[i + j - ONE] += weight * weights[j];
            }
        }
        return new SharedPower(product);
    }

    /** The mean of a function of the power. */
    double mean(DoubleUnaryOperator function) {
        double sum = 0;
        for (int i = 0; i < POWERS.length; i++) {
            sum += weights[i] > 1e-40 ? weights[i] * function.applyAsDouble(POWERS[i]) : 0;
        }
        return sum;
    }

    /** The mixture of the envelopes that each power gives. */
    Envelope mix(DoubleFunction<Envelope> given) {
        double total = mean(x -> 1);
        return new Envelope() {
            @Override
            public double density(double z) {
                return mean(x -> given.apply(x).density(z)) / total;
            }

            @Override
            public double distribution(double z) {
                return mean(x -> given.apply(x).distribution(z)) / total;
            }
        };
    }
}
