package org.v2vfade.scenario.document;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.v2vfade.sim.input.Origin;

/** A value in a document. Immutable. */
public sealed interface Node {
    /** The reverse of {@link #plain}. Anything but a list or a map becomes its text. */
    static Node of(Object plain, Origin origin) {
        if (plain instanceof Map<?, ?> map) {
            return of(map, origin);
        }
        return plain instanceof List<?> list
                ? new Items(origin, list.stream().map(item -> of(item, origin)).toList())
                : new Scalar(origin, plain.toString());
    }

    static Mapping of(Map<?, ?> plain, Origin origin) {
        Map<String, Node> fields = new LinkedHashMap<>();
        plain.forEach((key, value) -> fields.put(key.toString(), of(value, origin)));
        return new Mapping(origin, fields);
    }

    /** Where it was written: {@code file:line}, or the command-line option. */
    Origin origin();

    /** The value as strings, lists and maps. */
    Object plain();

    /** The value on one line, as YAML's flow style writes it. */
    default String flow() {
        return flow(Node::flow);
    }

    /** The same with a given text for each value inside it. */
    String flow(Function<Node, String> inner);

    /** The same, with quotes around any text inside it that could pass for more than one value. */
    default String label() {
        return flow(node ->
                node instanceof Scalar text && Stream.of(", ", ": ", "]", "}").anyMatch(text.text()::contains)
                        ? "'" + text.text().replace("'", "''") + "'"
                        : node.label());
    }

    /** A scalar, trimmed. It is empty where the user wrote nothing. */
    record Scalar(Origin origin, String text) implements Node {
        @Override
        public Object plain() {
            return text;
        }

        @Override
        public String flow(Function<Node, String> inner) {
            return text;
        }
    }

    /** A list. */
    record Items(Origin origin, List<Node> items) implements Node {
        @Override
        public Object plain() {
            return items.stream().map(Node::plain).toList();
        }

        @Override
        public String flow(Function<Node, String> inner) {
            return items.stream().map(inner).collect(Collectors.joining(", ", "[", "]"));
        }
    }

    /** A mapping in the order written, with keys in lower case. A value's origin is the line of its key. */
    record Mapping(Origin origin, Map<String, Node> fields) implements Node {
        @Override
        public Map<String, Object> plain() {
            Map<String, Object> plain = new LinkedHashMap<>();
            fields.forEach((key, value) -> plain.put(key, value.plain()));
            return plain;
        }

        @Override
        public String flow(Function<Node, String> inner) {
            return fields.entrySet().stream()
                    .map(field -> field.getKey() + ": " + inner.apply(field.getValue()))
                    .collect(Collectors.joining(", ", "{", "}"));
        }

        /** A copy with a key set, or removed if the value is null. */
        public Mapping with(String key, @Nullable Node value) {
            Map<String, Node> changed = new LinkedHashMap<>(fields);
            changed.compute(key, (unused, old) -> value);
            return new Mapping(origin, changed);
        }
    }
}
