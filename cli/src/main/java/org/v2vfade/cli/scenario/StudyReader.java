package org.v2vfade.cli.scenario;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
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
    private static final int MAX_KEYS = 100;

    private StudyReader() {}

    /** Reads and checks every sweep point, traces included, and reports all mistakes together. */
    public static Study read(Path file, List<String> assignments, ChannelProviders providers) {
        return read(file, assignments, providers, Map.of(), false);
    }

    /**
     * The same, where the files that the scenario names have been moved to other places. A study that has been run already
     * is read leniently: what only later releases refuse is then a warning.
     */
    public static Study read(
            Path file, List<String> assignments, ChannelProviders providers, Map<String, Path> moved, boolean lenient) {
        Problems problems = new Problems();
        Set<String> warnings = new LinkedHashSet<>();
        byte[] bytes = bytes(file);
        Node parsed = Yaml.parse(text(file, bytes, warnings::add), line -> file + ":" + line, problems);
        if (!(parsed instanceof Node.Fields written)) {
            throw new BadInputException(
                    parsed.origin() + ": a scenario is 'key: value' pairs with a channel and a link or network, not "
                            + (parsed.flow().isEmpty() ? "an empty file" : BadInputException.quote(parsed.flow())));
        }
        Overrides overrides = new Overrides(
                written, problems, lenient ? (origin, cause) -> warnings.add(cause) : problems::add, warnings::add);
        assignments.forEach(overrides::set);
        Node.Fields root = overrides.root();
        Section sweep = new Section("", root, problems).section("sweep");
        Map<String, List<Node>> axes = axes(sweep);
        ScenarioFiles files = new ScenarioFiles(file, moved, lenient, problems, warnings::add);
        ScenarioReader reader = new ScenarioReader(providers, files, warnings::add);
        List<SweepPoint> points = new ArrayList<>();
        Map<String, Object> common = null;
        for (Map<String, Node> choice : combinations(axes, sweep)) {
            Section section = new Section("", overrides.at(choice), problems);
            reader.read(section, choice.values().stream().map(Node::label).toList())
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
                ByteBuffer.wrap(bytes).asReadOnlyBuffer(),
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

    /** The widest encoding takes four bytes a character, so more than this is past the limit in any. */
    private static byte[] bytes(Path file) {
        try (InputStream in = Files.newInputStream(file)) {
            return in.readNBytes(4 * Yaml.MAX_BYTES + 8);
        } catch (IOException e) {
            throw BadInputException.unreadable(file, e);
        }
    }

    private static String text(Path file, byte[] bytes, Consumer<String> warn) {
        try (Text text = InputFiles.text(file, new ByteArrayInputStream(bytes))) {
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
