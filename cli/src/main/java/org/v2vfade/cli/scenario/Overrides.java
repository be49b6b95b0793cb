package org.v2vfade.cli.scenario;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.v2vfade.cli.document.Node;
import org.v2vfade.cli.document.Problems;
import org.v2vfade.cli.document.Yaml;
import org.v2vfade.sim.input.BadInputException;

/** Changes a document at a dotted key, for {@code --set} and for sweeps. */
final class Overrides {
    static final String OPTION = "--set ";
    private static final int MAX_DEPTH = 8;

    private Overrides() {}

    /** Applies {@code KEY=VALUE}. It wins over a sweep of the same key, and an empty value removes the key. */
    static Node.Fields set(Node.Fields root, String assignment, Problems problems) {
        String origin = OPTION + assignment;
        int equals = assignment.indexOf('=');
        if (equals < 1) {
            throw new BadInputException(origin + ": expected KEY=VALUE, such as channel.k=3");
        }
        String key = assignment.substring(0, equals).strip().toLowerCase(Locale.ROOT);
        String text = assignment.substring(equals + 1).strip();
        Node value = null;
        if (!text.isEmpty()) {
            value = "[{\"'".indexOf(text.charAt(0)) >= 0
                    ? Yaml.parse(text, line -> origin, problems)
                    : new Node.Text(origin, text);
        }
        Node.Fields sweep =
                root.fields().get("sweep") instanceof Node.Fields fields ? fields : new Node.Fields(origin, Map.of());
        if (key.startsWith("sweep.")) {
            return root.with("sweep", sweep.with(key.substring("sweep.".length()), value));
        }
        return put(sweep.fields().isEmpty() ? root : root.with("sweep", pin(sweep, key, value)), key, value);
    }

    /** Ends the sweep of a key, of what is inside it and of its alternatives, and sets it in every swept section. */
    private static Node.Fields pin(Node.Fields sweep, String key, @Nullable Node value) {
        String section = key.substring(0, key.lastIndexOf('.') + 1);
        Node.Fields pinned = sweep;
        for (Map.Entry<String, Node> axis : sweep.fields().entrySet()) {
            String swept = axis.getKey();
            boolean displaced =
                    displacedBy(key.substring(section.length())).anyMatch(other -> swept.equals(section + other));
            if (swept.equals(key) || swept.startsWith(key + ".") || displaced) {
                pinned = pinned.with(swept, null);
            } else if (key.startsWith(swept + ".") && axis.getValue() instanceof Node.Items list) {
                pinned = pinned.with(
                        swept,
                        new Node.Items(
                                list.origin(),
                                list.items().stream()
                                        .<Node>map(item -> put(fields(item), key.substring(swept.length() + 1), value))
                                        .toList()));
            }
        }
        return pinned;
    }

    /** Sets a dotted key, making the sections on the way. */
    static Node.Fields put(Node.Fields root, String key, @Nullable Node value) {
        int dot = key.indexOf('.');
        if (dot < 0 || key.chars().filter(c -> c == '.').count() > MAX_DEPTH) {
            Node.Fields changed = root.with(key, value);
            for (String other :
                    value == null ? List.<String>of() : displacedBy(key).toList()) {
                changed = changed.with(other, null);
            }
            return changed;
        }
        String head = key.substring(0, dot);
        Node section = root.fields().get(head);
        if (section == null && value == null) {
            return root;
        }
        Node.Fields inner = section != null
                ? fields(section)
                : new Node.Fields(Objects.requireNonNull(value).origin(), Map.of());
        return put(root, head, put(inner, key.substring(dot + 1), value));
    }

    /** A section written as one word, such as {@code path-loss: two-ray}, is short for its {@code model}. */
    private static Node.Fields fields(Node node) {
        return node instanceof Node.Fields fields
                ? fields
                : new Node.Fields(node.origin(), node.flow().isEmpty() ? Map.of() : Map.of("model", node));
    }

    private static Stream<String> displacedBy(String key) {
        // A network has a path-loss too, where it displaces nothing: it has no mean-snr.
        return Keys.ALTERNATIVES.stream()
                .filter(groups -> groups.stream().anyMatch(group -> group.contains(key)))
                .flatMap(List::stream)
                .filter(group -> !group.contains(key))
                .flatMap(List::stream);
    }

    /** Whether two swept keys are alternatives, so that one would silently undo the other. */
    static boolean conflict(String one, String other) {
        String section = one.substring(0, one.lastIndexOf('.') + 1);
        return displacedBy(one.substring(section.length())).anyMatch(name -> other.equals(section + name));
    }
}
