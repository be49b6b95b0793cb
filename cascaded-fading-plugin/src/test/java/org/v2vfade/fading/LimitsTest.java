package org.v2vfade.fading;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Map;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.v2vfade.api.BatchQuery;
import org.v2vfade.api.ChannelModel;
import org.v2vfade.api.Query;

/** A phase so large that a double has lost its fraction is refused. */
class LimitsTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "cascaded-b",
                "cascaded-c",
                "cascaded-general",
                "double-ring",
                "fixed-to-mobile",
                "multiple-scattering"
            })
    void anOdometerOrAClockBeyondTheLimitIsRefusedAloneAndInABatch(String name) {
        ChannelModel model = Channels.PROVIDERS.create(name, Map.of("scatterer-speed", "50 m/s"), 60e9, 1);
        for (double metres : new double[] {1e15, -1e15, Double.NaN, Double.POSITIVE_INFINITY}) {
            assertThatThrownBy(() -> Channels.gain(model, Channels.query(0, 1, 0, metres, 0)))
                    .hasMessageContaining("under 1e15 wavelengths");
            assertThatThrownBy(() -> model.gains(batch(0, metres))).hasMessageContaining("under 1e15 wavelengths");
        }
        long unix = 1_800_000_000_000_000_000L;
        assertThatThrownBy(() -> Channels.gain(model, new Query().setTimeNanos(unix)))
                .hasMessageContaining("count time from the start");
        assertThatThrownBy(() -> model.gains(batch(unix, 0))).hasMessageContaining("count time from the start");
    }

    private static BatchQuery batch(long nanos, double lastMetres) {
        BatchQuery batch = new BatchQuery();
        batch.start(nanos);
        for (int i = 1; i <= 40; i++) {
            batch.add(10, false, false).setId(i).setTravelledMetres(i == 40 ? lastMetres : 0);
        }
        return batch;
    }

    @Test
    void justInsideTheLimitTheMeanPowerIsOne() {
        ChannelModel model = Channels.model(Simulator.B, 0, "16", 1);
        SummaryStatistics power = new SummaryStatistics();
        for (int link = 1; link <= 400_000; link++) {
            power.addValue(Math.pow(
                    Channels.gain(model, Channels.query(0, link, 9.9e14, 0, 0)).abs(), 2));
        }
        EnsembleTest.assertMean(power, 1);
    }

    @Test
    void aChannelRefusesSuchATime() {
        CascadedLink link = CascadedLink.of(Simulator.B, 100, 100);
        assertThatThrownBy(() -> link.channel(1).gain(1e14)).hasMessageContaining("under 1e15 periods");
        assertThatThrownBy(() -> link.channel(1).gains(0, 1e13, new double[9], new double[9]))
                .hasMessageContaining("under 1e15 periods");
        assertThatThrownBy(() -> link.withScatterers(100).channel(1).gain(1e11))
                .hasMessageContaining("count time from the start");
    }
}
