package org.v2vfade.scenario;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.v2vfade.sim.channel.ChannelTraits;
import org.v2vfade.sim.channel.LinkChannel;
import org.v2vfade.sim.scenario.Channel;
import org.v2vfade.sim.scenario.Link;
import org.v2vfade.sim.scenario.Scenario;

/**
 * One combination of the swept values.
 *
 * @param labels the swept values as written, one for each swept key
 * @param channel the resolved {@code channel} section on one line
 * @param closeUp whether its first replication records one link closely; true for the first point of each of a few
 *     channels
 */
public record SweepPoint(
        List<String> labels, Scenario scenario, ChannelTraits traits, String channel, boolean closeUp) {
    /** What a link's gains depend on, with whatever the caller minds about its antennas. */
    public List<Object> link(Object antennas) {
        Link link = scenario.link();
        return List.of(
                channel,
                scenario.channel().profile(),
                scenario.seed(),
                scenario.channel().settings().carrierHz(),
                link.txSpeed(),
                link.rxSpeed(),
                link.phi1(),
                link.phi12(),
                link.blocked(),
                LinkChannel.dependsOnLength(scenario) ? link.distanceMetres() : 0,
                antennas);
    }

    /** The swept values for people. */
    public List<String> readableLabels() {
        return labels.stream().map(SweepPoint::readable).toList();
    }

    /** The model with all its parameters, for people. */
    public String readableChannel() {
        return readable(channel);
    }

    /** The same by key. */
    public Map<String, String> channelKeys() {
        Channel own = scenario.channel();
        Map<String, String> keys =
                new LinkedHashMap<>(Map.of("model", own.provider().name()));
        own.provider()
                .parameters()
                .forEach(parameter -> keys.put(parameter.name(), own.settings().text(parameter)));
        return keys;
    }

    /** A section without YAML's marks, such as {@code nakagami, m = 1}. Any other value stays as it is. */
    static String readable(String label) {
        if (label.startsWith("[{") && label.endsWith("}]")) {
            return Stream.of(label.substring(2, label.length() - 2).split("}, \\{", -1))
                    .map(item -> readable("{" + item + "}"))
                    .collect(Collectors.joining("; "));
        }
        if (!label.startsWith("{") || !label.endsWith("}")) {
            return label;
        }
        String bare = label.replaceAll("(?<=\\{|, )model: ", "")
                .replaceAll("^\\{|}$", "")
                .replace(": {", " (")
                .replace('}', ')')
                .replace(": ", " = ");
        return bare.isEmpty() ? "defaults" : bare;
    }
}
