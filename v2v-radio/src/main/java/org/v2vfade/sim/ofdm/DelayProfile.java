package org.v2vfade.sim.ofdm;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.v2vfade.api.ChannelProvider;
import org.v2vfade.api.ChannelSettings;
import org.v2vfade.api.Parameter;

/** The taps of a channel, with their powers scaled to a sum of 1. Immutable. */
public final class DelayProfile {
    /** The guard interval. A later echo would leak into the next symbol, which the receiver leaves out. */
    public static final double MAX_DELAY_SECONDS = 1.6e-6;

    /** The most taps in a profile. */
    public static final int MAX_TAPS = 32;

    /** One tap with no delay. */
    public static final DelayProfile FLAT = of(List.of(new Tap(0, 1, 0)));

    /** Stands for a model's name among the defaults of {@code k}. */
    static final String ANY_MODEL = "*";

    /**
     * A tap's own fading. Its {@code scatterer-speed} and {@code sinusoids} default to those of the link's channel.
     *
     * @param model a provider's name
     * @param parameters text by parameter name
     */
    public record OwnChannel(String model, Map<String, String> parameters) {
        /** Copies the parameters. */
        public OwnChannel {
            parameters = Collections.unmodifiableMap(new TreeMap<>(parameters));
        }

        ChannelSettings settings(ChannelProvider provider, ChannelSettings link) {
            ChannelSettings own = ChannelSettings.of(provider, parameters, link.carrierHz(), link.seed());
            for (Parameter<?> parameter : provider.parameters()) {
                if (List.of("scatterer-speed", "sinusoids").contains(parameter.name())) {
                    own = own.withDefault(parameter.name(), link.text(parameter));
                }
            }
            return own;
        }
    }

    /**
     * One echo.
     *
     * @param delaySeconds from 0 to the guard interval; only the differences between the taps matter
     * @param power linear, and above zero
     * @param dopplerHz only a model that ignores the vehicles' motion uses it, as {@code c2c} does
     * @param channel its own fading. Without one it has the link's channel, with a line of sight only on the first tap
     */
    public record Tap(double delaySeconds, double power, double dopplerHz, Optional<OwnChannel> channel) {
        /** A tap with the link's channel. */
        public Tap(double delaySeconds, double power, double dopplerHz) {
            this(delaySeconds, power, dopplerHz, Optional.empty());
        }
        /** Checks the values. */
        public Tap {
            if (!(delaySeconds >= 0 && delaySeconds <= MAX_DELAY_SECONDS * (1 + 1e-12))) {
                throw new IllegalArgumentException(
                        "a delay must be from 0 to the guard interval of 1.6 us, not " + delaySeconds + " s");
            }
            if (!(power > 0 && Double.isFinite(power + dopplerHz))) {
                throw new IllegalArgumentException(
                        "a tap needs a positive, linear power and a finite Doppler shift, not " + power + " and "
                                + dopplerHz + " Hz");
            }
        }

        /**
         * Gives this tap a fading of its own.
         *
         * @param model a provider's name
         * @param parameters text by parameter name
         * @return a copy with that channel
         */
        public Tap withChannel(String model, Map<String, String> parameters) {
            return new Tap(delaySeconds, power, dopplerHz, Optional.of(new OwnChannel(model, parameters)));
        }
    }

    private final List<Tap> taps;
    private final double earliestSeconds;
    /** By a model's name. */
    final Map<String, String> defaultKs;

    DelayProfile(List<Tap> given, Map<String, String> defaultKs) {
        this.defaultKs = defaultKs;
        double total = given.stream().mapToDouble(Tap::power).sum();
        taps = given.stream()
                .map(tap -> new Tap(tap.delaySeconds, tap.power / total, tap.dopplerHz, tap.channel))
                .toList();
        earliestSeconds = taps.stream().mapToDouble(Tap::delaySeconds).min().orElseThrow();
    }

    /**
     * Makes a profile of your own.
     *
     * @param taps from 1 to 32, with powers on any common scale
     * @return the profile
     */
    public static DelayProfile of(List<Tap> taps) {
        if (taps.isEmpty() || taps.size() > MAX_TAPS) {
            throw new IllegalArgumentException("a profile has 1 to " + MAX_TAPS + " taps, not " + taps.size());
        }
        return new DelayProfile(taps, Map.of());
    }

    /**
     * Gives a built-in profile.
     *
     * @param name one of {@link #names}
     * @return the profile
     */
    public static DelayProfile named(String name) {
        DelayProfile profile = NamedProfiles.ALL.get(name);
        if (profile == null) {
            throw new IllegalArgumentException(
                    "no delay profile is called '" + name + "'; they are " + String.join(", ", names()));
        }
        return profile;
    }

    /** {@return the names of the built-in profiles} */
    public static List<String> names() {
        return List.copyOf(NamedProfiles.ALL.keySet());
    }

    /** {@return the taps, whose powers add up to 1} */
    public List<Tap> taps() {
        return taps;
    }

    /**
     * Gives a channel this profile's defaults. One with {@code nlos} in its name has a {@code k} of 0, and a measured
     * one has the {@code k} that was fitted for the model.
     *
     * @param model the provider's name
     * @param settings those of the link's channel
     * @return the settings, with every value that the user has set
     */
    public ChannelSettings withDefaults(String model, ChannelSettings settings) {
        String k = defaultKs.getOrDefault(model, defaultKs.get(ANY_MODEL));
        return k == null ? settings : settings.withDefault("k", k);
    }

    double[] amplitudes() {
        return taps.stream().mapToDouble(tap -> Math.sqrt(tap.power)).toArray();
    }

    /** A receiver times a frame by the earliest tap, so only the seconds after that one matter. */
    double lateness(int tap) {
        return taps.get(tap).delaySeconds - earliestSeconds;
    }

    /** The mean over the subcarriers of one tap's response times another's conjugate, which is real. */
    double overlap(int one, int other) {
        double mean = 0;
        for (int subcarrier : Subcarriers.NUMBER) {
            mean += StrictMath.cos(angle(one, subcarrier) - angle(other, subcarrier)) / Subcarriers.ALL;
        }
        return mean;
    }

    /** The angle by which a tap turns a subcarrier, in radians. */
    double angle(int tap, int subcarrier) {
        return -2 * Math.PI * subcarrier * Subcarriers.SPACING_HZ * lateness(tap);
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof DelayProfile profile
                && taps.equals(profile.taps)
                && defaultKs.equals(profile.defaultKs);
    }

    @Override
    public int hashCode() {
        return taps.hashCode();
    }

    @Override
    public String toString() {
        return taps.toString();
    }
}
