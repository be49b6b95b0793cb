package org.v2vfade.api;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import org.v2vfade.api.internal.Light;

/** What a provider makes a model from: checked parameter values, a carrier frequency and a seed. Immutable. */
public final class ChannelSettings {

    private final Map<String, String> values;
    private final Map<String, String> defaults;
    private final double carrierHz;
    private final long seed;
    private final int tap;
    private final double tapDopplerHz;

    private ChannelSettings(
            Map<String, String> values,
            Map<String, String> defaults,
            double carrierHz,
            long seed,
            int tap,
            double tapDopplerHz) {
        this.tap = tap;
        this.tapDopplerHz = tapDopplerHz;
        this.values = values;
        this.defaults = defaults;
        this.carrierHz = carrierHz;
        this.seed = seed;
    }

    /**
     * Checks a user's values against a provider's parameters.
     *
     * @param provider the provider that will receive the settings
     * @param values text by parameter name; those left out take their defaults
     * @param carrierHz the carrier frequency
     * @param seed any number; each gives an independent set of channels
     * @return the settings
     * @throws IllegalArgumentException for an unknown name, a bad value or a carrier that is not positive
     */
    public static ChannelSettings of(
            ChannelProvider provider, Map<String, String> values, double carrierHz, long seed) {
        if (!(carrierHz > 0 && Double.isFinite(carrierHz))) {
            throw new IllegalArgumentException("the carrier frequency must be positive, not " + carrierHz + " Hz");
        }
        Map<String, Parameter<?>> declared = new LinkedHashMap<>();
        provider.parameters().forEach(parameter -> declared.put(parameter.name(), parameter));
        values.forEach((name, text) -> {
            Parameter<?> parameter = declared.get(name);
            if (parameter == null) {
                throw new IllegalArgumentException(provider.name() + " has no parameter '" + name + "'; it takes "
                        + (declared.isEmpty() ? "none" : String.join(", ", declared.keySet())));
            }
            parameter.parse(text);
        });
        return new ChannelSettings(
                Map.copyOf(values), Map.copyOf(provider.defaults(Set.copyOf(values.keySet()))), carrierHz, seed, 0, 0);
    }

    /**
     * Gives the settings for another replication.
     *
     * @param seed the new seed
     * @return a copy with that seed
     */
    public ChannelSettings withSeed(long seed) {
        return new ChannelSettings(values, defaults, carrierHz, seed, tap, tapDopplerHz);
    }

    /**
     * Gives a parameter another default, for a host that knows more of the setting than the provider does.
     *
     * @param name a parameter's name. Nothing changes if the user has set it, or if the provider has no such parameter
     * @param text its new default. Nothing changes either if the parameter does not allow that
     * @return a copy with that default
     */
    public ChannelSettings withDefault(String name, String text) {
        Map<String, String> more = new LinkedHashMap<>(defaults);
        more.put(name, text);
        return new ChannelSettings(values, more, carrierHz, seed, tap, tapDopplerHz);
    }

    /**
     * Reads a parameter. This parses text, so call it when making a model, not for each query.
     *
     * @param <T> the type of the value
     * @param parameter one of the provider's parameters
     * @return the user's value, or else the default
     */
    public <T> T get(Parameter<T> parameter) {
        return parameter.parse(text(parameter));
    }

    /**
     * Tells what a parameter came to, for a host's record of a run.
     *
     * @param parameter one of the provider's parameters
     * @return the user's text, or else the default's
     */
    public String text(Parameter<?> parameter) {
        String fallback = defaults.get(parameter.name());
        return values.getOrDefault(
                parameter.name(), fallback != null && parameter.allows(fallback) ? fallback : parameter.defaultText());
    }

    /** {@return the carrier frequency in hertz} */
    public double carrierHz() {
        return carrierHz;
    }

    /** {@return the carrier's wavelength in metres} */
    public double wavelengthMetres() {
        return Light.METRES_PER_SECOND / carrierHz;
    }

    /** {@return the seed, the model's only source of randomness} */
    public long seed() {
        return seed;
    }

    /**
     * Gives the settings for one tap of a delay profile. A host makes a model for each tap, with a seed of its own.
     * Most providers need not know of taps: see {@link ChannelProvider#createEcho}.
     *
     * @param tap its place in the profile, from 0
     * @param dopplerHz the Doppler shift that the profile gives it
     * @return a copy for that tap
     */
    public ChannelSettings withTap(int tap, double dopplerHz) {
        if (tap < 0 || !Double.isFinite(dopplerHz)) {
            throw new IllegalArgumentException("no tap " + tap + " can have a Doppler shift of " + dopplerHz + " Hz");
        }
        return new ChannelSettings(values, defaults, carrierHz, seed, tap, dopplerHz);
    }

    /** {@return the place of the model's tap in a delay profile; 0 on a flat channel. This needs API version 3} */
    public int tap() {
        return tap;
    }

    /**
     * {@return the Doppler shift that the delay profile gives that tap, for a model that ignores motion. This needs API
     * version 3}
     */
    public double tapDopplerHz() {
        return tapDopplerHz;
    }
}
