package org.v2vfade.study.estimate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The expected bounds are Wilson's, worked out by hand from Student's t(3) = 3.18245 and z = 1.95996. */
class RatioTest {
    private static Ratio of(double bottom, double... tops) {
        Ratio ratio = new Ratio(true);
        DoubleStream.of(tops).forEach(top -> ratio.add(top, bottom));
        return ratio;
    }

    private static void assertBounds(Interval estimate, double value, double low, double high) {
        assertThat(new double[] {estimate.value(), estimate.low(), estimate.high()})
                .containsExactly(new double[] {value, low, high}, within(1e-4));
    }

    /** The standard error is 0.040825, so 0.25 / 0.129923^2 x z^2 trials would give the same spread. */
    @ParameterizedTest
    @ValueSource(doubles = {100, 1e9, 1e18})
    void theIntervalFollowsTheSpreadAndNotTheCount(double scale) {
        assertBounds(of(10 * scale, 4 * scale, 5 * scale, 5 * scale, 6 * scale).proportion(), 0.5, 0.37425, 0.62575);
    }

    /** Wilson's interval for 10 of 100 is in every textbook. */
    @Test
    void groupsThatAgreeByChanceGiveTheIntervalOfIndependentTrials() {
        assertBounds(of(50, 5, 5).proportion(), 0.1, 0.05523, 0.17437);
        assertBounds(of(50_000, 5000, 5000).proportion(1000), 0.1, 0.05523, 0.17437);
    }

    /**
     * Residuals of -100, 200, -100 and 0 about a ratio of 0.2 give a half-width of 3.18245 x sqrt(8e4) / 1e4 =
     * 0.090013.
     */
    @Test
    void groupsOfUnequalSizeWeighByTheirSize() {
        Ratio ratio = new Ratio(true);
        ratio.add(100, 1000);
        ratio.add(600, 2000);
        ratio.add(0, 0);
        Ratio copy = ratio.copy();
        copy.add(500, 3000);
        copy.add(800, 4000);
        assertBounds(copy.proportion(), 0.2, 0.12547, 0.30345);
    }

    /** Clopper and Pearson's bound for no event in ten trials is 0.3085. */
    @Test
    void aShareOfNoneOrAllStillHasABound() {
        assertBounds(of(1000, new double[10]).proportion(), 0, 0, 0.3085);
        assertBounds(of(7, DoubleStream.generate(() -> 7).limit(10).toArray()).proportion(), 1, 0.6915, 1);
        assertBounds(of(10, 3).proportion(), 0.3, 0, 1);
        assertThat(of(0, 0).proportion()).isEqualTo(Interval.UNKNOWN);
    }

    /** The excess over one unit is 1 +- 0.259846; with variance in proportion, the ends solve (x - 1)^2 = 0.06752 x. */
    @Test
    void aMeanStaysAboveItsUnitAndLeansUpwards() {
        assertBounds(of(100, 180, 200, 200, 220).mean(1), 2, 1.77173, 2.29579);
        assertBounds(of(100, 900, 1000, 1000, 1100).mean(5), 10, 8.85865, 11.47895);
    }

    /** The upper end is the Poisson score bound for 4 events, 10.286. */
    @Test
    void aMeanWithLittleExcessHasNoLowerEndAndWithNoneNoInterval() {
        assertBounds(of(100, 204, 204).mean(2), 2.04, 2, 2.10286);
        assertThat(of(100, 100, 100).mean(1)).isEqualTo(Interval.bare(1));
        assertThat(of(100, 300).mean(1)).isEqualTo(Interval.bare(3));
    }
}
