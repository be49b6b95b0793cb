package org.v2vfade.scenario;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BinaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.v2vfade.api.ChannelProvider;
import org.v2vfade.api.ChannelSettings;
import org.v2vfade.api.Parameter;
import org.v2vfade.api.ProviderException;
import org.v2vfade.scenario.document.Key;
import org.v2vfade.scenario.document.KeySet;
import org.v2vfade.scenario.document.Schema;
import org.v2vfade.scenario.document.Section;
import org.v2vfade.scenario.document.Spelling;
import org.v2vfade.scenario.document.Values;
import org.v2vfade.sim.channel.Fading;
import org.v2vfade.sim.channel.ModelFailure;
import org.v2vfade.sim.input.Dimension;
import org.v2vfade.sim.ofdm.DelayProfile;
import org.v2vfade.sim.scenario.Channel;
import org.v2vfade.sim.scenario.Link;

/** Reads {@code channel}: the model's name, and its provider's parameters. */
final class ChannelReader {
    private static final Pattern ENDLESS_NUMBER = Pattern.compile("(?<!\\d)\\d{1000}");
    private static final Pattern QUANTITY = Pattern.compile("([-+]?\\d+(?:[.,]\\d+)?)(\\D*)");

    private static final Key<String> MODEL = new KeySet("channel", new ArrayList<>())
            .add("model", Values.TEXT, "A provider's name.")
            .example("cascaded-d");
    private static final Schema NAME = Schema.of("type", "string").named("model");
    static final Schema SCHEMA = NAME.or(Schema.of("type", "object", "properties", Map.of("model", NAME)));

    /** The paper's scatterers stand still. A link keeps that if both its ends are at least this fast, in m/s. */
    private static final double MOVING = 1;

    private final Models providers;
    private final Map<String, String> greatestDefaults = new HashMap<>();

    ChannelReader(Models providers) {
        this.providers = providers;
    }

    /** Takes the channel of every sweep point, so that a parameter of several models gets one default. */
    void compare(Stream<Section> channels) {
        Set<String> names = channels.map(section -> section.node(MODEL).flow().toLowerCase(Locale.ROOT))
                .collect(Collectors.toSet());
        BinaryOperator<String> greater =
                BinaryOperator.maxBy(Comparator.comparing(text -> size(text).orElseThrow()));
        providers.all().stream()
                .filter(provider -> names.contains(provider.name()))
                .flatMap(provider -> provider.parameters().stream())
                .filter(parameter -> size(parameter.defaultText()).isPresent())
                .forEach(parameter -> greatestDefaults.merge(parameter.name(), parameter.defaultText(), greater));
    }

    /** The number that a default starts with, if it is a plain quantity. */
    private static Optional<Double> size(String text) {
        return Optional.of(QUANTITY.matcher(text))
                .filter(Matcher::matches)
                .map(parts -> Double.parseDouble(parts.group(1).replace(',', '.')));
    }

    Optional<ChannelProvider> provider(Section section) {
        String name = section.require(MODEL).toLowerCase(Locale.ROOT);
        section.resolve("model", name);
        try {
            return Optional.of(providers.get(name));
        } catch (ProviderException e) {
            List<String> known =
                    providers.all().stream().map(ChannelProvider::name).toList();
            section.problemAt("model", e.getMessage() + Spelling.hint(name, known));
            return Optional.empty();
        }
    }

