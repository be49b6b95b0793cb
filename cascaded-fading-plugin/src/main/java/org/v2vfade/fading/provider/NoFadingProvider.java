package org.v2vfade.fading.provider;

import org.v2vfade.api.ChannelModel;
import org.v2vfade.api.ChannelSettings;

/** The provider {@code none}. */
public final class NoFadingProvider extends BuiltInProvider {
    public NoFadingProvider() {
        super("none", "No fading: the gain is always 1.");
    }

    @Override
    public ChannelModel create(ChannelSettings settings) {
        return (query, result) -> result.set(1, 0);
    }
}
