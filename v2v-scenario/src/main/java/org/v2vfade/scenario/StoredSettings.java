package org.v2vfade.scenario;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.v2vfade.scenario.document.Node;
import org.v2vfade.sim.channel.AverageErrorRate;
import org.v2vfade.sim.environment.Buildings;
import org.v2vfade.sim.input.BadInputException;
import org.v2vfade.sim.input.Origin;
import org.v2vfade.sim.mobility.Position;
import org.v2vfade.sim.scenario.Network;

/**
 * All that a merge needs to know of a study, as shards store it from format 5 on. The names here must not change.
 *
 * <pre>
 * sweep:     each swept key with its values
 * warnings:  those of the scenario
 * buildings: the corners of each building on the report's map
 * points:    labels, settings with their defaults, and perhaps a trace's outline or an error table's theory
 * </pre>
 */
public final class StoredSettings {
    /** Stands for a list that the point before has too. */
    private static final Map<String, String> AS_BEFORE = Map.of("as", "before");

    private StoredSettings() {}

    /** As strings, numbers, lists and maps. */
    public static Map<String, Object> of(Plan plan) {
        List<Object> points = new ArrayList<>();
        for (int i = 0; i < plan.points().size(); i++) {
            SweepPoint point = plan.points().get(i);
            Map<String, Object> settings = plan.settings().get(i);
            Map<String, Object> stored = new LinkedHashMap<>();
            stored.put("labels", point.labels());
            stored.put(
                    "settings",
                    shortened(settings, i == 0 ? Map.of() : plan.settings().get(i - 1)));
            TraceOutline.of(point.scenario()).ifPresent(trace -> stored.put("trace", plain(trace)));
            if (FilelessReader.needsErrorTable(settings)) {
                stored.put("theory", Double.toString(AverageErrorRate.of(point.scenario())));
            }
            points.add(stored);
        }
        Map<String, Object> study = new LinkedHashMap<>();
        study.put("sweep", plan.resolved().getOrDefault(Keys.SWEEP.name(), Map.of()));
        study.put("warnings", plan.warnings());
        study.put("buildings", corners(plan));
        study.put("points", points);
        return study;
    }

    private static Map<String, Object> shortened(Map<?, ?> own, Map<?, ?> before) {
        Map<String, Object> brief = new LinkedHashMap<>();
        own.forEach((key, value) -> {
            if (value instanceof Map<?, ?> inner && before.get(key) instanceof Map<?, ?> earlier) {
                brief.put(key.toString(), shortened(inner, earlier));
            } else {
                brief.put(key.toString(), value instanceof List && value.equals(before.get(key)) ? AS_BEFORE : value);
            }
        });
        return brief;
    }

    private static Map<String, Object> plain(TraceOutline trace) {
        return new TreeMap<>(Map.of(
                "vehicles", trace.vehicles(),
                "types", new TreeSet<>(trace.types()),
                "start_ns", trace.startNanos(),
                "end_ns", trace.endNanos(),
                "slowest_mps", Double.toString(trace.slowest()),
                "slowest_link_mps", Double.toString(trace.slowestLink())));
    }

    /** The map is of the first point. A grid makes its own buildings again. */
    private static List<List<List<Double>>> corners(Plan plan) {
        boolean named = plan.settings().get(0).get(Keys.NETWORK.name()) instanceof Map<?, ?> network
                && network.containsKey(Keys.BUILDINGS.name());
        Buildings buildings = named && plan.points().get(0).scenario().topology() instanceof Network first
                ? first.environment().buildings()
                : Buildings.NONE;
        return buildings.outlines().stream()
                .map(ring -> ring.subList(0, ring.size() - 1).stream()
                        .map(corner -> List.of(corner.x(), corner.y()))
                        .toList())
                .toList();
    }

    /** Reads what {@link #of} gave in some format. Refusals name the file that held it. */
    public static PastStudy read(Object stored, Path file, int format, List<Path> plugins) {
        StudyInput input = new StudyInput(ScenarioText.of(""), List.of(), plugins, List.of());
        return PlanReader.withModels(input, models -> {
            try {
                return read(mapping(Node.of(stored, Origin.of(file))), input, models, new OldDefaults(format, models));
            } catch (Damage | NumberFormatException e) {
                throw new BadInputException(file, "damaged: its settings cannot be read; run shard 1 again");
            }
        });
    }

    private static PastStudy read(Node.Mapping study, StudyInput input, Models models, OldDefaults defaults) {
        FilelessReader reader = new FilelessReader(models, "", buildings(field(study, "buildings")));
        PlanBuilder plan = new PlanBuilder();
        Map<Integer, Double> theories = new HashMap<>();
        Node.Mapping document = new Node.Mapping(study.origin(), Map.of());
        for (Node point : items(field(study, "points"))) {
            Map<String, Node> parts = mapping(point).fields();
            if (parts.containsKey("theory")) {
                theories.put(plan.settings().size(), number(field(point, "theory")));
            }
            document = lengthened(mapping(field(point, "settings")), document);
            Node.Mapping full = defaults.spellOut(document);
            Optional<TraceOutline> trace =
                    Optional.ofNullable(parts.get("trace")).map(StoredSettings::outline);
            plan.add(reader.read(full, texts(field(point, "labels")), trace).point(), full.plain(), document);
        }
        Map<String, Object> sweep = mapping(field(study, "sweep")).plain();
        List<String> warnings = texts(field(study, "warnings"));
        return new PastStudy(
                plan.build(input, models, sweep, defaults.sweep(plan, sweep), Map.of(), warnings), false, theories);
    }

    private static Node.Mapping lengthened(Node.Mapping own, Node.Mapping before) {
        Map<String, Node> fields = new LinkedHashMap<>(own.fields());
        fields.replaceAll((key, value) -> {
            Node earlier = before.fields().get(key);
            if (earlier instanceof Node.Items && value.plain().equals(AS_BEFORE)) {
                return earlier;
            }
            return value instanceof Node.Mapping inner && earlier instanceof Node.Mapping other
                    ? lengthened(inner, other)
                    : value;
        });
        return new Node.Mapping(own.origin(), fields);
    }

    private static TraceOutline outline(Node trace) {
        return new TraceOutline(
                Integer.parseInt(field(trace, "vehicles").flow()),
                Set.copyOf(texts(field(trace, "types"))),
                Long.parseLong(field(trace, "start_ns").flow()),
                Long.parseLong(field(trace, "end_ns").flow()),
                number(field(trace, "slowest_mps")),
                number(field(trace, "slowest_link_mps")));
    }

    private static Buildings buildings(Node rings) {
        return new Buildings(items(rings).stream()
                .map(ring -> items(ring).stream()
                        .map(StoredSettings::items)
                        .map(corner -> new Position(number(corner.get(0)), number(corner.get(1)), 0))
                        .toList())
                .toList());
    }

    /** What is stored does not have the shape that was written. */
    private static final class Damage extends RuntimeException {
        private static final long serialVersionUID = 1;
    }

    private static Node field(Node node, String key) {
        return Optional.ofNullable(mapping(node).fields().get(key)).orElseThrow(Damage::new);
    }

    private static Node.Mapping mapping(Node node) {
        if (node instanceof Node.Mapping mapping) {
            return mapping;
        }
        throw new Damage();
    }

    private static List<Node> items(Node node) {
        if (node instanceof Node.Items list) {
            return list.items();
        }
        throw new Damage();
    }

    private static List<String> texts(Node node) {
        return items(node).stream().map(Node::flow).toList();
    }

    private static double number(Node node) {
        return Double.parseDouble(node.flow());
    }
}
