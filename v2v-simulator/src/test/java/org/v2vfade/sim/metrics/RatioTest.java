package org.v2vfade.sim.metrics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

class RatioTest {
    /** By hand: the standard error is 0.040825 and t(3) is 3.18245, which make 0.129923 before Wilson's correction. */
    @Test
    void theIntervalFollowsTheSpreadAndNotTheCount() {
        for (long scale : new long[] {1, 1_000_000_000}) {
            Ratio ratio = new Ratio();
            LongStream.of(4, 5, 5, 6).forEach(lost -> ratio.add(lost * scale, 10 * scale));
            assertThat(ratio.proportion().high())
                    .isCloseTo(0.5 + 0.129923 / Math.sqrt(1 + 4 * 0.129923 * 0.129923), within(1e-6));
        }
    }

    /** Clopper and Pearson's bound for no event in ten trials is 0.3085. */
    @Test
    void noLossAtAllStillHasAnUpperBound() {
        Ratio ratio = new Ratio();
        IntStream.range(0, 10).forEach(group -> ratio.add(0, 1000));
        assertThat(ratio.proportion().high()).isCloseTo(0.3085, within(1e-4));
    }
}
