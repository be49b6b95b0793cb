package org.v2vfade.study.scenario;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.v2vfade.sim.input.BadInputException;
import org.v2vfade.study.document.Node;
import org.v2vfade.study.document.Problems;
import org.v2vfade.study.document.Section;
import org.v2vfade.study.document.Yaml;

/** Reads a scenario file, applies overrides, and expands its sweep. */
public final class PlanReader {
    private static final int MAX_POINTS = 10_000;
    private static final int MAX_KEYS = 100;

    private PlanReader() {}

    /**
     * Reads a plan whose files may have been moved to other places. A study that has been run already is read
     * leniently: what only later releases refuse is then a warning.
     */
    public static Plan read(StudyInput input, Map<String, Path> moved, boolean lenient) {
        Models providers = new Models(input.plugins(), input.providers());
        try {
            return read(input, providers, moved, lenient);
        } catch (RuntimeException e) {
            providers.close();
            throw e;
        }
    }

    private static Plan read(StudyInput input, Models providers, Map<String, Path> moved, boolean lenient) {
        ScenarioText text = input.text();
        Problems problems = new Problems();
        Set<String> warnings = new LinkedHashSet<>();
        Node parsed = Yaml.parse(text.decode(warnings::add), text::origin, problems);
        if (!(parsed instanceof Node.Mapping written)) {
            throw new BadInputException(
                    parsed.origin(),
                    "a scenario is 'key: value' pairs with a channel and a link or network, not "
                            + (parsed.flow().isEmpty() ? "an empty file" : BadInputException.quote(parsed.flow())));
        }
        Overrides overrides = new Overrides(
                written, problems, lenient ? (origin, cause) -> warnings.add(cause) : problems::add, warnings::add);
        input.assignments().forEach(overrides::set);
        Node.Mapping root = overrides.root();
        Section sweep = new Section("", root, problems).section(Keys.SWEEP);
        Map<String, List<Node>> axes = axes(sweep);
        ScenarioFiles files = new ScenarioFiles(text.file(), moved, lenient, problems, warnings::add);
        Set<String> ofChannel = new LinkedHashSet<>(warnings);
        ScenarioReader reader = new ScenarioReader(providers, files, warnings::add, warning -> {
            warnings.add(warning);
            ofChannel.add(warning);
        });
        List<Map<String, Node>> choices = combinations(axes, sweep);
        reader.start(choices.stream().map(overrides::at).toList());
        List<SweepPoint> points = new ArrayList<>();
        Map<String, Object> common = null;
        for (Map<String, Node> choice : choices) {
            Section section = new Section("", overrides.at(choice), problems);
            reader.read(section, choice.values().stream().map(Node::label).toList())
                    .ifPresent(points::add);
            common = common == null ? section.resolved() : shared(common, section.resolved());
        }
        problems.check();
        reader.finish();
        Map<String, Object> resolved = new LinkedHashMap<>(Objects.requireNonNull(common));
        if (!axes.isEmpty()) {
            resolved.put(
                    "sweep", Objects.requireNonNull(root.fields().get("sweep")).plain());
        }
        return new Plan(
                input,
                providers,
                String.valueOf(resolved.getOrDefault("name", "")),
                List.copyOf(axes.keySet()),
                points,
                resolved,
                files.found(),
                List.copyOf(warnings),
                List.copyOf(ofChannel));
    }

    private static Map<String, List<Node>> axes(Section sweep) {
        Map<String, List<Node>> axes = new LinkedHashMap<>();
        for (String key : sweep.keys()) {
            List<Node> values = sweep.items(key);
            if (key.equals("sweep") || key.startsWith("sweep.")) {
                sweep.problem(key, "cannot be swept");
            } else if (axes.size() == MAX_KEYS) {
                sweep.problem(key, "is past the limit of " + MAX_KEYS + " swept keys");
            } else if (!values.isEmpty()) {
                axes.put(key, values);
            }
        }
        return axes;
    }

    /** Every combination, with the last key changing fastest. */
    private static List<Map<String, Node>> combinations(Map<String, List<Node>> axes, Section sweep) {
        List<Map<String, Node>> choices = List.of(Map.of());
        for (Map.Entry<String, List<Node>> axis : axes.entrySet()) {
            if ((long) choices.size() * axis.getValue().size() > MAX_POINTS) {
                sweep.problem(axis.getKey(), "takes the sweep past the limit of " + MAX_POINTS + " points");
                return choices.subList(0, 1);
            }
            choices = choices.stream()
                    .flatMap(choice -> axis.getValue().stream().map(value -> {
                        Map<String, Node> longer = new LinkedHashMap<>(choice);
                        longer.put(axis.getKey(), value);
                        return longer;
                    }))
                    .toList();
        }
        return choices;
    }

    /** What two resolved scenarios have in common. */
    private static Map<String, Object> shared(Map<?, ?> one, Map<?, ?> other) {
        Map<String, Object> both = new LinkedHashMap<>();
        one.forEach((key, value) -> {
            if (value instanceof Map<?, ?> inner && other.get(key) instanceof Map<?, ?> otherInner) {
                both.put(key.toString(), shared(inner, otherInner));
            } else if (value.equals(other.get(key))) {
                both.put(key.toString(), value);
            }
        });
        return both;
    }
}
