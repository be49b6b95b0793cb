package org.v2vfade.cli.document;

import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.v2vfade.sim.input.BadInputException;

/**
 * Typed reading of one mapping. A bad value is added to the problems and replaced by a usable one, so that reading can
 * go on to find the rest. What was read, defaults included, is kept as the resolved form.
 */
public final class Section {
    private final String path;
    private final Node.Fields node;
    private final Problems problems;
    private final Map<String, Object> resolved = new LinkedHashMap<>();

    /** Reads a node at a dotted path; the root's is empty. */
    public Section(String path, Node node, Problems problems) {
        this.path = path;
        this.problems = problems;
        this.node = node instanceof Node.Fields fields ? fields : new Node.Fields(node.origin(), Map.of());
        if (!(node instanceof Node.Fields) && !node.flow().isEmpty()) {
            problems.add(
                    node.origin(),
                    (path.isEmpty() ? "a scenario" : path) + " must hold 'key: value' pairs, not "
                            + BadInputException.quote(node.flow()));
        }
    }

    /** Refuses every other key. The function may say where an unknown key belongs. */
    public Section allow(Collection<String> keys, Function<String, Optional<String>> elsewhere) {
        node.fields().forEach((key, value) -> {
            if (!keys.contains(key)) {
                String hint = elsewhere.apply(key).orElseGet(() -> Spelling.hint(key, keys));
                problems.add(
                        value.origin(),
                        "unknown key " + BadInputException.quote(name(key)) + "."
                                + (hint.isEmpty() ? " The keys here are " + String.join(", ", keys) + "." : hint));
            }
        });
        return this;
    }

    public boolean has(String key) {
        return node.fields().containsKey(key);
    }

    /** The key's value as written; empty text if it is missing. */
    public Node node(String key) {
        return node.fields().getOrDefault(key, new Node.Text(node.origin(), ""));
    }

    /** A nested mapping; an empty one if it is missing. */
    public Section section(String key) {
        return nested(key, node(key));
    }

    /** A nested mapping that may be written as the value of its main key alone. */
    public Section section(String key, String mainKey) {
        return node(key) instanceof Node.Text text && has(key)
                ? nested(key, new Node.Fields(text.origin(), Map.of(mainKey, text)))
                : section(key);
    }

    private Section nested(String key, Node value) {
        Section section = new Section(name(key), value, problems);
        resolved.put(key, section.resolved);
        return section;
    }

    /** The items of a list that must not be empty. */
    public List<Node> items(String key) {
        if (node(key) instanceof Node.Items list && !list.items().isEmpty()) {
            return list.items();
        }
        problem(
                key,
                "must be a list with at least one item, not "
                        + BadInputException.quote(node(key).flow()));
        return List.of();
    }

    /** A mapping that is an item of one of this section's lists. */
    public Section item(String key, Node item) {
        return new Section(name(key), item, problems);
    }

    /** Parses a value, or the default if the key is missing. */
    public <T> T get(String key, String defaultText, Function<String, T> parser) {
        resolve(key, has(key) ? node(key).plain() : defaultText);
        return has(key) ? parse(key, node(key), defaultText, parser) : parser.apply(defaultText);
    }

    /** Parses a value that must be given. The stand-in only lets the reading go on. */
    public <T> T require(String key, String standIn, Function<String, T> parser) {
        if (!has(key)) {
            problem(key, "is required, for example '" + key + ": " + standIn + "'");
        }
        return get(key, standIn, parser);
    }

    /** Parses a list of two values, or one value that stands for both. */
    public <T> List<T> pair(String key, String defaultText, Function<String, T> parser) {
        if (node(key) instanceof Node.Items list && list.items().size() == 2) {
            resolve(key, list.plain());
            return list.items().stream()
                    .map(item -> parse(key, item, defaultText, parser))
                    .toList();
        }
        return Collections.nCopies(2, get(key, defaultText, parser));
    }

    /** Parses a key's value, or one item of it. */
    public <T> T parse(String key, Node value, String standIn, Function<String, T> parser) {
        try {
            if (!(value instanceof Node.Text text)) {
                throw new IllegalArgumentException(
                        "must be a single value, not " + BadInputException.quote(value.flow()));
            }
            return parser.apply(text.text());
        } catch (IllegalArgumentException e) {
            problems.add(value.origin(), name(key) + " " + e.getMessage());
            return parser.apply(standIn);
        }
    }

    /** The one of some alternatives that is given, if any. Giving two is a problem. */
    public Optional<String> either(List<String> keys) {
        List<String> given = keys.stream().filter(this::has).toList();
        if (given.size() > 1) {
            problem(given.get(1), "cannot be given together with " + name(given.get(0)));
        }
        return given.stream().findFirst();
    }

    /** Refuses keys that the other settings would leave without effect. */
    public void refuse(String onlyWith, String... keys) {
        Stream.of(keys).filter(this::has).forEach(key -> problem(key, "has no effect here: it needs " + onlyWith));
    }

    /** Adds a problem with a key; the cause follows its name. */
    public void problem(String key, String cause) {
        problems.add(node(key).origin(), name(key) + " " + cause);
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

    private String name(String key) {
        return path.isEmpty() ? key : path + "." + key;
    }
}