    /** Takes the link, if the scenario is one. */
    Optional<Channel> read(
            Section section, ChannelProvider provider, double carrierHz, DelayProfile profile, Optional<Link> link) {
        String name = provider.name();
        Map<String, String> values = values(section, provider);
        ChannelSettings settings = ModelFailure.asking(
                name,
                "for its defaults",
                () -> profile.withDefaults(name, settings(provider, values, carrierHz, link)));
        for (Parameter<?> parameter : provider.parameters()) {
            String key = parameter.name();
            section.resolve(key, section.has(key) ? section.node(key).plain() : settings.text(parameter));
        }
        Channel channel = new Channel(
                provider,
                settings,
                profile,
                profile.taps().stream()
                        .flatMap(tap -> tap.channel().stream())
                        .map(DelayProfile.OwnChannel::model)
                        .distinct()
                        .collect(Collectors.toUnmodifiableMap(model -> model, providers::get)));
        try {
            // Making a model lets the provider judge its values together.
            Fading.model(channel, 0);
            return Optional.of(channel);
        } catch (ModelFailure e) {

            section.problemAt("model", name + " refuses its parameters: " + refusal(e));
            return Optional.empty();
        }
    }

    /** Reads the channel that a tap has of its own. */
    Optional<DelayProfile.OwnChannel> ofTap(Section section) {
        return provider(section)
                .filter(provider -> read(section, provider, 5.9e9, DelayProfile.FLAT, Optional.empty())
                        .isPresent())
                .map(provider -> new DelayProfile.OwnChannel(provider.name(), values(section, provider)));
    }

    private static Map<String, String> values(Section section, ChannelProvider provider) {
        String name = provider.name();
        List<String> keys = Stream.concat(
                        Stream.of("model"), provider.parameters().stream().map(Parameter::name))
                .toList();
        section.allow(
                keys,
                key -> Optional.of(" " + name + " takes "
                        + (keys.size() == 1 ? "no parameter" : String.join(", ", keys.subList(1, keys.size()))) + "."
                        + Spelling.hint(key, keys)));
        Map<String, String> values = new LinkedHashMap<>();
        for (Parameter<?> parameter : provider.parameters()) {
            String key = parameter.name();

            if (section.has(key)) {
                try {
                    String text = section.node(key).flow();
                    values.put(key, ModelFailure.asking(name, "to read " + key, () -> accepted(parameter, text)));
                } catch (ModelFailure e) {
                    section.problemAt(key, section.path(refusal(e)));
                }
            }
        }
        return values;
    }

    private ChannelSettings settings(
            ChannelProvider provider, Map<String, String> values, double carrierHz, Optional<Link> link) {
        ChannelSettings settings = ChannelSettings.of(provider, values, carrierHz, 0);
        Set<String> settled = provider.defaults(values.keySet()).keySet();
        for (Map.Entry<String, String> shared : greatestDefaults.entrySet()) {
            settings = settled.contains(shared.getKey())
                    ? settings
                    : settings.withDefault(shared.getKey(), shared.getValue());
        }
        // A speed in km/h may be a rounding error short of 1 m/s.
        return link.filter(ends -> Math.min(ends.txSpeed(), ends.rxSpeed()) > MOVING - 1e-9)
                        .isPresent()
                ? settings.withDefault("scatterer-speed", "0 m/s")
                : settings;
    }

    /**
     * The text as it is if the parameter takes that, or else with the point and the minus sign that providers expect.
     */
    private static String accepted(Parameter<?> parameter, String text) {
        if (ENDLESS_NUMBER.matcher(text).find()) {
            throw new IllegalArgumentException(parameter.name() + " has a number past the limit of 999 digits");
        }
        try {
            parameter.parse(text);
            return text;
        } catch (IllegalArgumentException e) {
            Matcher parts = QUANTITY.matcher(text.replace('−', '-'));
            if (!parts.matches()) {
                throw e;
            }
            try {
                Dimension.number(parts.group(1));
            } catch (IllegalArgumentException ambiguous) {
                throw new IllegalArgumentException(parameter.name() + " " + ambiguous.getMessage(), ambiguous);
            }
            String plain = parts.group(1).replace(',', '.') + parts.group(2);
            parameter.parse(plain);
            return plain;
        }
    }

    /** The words in which a provider has refused a value. Any other failure of it is thrown on. */
    private static String refusal(ModelFailure failure) {
        if (failure.getCause() instanceof IllegalArgumentException refusal) {
            return String.valueOf(refusal.getMessage());
        }
        throw failure;
    }
}
