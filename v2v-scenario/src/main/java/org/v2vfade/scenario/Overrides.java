package org.v2vfade.scenario;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.v2vfade.scenario.document.Key;
import org.v2vfade.scenario.document.Node;
import org.v2vfade.scenario.document.Problems;
import org.v2vfade.scenario.document.Values;
import org.v2vfade.scenario.document.Yaml;
import org.v2vfade.sim.input.BadInputException;
import org.v2vfade.sim.input.Origin;

/** Changes a document at dotted keys, for {@code --set} and for sweeps, and sees that no change undoes another. */
final class Overrides {

    private static final int MAX_DEPTH = 8;

    private final Problems problems;
    private final BiConsumer<Origin, String> refuse;
    private final Consumer<String> warn;
    private final Set<String> assigned = new LinkedHashSet<>();
    private Node.Mapping root;

    /** A change that another would undo is refused through the given action, with its origin and the cause. */
    Overrides(Node.Mapping written, Problems problems, BiConsumer<Origin, String> refuse, Consumer<String> warn) {
        this.problems = problems;
        this.refuse = refuse;
        this.warn = warn;
        root = written;
    }

    /** The document with the assignments so far. */
    Node.Mapping root() {
        return root;
    }

    /** Applies {@code KEY=VALUE}. It wins over a sweep of the same key, and an empty value removes the key. */
    void set(Assignment given) {
        Origin origin = given.origin();
        String assignment = given.text();
        int equals = assignment.indexOf('=');
        if (equals < 1) {
            throw new BadInputException(origin, "expected KEY=VALUE, such as channel.k=3");
        }
        String key = assignment.substring(0, equals).strip().toLowerCase(Locale.ROOT);
        String text = assignment.substring(equals + 1).strip();
        Node value = null;
        if (!text.isEmpty()) {
            value = "[{\"'".indexOf(text.charAt(0)) >= 0
                    ? Yaml.parse(text, line -> origin, problems)
                    : new Node.Scalar(origin, text);
        }
        Node.Mapping sweep =
                root.fields().get("sweep") instanceof Node.Mapping fields ? fields : new Node.Mapping(origin, Map.of());
        if (key.startsWith("sweep.")) {
            root = root.with("sweep", sweep.with(key.substring("sweep.".length()), value));
            return;
        }
        root = change(
                sweep.fields().isEmpty() ? root : root.with("sweep", pin(sweep, key, value)), key, value, assigned);
        if (!key.equals("sweep")) {
            assigned.add(key);
        }
    }

    /** The document of one sweep point. */
    Node.Mapping at(Map<String, Node> choice) {
        Set<String> given = new HashSet<>(assigned);
        given.addAll(choice.keySet());
        Node.Mapping document = root;
        List<String> applied = new ArrayList<>();
        // Whole sections first, so that a swept key inside a swept section takes effect.
        for (String key : new TreeSet<>(choice.keySet())) {
            if (applied.stream().anyMatch(outer -> key.startsWith(outer + ".") && isFlag(choice.get(outer), false))) {
                continue;
            }
            Node.Mapping before = document;
            document = change(document, key, choice.get(key), given);
            for (String earlier :
                    Stream.concat(assigned.stream(), applied.stream()).toList()) {
                Node was = get(before, earlier);
                Node is = get(document, earlier);
                // A swept section replaces one of the file's, but not what --set has put in it.
                boolean replaced =
                        assigned.contains(earlier) && !key.startsWith(earlier + ".") && !Objects.equals(is, was);
                if (was != null && (is == null || replaced)) {
                    refuse.accept(
                            was.origin(),
                            (assigned.contains(earlier) ? earlier : "the sweep of " + earlier)
                                    + " would be undone by the sweep of " + key
                                    + "; remove one of the two, as with --set sweep."
                                    + key + "=");
                }
            }
            applied.add(key);
        }
        return document;
    }

