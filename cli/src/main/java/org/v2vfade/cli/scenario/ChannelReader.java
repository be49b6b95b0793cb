package org.v2vfade.cli.scenario;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.v2vfade.api.ChannelProvider;
import org.v2vfade.api.ChannelProviders;
import org.v2vfade.api.ChannelSettings;
import org.v2vfade.api.Parameter;
import org.v2vfade.api.ProviderException;
import org.v2vfade.cli.document.Section;
import org.v2vfade.cli.document.Spelling;
import org.v2vfade.sim.channel.Fading;
import org.v2vfade.sim.channel.ModelFailure;
import org.v2vfade.sim.scenario.Channel;

/** Reads {@code channel}: the model's name, and its provider's parameters. */
final class ChannelReader {
    private final ChannelProviders providers;

    ChannelReader(ChannelProviders providers) {
        this.providers = providers;
    }

    Optional<Channel> read(Section section, double carrierHz) {
        String name =
                section.require("model", "cascaded-d", Function.identity()).toLowerCase(Locale.ROOT);
        section.resolve("model", name);
        ChannelProvider provider;
        try {
            provider = providers.get(name);
        } catch (ProviderException e) {
            section.problemAt(
                    "model",
                    e.getMessage()
                            + Spelling.hint(
                                    name,
                                    providers.all().stream()
                                            .map(ChannelProvider::name)
                                            .toList()));
            return Optional.empty();
        }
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
            section.resolve(key, section.has(key) ? section.node(key).plain() : parameter.defaultText());
            if (section.has(key)) {
                try {
                    parameter.parse(section.node(key).flow());
                    values.put(key, section.node(key).flow());
                } catch (IllegalArgumentException e) {
                    section.problemAt(key, "channel." + e.getMessage());
                }
            }
        }
        Channel channel = new Channel(provider, ChannelSettings.of(provider, values, carrierHz, 0));
        try {
            // Making a model lets the provider judge its values together.
            Fading.model(channel, 0);
            return Optional.of(channel);
        } catch (ModelFailure e) {
            if (!(e.getCause() instanceof IllegalArgumentException refusal)) {
                throw e;
            }
            section.problemAt("model", name + " refuses its parameters: " + refusal.getMessage());
            return Optional.empty();
        }
    }
}
