package org.v2vfade.sim.channel;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import org.v2vfade.api.ChannelModel;
import org.v2vfade.api.ChannelProvider;
import org.v2vfade.api.ChannelSettings;
import org.v2vfade.api.Parameter;

/**
 * A provider whose every answer is checked, since it may be anyone's. Whatever it throws becomes a
 * {@link ModelFailure}.
 */
public final class CheckedProvider implements ChannelProvider {
    private final ChannelProvider inner;
    private final String name;

    private CheckedProvider(ChannelProvider inner) {
        this.inner = inner;
        name = ModelFailure.asking(inner.getClass().getName(), "for its name", inner::name);
    }

    public static CheckedProvider of(ChannelProvider provider) {
        return provider instanceof CheckedProvider checked ? checked : new CheckedProvider(provider);
    }

    /** The provider's own class. */
    public Class<?> type() {
        return inner.getClass();
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public String description() {
        return ModelFailure.asking(name, "for its description", inner::description);
    }

    @Override
    public int apiVersion() {
        return ModelFailure.asking(name, "for its API version", inner::apiVersion);
    }

    @Override
    public List<Parameter<?>> parameters() {
        return ModelFailure.asking(name, "for its parameters", () -> List.copyOf(inner.parameters()));
    }

    @Override
    public Map<String, String> defaults(Set<String> given) {
        return ModelFailure.asking(name, "for its defaults", () -> Map.copyOf(inner.defaults(given)));
    }

    @Override
    public boolean hasFixedEnd() {
        return ModelFailure.asking(name, "whether it has a fixed end", inner::hasFixedEnd);
    }

    @Override
    public boolean timeCorrelated() {
        return ModelFailure.asking(name, "whether it is correlated in time", inner::timeCorrelated);
    }

    @Override
    public ChannelModel create(ChannelSettings settings) {
        return checked(() -> inner.create(settings));
    }

    @Override
    public ChannelModel createEcho(ChannelSettings settings) {
        return checked(() -> inner.createEcho(settings));
    }

    private ChannelModel checked(Supplier<ChannelModel> maker) {
        try {
            return new CheckedModel(name, Objects.requireNonNull(maker.get(), "create returned null"));
        } catch (Throwable e) {
            throw ModelFailure.of(name, "could not be made: " + e, e);
        }
    }
}
