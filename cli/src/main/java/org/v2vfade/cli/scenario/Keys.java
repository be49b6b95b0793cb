package org.v2vfade.cli.scenario;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.v2vfade.cli.document.Section;
import org.v2vfade.sim.trace.TraceOptions;

/** Every key of the scenario format, by section. The keys under {@code channel} belong to the provider. */
final class Keys {
    static final List<String> SETTINGS = List.of("link", "network");
    static final List<String> MOBILITIES = List.of("trace", "vehicles", "highway", "grid");

    static final Map<String, List<String>> BY_SECTION = new TreeMap<>(Map.ofEntries(
            Map.entry(
                    "",
                    List.of(
                            "name",
                            "seed",
                            "start",
                            "duration",
                            "replications",
                            "precision",
                            "max-replications",
                            "channel",
                            "radio",
                            "traffic",
                            "link",
                            "network",
                            "sweep")),
            Map.entry(
                    "radio",
                    List.of("carrier", "rate", "tx-power", "noise", "error-model", "threshold", "frame-fading")),
            Map.entry("traffic", List.of("size", "interval")),
            Map.entry(
                    "link",
                    List.of(
                            "tx-speed",
                            "tx-doppler",
                            "rx-speed",
                            "rx-doppler",
                            "phi1",
                            "phi12",
                            "mean-snr",
                            "distance",
                            "path-loss")),
            Map.entry(
                    "network",
                    List.of(
                            "trace",
                            "vehicles",
                            "highway",
                            "grid",
                            "path-loss",
                            "shadowing",
                            "buildings",
                            "activity",
                            "columns",
                            "coordinates",
                            "speed-unit",
                            "decimal-mark",
                            "max-gap",
                            "range",
                            "mac",
                            "access-category",
                            "interference-floor",
                            "capture",
                            "lock-threshold",
                            "sense-threshold",
                            "energy-threshold")),
            Map.entry("columns", TraceOptions.COLUMNS),
            Map.entry("highway", List.of("length", "lanes", "density", "vehicles", "speed")),
            Map.entry("grid", List.of("blocks", "block-size", "street-width", "density", "vehicles", "speed")),
            Map.entry("shadowing", List.of("sigma", "decorrelation")),
            Map.entry("path-loss", List.of("model", "exponent", "antenna-height")),
            Map.entry("vehicles", List.of("id", "position", "speed", "heading", "waypoints")),
            Map.entry("waypoints", List.of("position", "speed", "time"))));

    /** Each row's groups are alternatives: setting a key of one group from outside the file displaces the others. */
    static final List<List<List<String>>> ALTERNATIVES = List.of(
            List.of(List.of("tx-speed"), List.of("tx-doppler")),
            List.of(List.of("rx-speed"), List.of("rx-doppler")),
            List.of(List.of("mean-snr"), List.of("distance", "path-loss")),
            List.of(List.of("density"), List.of("vehicles")),
            MOBILITIES.stream().map(List::of).toList());

    private Keys() {}

    /** Refuses unknown keys in a section, and says where one from another section belongs. */
    static Section check(Section section, String name) {
        return section.allow(Objects.requireNonNull(BY_SECTION.get(name)), Keys::home);
    }

    static Optional<String> home(String key) {
        String homes = BY_SECTION.entrySet().stream()
                .filter(section ->
                        section.getValue().contains(key) && !section.getKey().equals("columns"))
                .map(section -> section.getKey().isEmpty() ? "at the top level" : "under " + section.getKey())
                .collect(Collectors.joining(" or "));
        if (List.of("model", "k", "sinusoids").contains(key)) {
            homes = "under channel";
        }
        return homes.isEmpty() ? Optional.empty() : Optional.of(" It belongs " + homes + ".");
    }
}
