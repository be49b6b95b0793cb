package org.v2vfade.fading.kernel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;
import org.v2vfade.api.Gain;

class WeightedRingTest {
    /** One scatterer's Doppler shift gives the cosine of its direction, which sets this pattern's field. */
    @Test
    void aScattererIsWeightedByItsOwnDirection() {
        WeightedRing ring =
                new WeightedRing(1, false, angle -> Math.abs(Math.cos(angle)) * (Math.cos(angle) > 0 ? 1 : 0.5));
        Gain start = new Gain();
        Gain later = new Gain();
        for (int i = 0; i < 200; i++) {
            long link = LinkHash.derive(1, i);
            ring.gain(link, 0, 0, start);
            ring.gain(link, 0.1, 0, later);
            double cosine = new Complex(later.re(), later.im())
                            .divide(new Complex(start.re(), start.im()))
                            .getArgument()
                    / (0.2 * Math.PI);
            // The pattern's mean power is 5 / 16, and its table has steps of under a degree.
            assertThat(Math.sqrt(start.power()))
                    .isCloseTo(Math.abs(cosine) * (cosine > 0 ? 1 : 0.5) / Math.sqrt(5 / 16.0), within(0.02));
        }
    }
}