    /** Ends the sweep of a key, of what is inside it and of its alternatives, and sets it in every swept section. */
    private Node.Mapping pin(Node.Mapping sweep, String key, @Nullable Node value) {
        Node.Mapping pinned = sweep;
        for (Map.Entry<String, Node> axis : sweep.fields().entrySet()) {
            String swept = axis.getKey();
            boolean displaced =
                    alternatives(key).anyMatch(swept::equals) && !(joins(key, swept) && get(root, key) != null);
            if (swept.equals(key) || swept.startsWith(key + ".") || displaced) {
                pinned = pinned.with(swept, null);
            } else if (key.startsWith(swept + ".") && axis.getValue() instanceof Node.Items list) {
                List<Node> values = new ArrayList<>();
                for (Node item : list.items()) {
                    Node.Mapping alone = put(new Node.Mapping(item.origin(), Map.of()), swept, item);
                    values.add(Objects.requireNonNull(get(change(alone, key, value, assigned), swept)));
                }
                pinned = pinned.with(swept, new Node.Items(list.origin(), values));
            }
        }
        return pinned;
    }

    /**
     * Sets a key, and removes its alternatives. Two keys that may join stay together if the document has both, or if
     * both are given from outside it.
     */
    private Node.Mapping change(Node.Mapping document, String key, @Nullable Node value, Set<String> given) {
        Node.Mapping changed = put(document, key, value);
        for (String other :
                value == null ? List.<String>of() : alternatives(key).toList()) {
            if (get(changed, other) == null
                    || (joins(key, other) && (get(document, key) != null || given.contains(other)))) {
                continue;
            }
            if (joins(key, other)) {
                warn.accept(key + " takes the place of the scenario's " + other
                        + "; to have both, write both in the scenario");
            }
            changed = put(changed, other, null);
        }
        int dot = key.lastIndexOf('.');
        // A section that is made on the way displaces its own alternatives.
        return dot < 0 || value == null || isTooDeep(key)
                ? changed
                : change(changed, key.substring(0, dot), get(changed, key.substring(0, dot)), given);
    }

    private static boolean joins(String one, String other) {
        return section(one).equals(section(other))
                && rows(one)
                        .anyMatch(
                                row -> row.joins(other.substring(section(other).length())));
    }

    private static boolean isTooDeep(String key) {
        return key.chars().filter(c -> c == '.').count() > MAX_DEPTH;
    }

    /** Sets a dotted key, making the sections on the way. */
    static Node.Mapping put(Node.Mapping document, String key, @Nullable Node value) {
        int dot = key.indexOf('.');
        if (dot < 0 || isTooDeep(key)) {
            return document.with(key, value);
        }
        String head = key.substring(0, dot);
        Node section = document.fields().get(head);
        if (section == null && value == null) {
            return document;
        }
        Node.Mapping inner = section != null
                ? fields(head, section)
                : new Node.Mapping(Objects.requireNonNull(value).origin(), Map.of());
        return document.with(head, put(inner, key.substring(dot + 1), value));
    }

    static @Nullable Node get(Node.Mapping document, String key) {
        Node node = document;
        for (String name : key.split("\\.", -1)) {
            node = node instanceof Node.Mapping section ? section.fields().get(name) : null;
        }
        return node;
    }

    /**
     * A section written as one word is short for its {@code model}, or for its defaults as in {@code shadowing: true}.
     */
    private static Node.Mapping fields(String name, Node node) {
        if (node instanceof Node.Mapping fields) {
            return fields;
        }
        boolean defaults = node.flow().isEmpty()
                || (rows(name).anyMatch(Key::isSwitch) && (isFlag(node, true) || isFlag(node, false)));
        return new Node.Mapping(node.origin(), defaults ? Map.of() : Map.of("model", node));
    }

    private static boolean isFlag(@Nullable Node node, boolean flag) {
        return node instanceof Node.Scalar text && Values.flag(text.text()).equals(Optional.of(flag));
    }

    /** The dotted keys that a key stands in for. */
    private static Stream<String> alternatives(String key) {
        return rows(key)
                .flatMap(row -> row.displaced().stream())
                .map(other -> section(key) + other.name())
                .distinct();
    }

    /** The rows that are named as a dotted key ends. One of another section displaces only keys that are not here. */
    private static Stream<Key<?>> rows(String key) {
        String name = key.substring(section(key).length());
        return Keys.TABLE.stream()
                .flatMap(set -> set.keys().stream())
                .filter(row -> row.name().equals(name));
    }

    /** Up to and including a key's last dot. */
    private static String section(String key) {
        return key.substring(0, key.lastIndexOf('.') + 1);
    }
}
