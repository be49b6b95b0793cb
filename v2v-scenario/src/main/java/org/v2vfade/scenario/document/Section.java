package org.v2vfade.scenario.document;

import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import org.v2vfade.sim.input.BadInputException;

/**
 * Typed reading of one mapping. A bad value is added to the problems and replaced by a usable one, so that reading can
 * go on to find the rest. What was read, defaults included, is kept as the resolved form.
 */
public final class Section {
    private final String path;
    private final Node.Mapping node;
    private final Problems problems;
    private final Map<String, Object> resolved = new LinkedHashMap<>();

    /** Reads a node at a dotted path; the root's is empty. */
    public Section(String path, Node node, Problems problems) {
        this.path = path;
        this.problems = problems;
        this.node = node instanceof Node.Mapping mapping ? mapping : new Node.Mapping(node.origin(), Map.of());
        if (!(node instanceof Node.Mapping) && !node.flow().isEmpty()) {
            problems.add(
                    node.origin(),
                    (path.isEmpty() ? "a scenario" : path) + " must hold 'key: value' pairs, not "
                            + BadInputException.quote(node.flow()));
        }
    }

    /** Refuses every other key. The function may say where an unknown key belongs. */
    public void allow(Collection<String> keys, Function<String, Optional<String>> elsewhere) {
        node.fields().forEach((key, value) -> {
            if (!keys.contains(key)) {
                String hint = elsewhere.apply(key).orElseGet(() -> Spelling.hint(key, keys));
                problems.add(
                        value.origin(),
                        "unknown key " + BadInputException.quote(path(key)) + "."
                                + (hint.isEmpty() ? " The keys here are " + String.join(", ", keys) + "." : hint));
            }
        });
    }

    public boolean has(Key<?> key) {
        return has(key.name());
    }

    public boolean has(String key) {
        return node.fields().containsKey(key);
    }

    /** Whether a key is given as a word, in any letter case. */
    public boolean is(Key<?> key, String word) {
        return node(key).flow().equalsIgnoreCase(word);
    }

    public Node node(Key<?> key) {
        return node(key.name());
    }

    /** The key's value as written; empty text if it is missing. */
    public Node node(String key) {
        return node.fields().getOrDefault(key, new Node.Scalar(node.origin(), ""));
    }

    /** A nested mapping, checked against its keys; an empty one if it is missing. */
    public Section section(Key<?> key, KeySet keys) {
        return keys.check(section(key));
    }

    public Section section(Key<?> key) {
        return nested(key.name(), node(key));
    }

    /** A look into a nested mapping, which adds no problem and resolves nothing. */
    public Section peek(String key) {
        return new Section(path(key), node(key), new Problems());
    }

    /** A nested mapping under a name of the user's own, checked against its keys. */
    public Section named(String name, KeySet keys) {
        return keys.check(nested(name, node(name)));
    }

    /** A nested mapping that may be written as the value of its {@code model} alone. */
    public Section model(Key<?> key) {
        return node(key) instanceof Node.Scalar text && has(key)
                ? nested(key.name(), new Node.Mapping(text.origin(), Map.of("model", text)))
                : section(key);
    }

    private Section nested(String key, Node value) {
        Section section = new Section(path(key), value, problems);
        resolved.put(key, section.resolved);
        return section;
    }

    /** The items of a list that must not be empty. */
    public List<Node> items(String key) {
        if (node(key) instanceof Node.Items list && !list.items().isEmpty()) {
            return list.items();
        }
        mustBe(key, "a list with at least one item");
        return List.of();
    }

    /** A mapping that is an item of one of this section's lists, checked against its keys. */
    public Section item(Key<?> key, Node item, KeySet keys) {
        return keys.check(new Section(path(key.name()), item, problems));
    }

    /** Parses a value, or the default if the key is missing. */
    public <T> T get(Key<T> key) {
        return get(key, key.standIn(), key.type());
    }

    /** The same, for a key whose default or limits depend on others. */
    public <T> T get(Key<T> key, String defaultText, ValueType<T> type) {
        resolve(key.name(), has(key) ? node(key).plain() : defaultText);
        return has(key) ? parse(key, node(key), defaultText, type) : type.parse(defaultText);
    }

    public <T> T get(Key<T> key, String defaultText) {
        return get(key, defaultText, key.type());
    }

    /** Reads a long value that depends on no other key, once for all the sweep points that share it. */
    public <T> T once(Key<?> key, Class<T> type, Supplier<T> reader) {
        List<Object> read = problems.read.computeIfAbsent(node(key), value -> List.of(value.plain(), reader.get()));
        resolve(key.name(), read.get(0));
        return type.cast(read.get(1));
    }

    /** Parses a value if it is given. */
    public <T> Optional<T> find(Key<T> key) {
        return has(key) ? Optional.of(get(key)) : Optional.empty();
    }

    /** Parses a value that must be given. */
    public <T> T require(Key<T> key) {
        if (!has(key)) {
            problem(key, "is required, for example '" + key.name() + ": " + key.standIn() + "'");
        }
        return get(key);
    }

    /** Parses a list of two values, or one value that stands for both. */
    public <T> List<T> pair(Key<T> key) {
        if (node(key) instanceof Node.Items list && list.items().size() == 2) {
            resolve(key.name(), list.plain());
            return list.items().stream()
                    .map(item -> parse(key, item, key.standIn(), key.type()))
                    .toList();
        }
        return Collections.nCopies(2, get(key));
    }

    /** Parses a key's value, or one item of it. */
    public <T> T parse(Key<?> key, Node value, String standIn, ValueType<T> type) {
        try {
            if (!(value instanceof Node.Scalar text)) {
                throw new IllegalArgumentException(
                        "must be a single value, not " + BadInputException.quote(value.flow()));
            }
            return type.parse(text.text());
        } catch (IllegalArgumentException e) {
            problems.add(value.origin(), path(key.name()) + " " + e.getMessage());
            return type.parse(standIn);
        }
    }

    /** Adds a problem with a key; the cause follows its name. */
    public void problem(Key<?> key, String cause) {
        problem(key.name(), cause);
    }

    public void problem(String key, String cause) {
        problemAt(key, path(key) + " " + cause);
    }

    /** Adds a problem that says what a key must be, and quotes what it is. */
    public void mustBe(String key, String wanted) {
        problem(
                key,
                "must be " + wanted + ", not "
                        + BadInputException.quote(node(key).flow()));
    }

    /** Adds a problem at a key's line, in words of the caller's own. */
    public void problemAt(String key, String message) {
        problems.add(node(key).origin(), message);
    }

    /** Records what a key came to. */
    public void resolve(String key, Object value) {
        resolved.put(key, value);
    }

    public Map<String, Object> resolved() {
        return resolved;
    }

    public Set<String> keys() {
        return node.fields().keySet();
    }

    public String path(String key) {
        return path.isEmpty() ? key : path + "." + key;
    }
}
