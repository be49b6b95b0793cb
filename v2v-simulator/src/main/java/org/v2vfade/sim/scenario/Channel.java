package org.v2vfade.sim.scenario;

import org.v2vfade.api.ChannelProvider;
import org.v2vfade.api.ChannelSettings;
import org.v2vfade.sim.ofdm.DelayProfile;

/** The fading model, with its checked parameters and its taps. Each replication replaces the settings' seed. */
public record Channel(ChannelProvider provider, ChannelSettings settings, DelayProfile profile) {
    public Channel(ChannelProvider provider, ChannelSettings settings) {
        this(provider, settings, DelayProfile.FLAT);
    }
}
