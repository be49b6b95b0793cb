package org.v2vfade.scenario;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.v2vfade.scenario.document.Node;
import org.v2vfade.scenario.document.Problems;
import org.v2vfade.scenario.document.Section;
import org.v2vfade.scenario.document.Yaml;
import org.v2vfade.sim.input.BadInputException;
import org.v2vfade.sim.input.Origin;

/** Expands a scenario's sweep into one document for each point. */
final class Sweep {
    private static final int MAX_POINTS = 10_000;
    private static final int MAX_KEYS = 100;

    private final Overrides overrides;
    private final Map<String, List<Node>> axes;
    private final List<Map<String, Node>> choices;

    Sweep(Overrides overrides, Problems problems) {
        this.overrides = overrides;
        Section sweep = new Section("", overrides.root(), problems).section(Keys.SWEEP);
        axes = axes(sweep);
        choices = combinations(axes, sweep);
    }

    /** Parses a scenario and applies its assignments. A change that another would undo goes to the given refusal. */
    static Sweep of(StudyInput input, Problems problems, BiConsumer<Origin, String> refuse, Consumer<String> warn) {
        ScenarioText text = input.text();
        Node parsed = Yaml.parse(text.decode(), text::origin, problems);
        if (!(parsed instanceof Node.Mapping written)) {
            throw new BadInputException(
                    parsed.origin(),
                    "a scenario is 'key: value' pairs with a channel and a link or network, not "
                            + (parsed.flow().isEmpty() ? "an empty file" : BadInputException.quote(parsed.flow())));
        }
        Overrides overrides = new Overrides(written, problems, refuse, warn);
        input.assignments().forEach(overrides::set);
        return new Sweep(overrides, problems);
    }

    int size() {
        return choices.size();
    }

    /** A point's swept values as written. */
    List<String> labels(int point) {
        return choices.get(point).values().stream().map(Node::label).toList();
    }

    Node.Mapping document(int point) {
        return overrides.at(choices.get(point));
    }

    /** Each swept key with its values, as strings, lists and maps. */
    Map<String, Object> plain() {
        Map<String, Object> plain = new LinkedHashMap<>();
        axes.forEach(
                (key, values) -> plain.put(key, values.stream().map(Node::plain).toList()));
        return plain;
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
}
