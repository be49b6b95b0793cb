package org.v2vfade.cli.scenario;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import org.v2vfade.api.ChannelProviders;
import org.v2vfade.cli.document.Node;
import org.v2vfade.cli.document.Problems;
import org.v2vfade.cli.document.Section;
import org.v2vfade.cli.document.Yaml;
import org.v2vfade.sim.input.BadInputException;
import org.v2vfade.sim.input.InputFiles;
import org.v2vfade.sim.input.Text;

/** Reads a scenario file, applies overrides, and expands its sweep. */
public final class StudyReader {
    private static final int MAX_POINTS = 10_000;

    private StudyReader() {}

    /** Reads and checks every sweep point, traces included, and reports all mistakes together. */
    public static Study read(Path file, List<String> assignments, ChannelProviders providers) {
        return read(file, assignments, providers, Map.of());
    }

    /** The same, where the files that the scenario names have been moved to other places. */
    public static Study read(Path file, List<String> assignments, ChannelProviders providers, Map<String, Path> moved) {
        Problems problems = new Problems();
        Set<String> warnings = new LinkedHashSet<>();
        Node parsed = Yaml.parse(text(file, warnings::add), line -> file + ":" + line, problems);
        if (!(parsed instanceof Node.Fields written)) {
            throw new BadInputException(
                    parsed.origin() + ": a scenario is 'key: value' pairs with a channel and a link or network, not "
                            + (parsed.flow().isEmpty() ? "an empty file" : BadInputException.quote(parsed.flow())));
        }
        Node.Fields root = written;
        for (String assignment : assignments) {
            root = Overrides.set(root, assignment, problems);
        }
        Section sweep = new Section("", root, problems).section("sweep");
        Map<String, List<Node>> axes = axes(sweep);
        ScenarioFiles files = new ScenarioFiles(file, moved, problems, warnings::add);
        ScenarioReader reader = new ScenarioReader(providers, files, warnings::add);
        List<SweepPoint> points = new ArrayList<>();
        Map<String, Object> common = null;
        for (Map<String, Node> choice : combinations(axes, sweep)) {
            Node.Fields document = root;
            // Whole sections first, so that a swept key inside a swept section takes effect.
            for (String key : new TreeSet<>(choice.keySet())) {
                document = Overrides.put(document, key, choice.get(key));
            }
            Section section = new Section("", document, problems);
            reader.read(section, choice.values().stream().map(Node::flow).toList())
                    .ifPresent(points::add);
            common = common == null ? section.resolved() : shared(common, section.resolved());
        }
        problems.check();
        Map<String, Object> resolved = new LinkedHashMap<>(Objects.requireNonNull(common));
        if (!axes.isEmpty()) {
            resolved.put(
                    "sweep", Objects.requireNonNull(root.fields().get("sweep")).plain());
        }
        return new Study(
                file,
                String.valueOf(resolved.getOrDefault("name", "")),
                List.copyOf(axes.keySet()),
                points,
                resolved,
                files.found(),
                List.copyOf(warnings));
    }

    /** A file's name without its extension. */
    public static String stem(Path file) {
        return String.valueOf(file.getFileName()).replaceFirst("(?<=.)\\.[^.]*$", "");
    }

    private static String text(Path file, Consumer<String> warn) {
        try (Text text = InputFiles.text(file)) {
            StringBuilder all = new StringBuilder();
            char[] chunk = new char[1 << 16];
            for (int count = 0; count >= 0; count = text.read(chunk)) {
                // JSON may be one long line.
                text.allowMore();
                if (all.append(chunk, 0, count).length() > Yaml.MAX_BYTES) {
                    throw new BadInputException(
                            file + ": larger than the limit of " + (Yaml.MAX_BYTES >> 20) + " MB for a scenario");
                }
            }
            text.warning().ifPresent(warn);
            return all.toString();
        } catch (IOException e) {
            throw BadInputException.unreadable(file, e);
        }
    }

    private static Map<String, List<Node>> axes(Section sweep) {
        Map<String, List<Node>> axes = new LinkedHashMap<>();
        for (String key : sweep.keys()) {
            List<Node> values = sweep.items(key);
            if (key.equals("sweep") || key.startsWith("sweep.")) {
                sweep.problem(key, "cannot be swept");
            } else if (axes.keySet().stream().anyMatch(other -> Overrides.conflict(key, other))) {
                sweep.problem(key, "cannot be swept together with a key that sets the same thing");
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
