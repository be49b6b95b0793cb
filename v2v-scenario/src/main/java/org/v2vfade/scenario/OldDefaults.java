package org.v2vfade.scenario;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.v2vfade.scenario.document.Node;
import org.v2vfade.scenario.document.Problems;
import org.v2vfade.sim.input.Origin;
import org.v2vfade.sim.scenario.VehicleClass;

/** The defaults that shards of earlier formats ran with, where today's are not the same. */
final class OldDefaults {
    /** Up to a format, a sweep point that left a key out had a value, if the key applied to it. */
    private record Row(int lastFormat, String key, String value, Predicate<Node.Mapping> applies) {}

    static final String CLASSES = "network.classes";

    /** Starts a key of every class, {@code default} included. */
    private static final String EACH_CLASS = CLASSES + ".*.";

    /** Up to this format, a model's parameter had its provider's default whatever else the scenario said. */
    private static final int LAST_WITH_PLAIN_PARAMETERS = 4;

    private static final Predicate<Node.Mapping> SCATTERS = model(
            "cascaded-a",
            "cascaded-b",
            "cascaded-c",
            "cascaded-d",
            "cascaded-general",
            "double-ring",
            "fixed-to-mobile",
            "multiple-scattering");

    private static final List<Row> TABLE = List.of(
            new Row(4, "channel.scatterer-speed", "0 m/s", SCATTERS),
            new Row(4, "channel.k", "3", model("cascaded-c", "cascaded-d")),
            new Row(4, "channel.k", "0", model("double-ring", "fixed-to-mobile")),
            new Row(4, "channel.los", "1", model("multiple-scattering")),
            new Row(4, "channel.single", "1", model("multiple-scattering")),
            new Row(4, "channel.double", "1", model("multiple-scattering")),
            new Row(4, "channel.triple", "1", model("multiple-scattering")),
            new Row(4, "radio.error-model", "nist", point -> true),
            new Row(4, "radio.receiver", "pilot", is("radio.error-model", "ofdm")),
            new Row(4, "link.tx-doppler", "100 Hz", lacksSpeed("tx")),
            new Row(4, "link.rx-doppler", "100 Hz", lacksSpeed("rx")),
            new Row(4, "link.path-loss.antenna-height", "1.5 m", usesHeight("link")),
            new Row(4, "network.path-loss.model", "free-space", has("network")),
            new Row(4, "network.path-loss.antenna-height", "1.5 m", usesHeight("network")),
            new Row(4, "network.shadowing", "false", has("network")),
            new Row(4, "network.blocking", "statistical", has("network")),
            new Row(4, "network.mac", "ideal", has("network")),
            new Row(4, "network.lock-threshold", "4 dB", is("network.mac", "edca")),
            new Row(4, "network.highway.ring", "false", has("network.highway")),
            new Row(4, "traffic.jitter", "0 s", has("network")),
            new Row(4, EACH_CLASS + "length", "5 m", has("network.trace")),
            new Row(4, EACH_CLASS + "width", "2 m", has("network.trace")),
            new Row(4, EACH_CLASS + "height", "1.6 m", has("network.trace")));

    private final List<Row> rows;

    /** A user's provider comes from the same jar as it did, so it still knows its own defaults. */
    OldDefaults(int format, Models models) {
        Stream<Row> parameters = models.all().stream()
                .flatMap(provider -> provider.parameters().stream()
                        .map(parameter -> new Row(
                                LAST_WITH_PLAIN_PARAMETERS,
                                "channel." + parameter.name(),
                                parameter.defaultText(),
                                model(provider.name()))));
        rows = Stream.concat(TABLE.stream(), parameters)
                .filter(row -> format <= row.lastFormat())
                .toList();
    }

    /** A sweep point's document with these defaults written into it. */
    Node.Mapping spellOut(Node.Mapping point) {
        return spellOut(point, new HashSet<>());
    }

