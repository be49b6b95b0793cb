package org.v2vfade.fading.estimate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class EstimatorsTest {
    @Property(seed = "3", tries = 60)
    void theTransformGivesTheDirectSums(
            @ForAll @IntRange(max = 70) int maxLag,
            @ForAll @IntRange(min = 71, max = 900) int length,
            @ForAll long seed) {
        Random random = new Random(seed);
        CorrelationEstimator estimator = new CorrelationEstimator(maxLag);
        double[] sums = new double[5];
        for (int count : new int[] {length, 5, length / 2}) {
            double[] c = random.doubles(count).toArray();
            double[] s = random.doubles(count, -1, 0.5).toArray();
            for (int i = 0; i < count; i++) {
                estimator.add(c[i], s[i]);
                if (i == 40) {
                    estimator.powerAutocorrelation(0);
                }
                int j = i - maxLag;
                if (j >= 0) {
                    sums[0]++;
                    sums[1] += c[i] * c[j];
                    sums[2] += s[i] * s[j];
                    sums[3] += c[i] * s[j];
                    sums[4] += (c[i] * c[i] + s[i] * s[i]) * (c[j] * c[j] + s[j] * s[j]);
                }
            }
            estimator.endRecord();
        }
        assertThat(new double[] {
                    estimator.inPhaseAutocorrelation(maxLag),
                    estimator.quadratureAutocorrelation(maxLag),
                    estimator.crossCorrelation(maxLag),
                    estimator.powerAutocorrelation(maxLag)
                })
                .containsExactly(
                        Arrays.stream(sums, 1, 5).map(sum -> sum / sums[0]).toArray(), within(1e-11));
    }

    /** |sin| at 5 Hz is below one half for a third of the time, in ten fades a second. */
    @Test
    void aRectifiedSineHasItsKnownFades() {
        EnvelopeEstimator estimator = new EnvelopeEstimator(new double[] {0.5, 1.5}, 1e-5);
        IntStream.rangeClosed(0, 100_000).forEach(i -> estimator.add(0, Math.sin(2 * Math.PI * 5 * i * 1e-5)));
        assertThat(estimator.meanPower()).isCloseTo(0.5, within(1e-4));
        assertThat(estimator.levelCrossingRate(0)).isCloseTo(10, within(1e-9));
        assertThat(estimator.averageFadeDuration(0)).isCloseTo(1 / 30.0, within(2e-5));
        assertThat(estimator.density(1)).isCloseTo(2 / 3.0, within(2e-4));
    }
}
