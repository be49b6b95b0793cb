package org.v2vfade.sim.channel;

import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.mockito.ArgumentMatchers.any;
import static org.mockito.Mockito.doThrow;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.when;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.v2vfade.api.ChannelModel;
import org.v2vfade.api.ChannelProvider;
import org.v2vfade.api.ChannelSettings;
import org.v2vfade.api.Gain;
import org.v2vfade.api.Query;
import org.v2vfade.sim.ofdm.DelayProfile;
import org.v2vfade.sim.scenario.Channel;

class FadingTest {
    private final ChannelModel model = mock(ChannelModel.class);

    private Fading fading() {
        ChannelProvider provider = mock(ChannelProvider.class);
        when(provider.name()).thenReturn("odd");
        when(provider.create(any())).thenReturn(model);
        Fading fading = new Fading(
                new Channel(provider, ChannelSettings.of(provider, Map.of(), 5.9e9, 0), DelayProfile.FLAT, Map.of()),
                1);
        fading.query().setTimeNanos(77);
        return fading;
    }

    @Test
    void aModelThatLeavesTheGainUnsetIsNamedWithItsQuery() {
        assertThatThrownBy(fading()::gain).hasMessageContainingAll("'odd' returned (NaN, NaN)", "time 77 ns");
    }

    @Test
    void aModelThatThrowsIsNamedWithItsQuery() {
        doThrow(new ArithmeticException("overflow")).when(model).gain(any(Query.class), any(Gain.class));
        assertThatThrownBy(fading()::gain).hasMessageContainingAll("'odd' threw", "overflow", "time 77 ns");
    }
}