    /** Also notes the sections that it has written to. */
    private Node.Mapping spellOut(Node.Mapping point, Set<String> sections) {
        Node.Mapping full = point;
        for (Row row : rows) {
            Node value = new Node.Scalar(point.origin(), row.value());
            if (!row.applies().test(full)) {
                continue;
            }
            if (row.key().startsWith(EACH_CLASS)) {
                Node written = Overrides.get(full, CLASSES);
                Node classes = inEachClass(written, row.key().substring(EACH_CLASS.length()), value);
                if (!classes.equals(written)) {
                    full = Overrides.put(full, CLASSES, classes);
                    sections.add(CLASSES);
                }
            } else if (get(full, row.key()) == null) {
                full = Overrides.put(full, row.key(), value);
                sections.add(row.key().substring(0, row.key().lastIndexOf('.')));
            }
        }
        return full;
    }

    /** A class's name may have dots in it, so it cannot be a part of a dotted key. */
    private static Node inEachClass(@Nullable Node written, String key, Node value) {
        Node.Mapping empty = new Node.Mapping(value.origin(), Map.of());
        Node.Mapping all = written instanceof Node.Mapping named ? named : empty;
        Map<String, Node> classes = new LinkedHashMap<>(all.fields());
        classes.putIfAbsent(VehicleClass.DEFAULT, empty);
        classes.replaceAll((name, own) -> {
            Node.Mapping keys = own instanceof Node.Mapping given ? given : empty;
            return keys.fields().containsKey(key) ? keys : keys.with(key, value);
        });
        return new Node.Mapping(all.origin(), classes);
    }

    /**
     * The sweep that gives the points' settings when it is run today. Where the sweep as written would leave an old
     * default out, it lists the whole section for each point instead.
     */
    Map<String, Object> sweep(PlanBuilder points, Map<String, Object> written) {
        Map<String, Object> sweep = written;
        // In this order a section comes after those inside it, and takes their place.
        for (String section : incompleteSections(points, written).descendingSet()) {
            List<Object> values = points.settings().stream()
                    .map(point -> at(point, section))
                    .distinct()
                    .toList();
            Map<String, Object> wider = new LinkedHashMap<>();
            sweep.forEach(
                    (key, own) -> wider.put(within(key, section) ? section : key, within(key, section) ? values : own));
            sweep = wider;
        }
        return sweep;
    }

    private NavigableSet<String> incompleteSections(PlanBuilder points, Map<String, Object> written) {
        Problems problems = new Problems();
        Sweep sweep = new Sweep(
                new Overrides(
                        Node.of(points.scenario(written), Origin.NONE), problems, (origin, cause) -> {}, warning -> {}),
                problems);
        TreeSet<String> sections = new TreeSet<>();
        for (int i = 0; i < sweep.size(); i++) {
            spellOut(sweep.document(i), sections);
        }
        sections.addAll(written.keySet().stream()
                .filter(swept -> sections.stream().anyMatch(section -> within(section, swept)))
                .toList());
        return sections;
    }

    private static boolean within(String key, String section) {
        return (key + ".").startsWith(section + ".");
    }

    private static Object at(Map<String, Object> point, String section) {
        Object value = point;
        for (String name : section.split("\\.", -1)) {
            value = value instanceof Map<?, ?> map && map.get(name) != null ? map.get(name) : Map.of();
        }
        return value;
    }

    private static Predicate<Node.Mapping> model(String... names) {
        return is("channel.model", names);
    }

    static Predicate<Node.Mapping> usesHeight(String section) {
        return is(section + ".path-loss.model", "two-ray", "winner-b1");
    }

    private static Predicate<Node.Mapping> lacksSpeed(String end) {
        return has("link").and(has("link." + end + "-speed").negate());
    }

    private static Predicate<Node.Mapping> has(String key) {
        return point -> get(point, key) != null;
    }

    private static Predicate<Node.Mapping> is(String key, String... words) {
        return point -> get(point, key) instanceof Node.Scalar word
                && List.of(words).contains(word.text().toLowerCase(Locale.ROOT));
    }

    /** A section that is written as one word is short for its model. */
    private static @Nullable Node get(Node.Mapping point, String key) {
        return Overrides.get(point, key.replaceFirst("\\.model$", "")) instanceof Node.Scalar word
                ? word
                : Overrides.get(point, key);
    }
}
