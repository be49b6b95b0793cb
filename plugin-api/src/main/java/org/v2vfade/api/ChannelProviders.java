package org.v2vfade.api;

import java.util.List;
import java.util.Map;

/**
 * The providers on a class path or module path. Immutable.
 *
 * <p>Discovery is strict: one doubled, broken or too new provider fails it, because carrying on might run a different
 * model from the one that the user meant.
 */
public final class ChannelProviders {
    private final Map<String, ChannelProvider> byName;

    private ChannelProviders(Map<String, ChannelProvider> byName) {
        this.byName = byName;
    }

    /**
     * Finds the providers that the thread's context class loader sees.
     *
     * @return the providers
     * @throws ProviderException if one is doubled, broken or too new
     */
    public static ChannelProviders load() {
        ClassLoader context = Thread.currentThread().getContextClassLoader();
        return load(context == null ? ClassLoader.getSystemClassLoader() : context);
    }

    /**
     * Finds the providers that a class loader sees.
     *
     * @param loader it must share this API's classes with the caller
     * @return the providers
     * @throws ProviderException if one is doubled, broken or too new
     */
    public static ChannelProviders load(ClassLoader loader) {
        return new ChannelProviders(new Discovery(loader).run());
    }

    /** {@return every provider, in order of name} */
    public List<ChannelProvider> all() {
        return List.copyOf(byName.values());
    }

    /**
     * Selects a provider.
     *
     * @param name its name
     * @return the provider
     * @throws ProviderException if there is none of that name
     */
    public ChannelProvider get(String name) {
        ChannelProvider provider = byName.get(name);
        if (provider == null) {
            throw new ProviderException("unknown channel model '" + name + "'. " + Discovery.describe(byName));
        }
        return provider;
    }

    /**
     * Selects a provider and makes a model from it.
     *
     * @param name the provider's name
     * @param parameters text by parameter name; those left out take their defaults
     * @param carrierHz the carrier frequency
     * @param seed any number; each gives an independent set of channels
     * @return the model
     * @throws ProviderException if there is no provider of that name
     * @throws IllegalArgumentException for an unknown parameter or a bad value
     */
    public ChannelModel create(String name, Map<String, String> parameters, double carrierHz, long seed) {
        ChannelProvider provider = get(name);
        return provider.create(ChannelSettings.of(provider, parameters, carrierHz, seed));
    }
}
