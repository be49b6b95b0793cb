package org.v2vfade.sim.scenario;

import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.v2vfade.api.ChannelProvider;
import org.v2vfade.api.ChannelSettings;
import org.v2vfade.sim.ofdm.DelayProfile;

/**
 * The fading model, with its checked parameters and its taps. Each replication replaces the settings' seed.
 *
 * @param others the providers of the taps that have a channel of their own, by name
 */
public record Channel(
        ChannelProvider provider, ChannelSettings settings, DelayProfile profile, Map<String, ChannelProvider> others) {

    public ChannelProvider other(String name) {
        return Objects.requireNonNull(others.get(name), name);
    }

    public Stream<ChannelProvider> providers() {
        return Stream.concat(Stream.of(provider), others.values().stream());
    }

    /** Whether the first tap has a course in time. */
    public boolean timeCorrelated() {
        return profile.taps()
                .get(0)
                .channel()
                .map(own -> other(own.model()))
                .orElse(provider)
                .timeCorrelated();
    }
}
