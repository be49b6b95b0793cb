package org.v2vfade.study.estimate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The expected bounds are worked out by hand from Student's t(3) = 3.18245, z = 1.95996 and Poisson's 3.689. */
class RatioTest {
    private static Ratio of(double bottom, double... tops) {
        Ratio ratio = new Ratio(2);
        DoubleStream.of(tops).forEach(top -> ratio.add(top, bottom));
        return ratio;
    }

    private static void assertBounds(Interval estimate, double value, double low, double high) {
        assertThat(new double[] {estimate.value(), estimate.low(), estimate.high()})
                .containsExactly(new double[] {value, low, high}, within(1e-4));
    }

    /** The standard error is 0.040825, so the half-width is 0.129923. */
    @ParameterizedTest
    @ValueSource(doubles = {100, 1e9, 1e18})
    void theIntervalFollowsTheSpreadAndNotTheCount(double scale) {
        assertBounds(of(10 * scale, 4 * scale, 5 * scale, 5 * scale, 6 * scale).share(0, 0), 0.5, 0.37008, 0.62992);
    }

    /** Ten of 100 independent trials have a standard error of 0.03. */
    @Test
    void groupsThatAgreeByChanceGiveTheIntervalOfIndependentTrials() {
        assertBounds(of(50, 5, 5).share(0, 0), 0.1, 0.0412, 0.1588);
    }

    /**
     * Residuals of -100, 200, -100 and 0 about a ratio of 0.2 give a half-width of 3.18245 x sqrt(8e4) / 1e4 =
     * 0.090013.
     */
    @Test
    void groupsOfUnequalSizeWeighByTheirSize() {
        Ratio ratio = new Ratio(2);
        ratio.add(100, 1000);
        ratio.add(600, 2000);
        ratio.add(0, 0);
        Ratio copy = ratio.copy();
        copy.add(500, 3000);
        copy.add(800, 4000);
        assertBounds(copy.share(0, 0), 0.2, 0.10999, 0.29001);
    }

    @Test
    void aShareOfNoneOrAllHasPoissonsBoundOnItsLumps() {
        assertBounds(of(1000, new double[10]).share(100, 1), 0, 0, 0.03689);
        assertBounds(of(1000, 1000, 1000).share(1, 20), 1, 0.96311, 1);
        assertBounds(of(10, 0, 0).share(10, 10), 0, 0, 1);
    }

    /** The half-width is 0.259846, and a lump of 40 in 400 adds 0.1 + sqrt(0.259846^2 + 0.2689^2) above. */
    @Test
    void aLumpWidensOnlyItsOwnSide() {
        assertBounds(of(100, 180, 200, 200, 220).interval(1, 0, 40), 2, 1.74015, 2.47394);
    }

    @Test
    void tooFewGroupsGiveNoInterval() {
        assertThat(of(10, 3).share(1, 1)).isEqualTo(Interval.bare(0.3));
        assertThat(of(0, 0).share(1, 1)).isEqualTo(Interval.UNKNOWN);
    }
}
