package org.v2vfade.sim.scenario;

import org.v2vfade.api.ChannelProvider;
import org.v2vfade.api.ChannelSettings;

/** The fading model, with its checked parameters. Each replication replaces the settings' seed. */
public record Channel(ChannelProvider provider, ChannelSettings settings) {}
