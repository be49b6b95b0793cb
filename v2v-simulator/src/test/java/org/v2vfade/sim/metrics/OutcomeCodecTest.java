package org.v2vfade.sim.metrics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.EOFException;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.v2vfade.sim.Scenarios;
import org.v2vfade.sim.run.Replication;
import org.v2vfade.sim.scenario.Scenario;

class OutcomeCodecTest {
    private static final int EMPTY_LIST = Integer.BYTES;

    /** Formats 3 and 4 end before the listed units. No format ends before a scene's places or its ends. */
    @Test
    void onlyTheLastListOfASceneMayBeMissing() {
        Scenarios scenarios = new Scenarios();
        Scenario scenario = scenarios.network(Scenarios.driving(30, 0, 50), 100, Scenarios.edca(Scenarios.DEFAULTS));
        CloseUp.Scene scene = new CloseUp.Scene(7, 2, List.of(), List.of(), List.of());
        byte[] whole = OutcomeCodec.encode(new Replication(scenario, 0, null, false)
                .run(done -> {})
                .with(new CloseUp("a", "b", List.of(), List.of(), List.of(), scene)));
        assertThat(OutcomeCodec.decode(Arrays.copyOf(whole, whole.length - EMPTY_LIST))
                        .closeUp()
                        .scene())
                .isEqualTo(scene);
        for (int lists : new int[] {2, 3}) {
            byte[] cut = Arrays.copyOf(whole, whole.length - lists * EMPTY_LIST);
            assertThatThrownBy(() -> OutcomeCodec.decode(cut)).hasCauseInstanceOf(EOFException.class);
        }
    }
}
