package org.v2vfade.fading.kernel;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.v2vfade.api.Gain;

class CascadeTest {
    private static final int[] SIZES = {1, 3, 8, 15, 16, 17, 32, 50, 64};

    @ParameterizedTest
    @ValueSource(doubles = {0, 1234.5})
    void everySizeGivesTheSameBitsAloneAndInLanes(double drifted) {
        Random random = new Random(8);
        Lanes lanes = Lanes.ofThisThread();
        lanes.drifted = drifted;
        Gain gain = new Gain();
        for (int i = 0; i < 2 * SIZES.length * SIZES.length; i++) {
            int n = SIZES[i / 2 % SIZES.length];
            int m = SIZES[i / 2 / SIZES.length];
            Cascade cascade = i % 2 == 0 ? Cascade.simulatorA(n, m) : Cascade.simulatorB(n, m);
            Arrays.setAll(lanes.links, unused -> random.nextLong());
            Arrays.setAll(lanes.first, lane -> lane * 1e5 * random.nextDouble());
            Arrays.setAll(lanes.second, lane -> lane * 1e5 * random.nextDouble());
            cascade.gains(lanes, Lanes.CAPACITY);
            for (int lane = 0; lane < Lanes.CAPACITY; lane++) {
                cascade.gain(lanes.links[lane], lanes.first[lane], lanes.second[lane], drifted, gain);
                assertThat(gain).hasToString("(" + lanes.re[lane] + ", " + lanes.im[lane] + ")");
            }
        }
    }
}
