package org.v2vfade.sim.mac;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class InterferenceLogTest {
    /** Three chains of 2,000 stretches outgrow the ring three times, after it has wrapped. */
    @Test
    void eachChainReadsBackInOrderHoweverTheRingGrows() {
        InterferenceLog log = new InterferenceLog();
        IntStream.range(0, 1500).forEach(i -> log.release(log.add(InterferenceLog.NONE, -1, -1)));
        log.release(log.position());
        long[] last = {InterferenceLog.NONE, InterferenceLog.NONE, InterferenceLog.NONE};
        IntStream.range(0, 6000).forEach(i -> last[i % 3] = log.add(last[i % 3], i, 10L * i));
        Stretches stretches = new Stretches();
        for (int chain = 0; chain < 3; chain++) {
            log.read(last[chain], 1, stretches);
            assertThat(stretches.count).isEqualTo(2000);
            for (int i = 0; i < 2000; i++) {
                assertThat(stretches.values[i]).isEqualTo(3 * i + chain);
                assertThat(stretches.endNanos[i]).isEqualTo(10L * (3 * i + chain));
            }
        }
    }
}
