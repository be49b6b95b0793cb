package org.v2vfade.fading.kernel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;

class SmallAngleTest {
    @Test
    void theSeriesMeetStrictMathToTheLastBits() {
        for (int i = -100; i <= 100; i++) {
            double x = i * Math.PI / 200;
            assertThat(new double[] {SmallAngle.cos(x, false), SmallAngle.sin(x, false)})
                    .containsExactly(new double[] {StrictMath.cos(x), StrictMath.sin(x)}, within(5e-16));
        }
    }
}
