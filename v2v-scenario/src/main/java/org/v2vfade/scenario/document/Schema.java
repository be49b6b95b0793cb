package org.v2vfade.scenario.document;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import org.v2vfade.sim.input.Dimension;

/** A piece of JSON Schema, with the definitions that it refers to. */
public record Schema(Map<String, Object> json, Map<String, Object> definitions) {
    private static final String NUMBER = "^[-+]?[0-9.]+([eE][-+]?[0-9]+)? ?";

    /** From keywords and their values in turn. A value may be a schema, or a list or map of them. */
    public static Schema of(Object... keywordsAndValues) {
        return new Schema(Map.of(), Map.of()).and(keywordsAndValues);
    }

    /** This with more keywords. */
    public Schema and(Object... keywordsAndValues) {
        Map<String, Object> all = new LinkedHashMap<>(json);
        Map<String, Object> needed = new TreeMap<>(definitions);
        // Draft 7 ignores whatever stands beside a reference.
        if (all.containsKey("$ref")) {
            all.clear();
            all.put("allOf", List.of(json));
        }
        for (int i = 0; i < keywordsAndValues.length; i += 2) {
            all.put(keywordsAndValues[i].toString(), plain(keywordsAndValues[i + 1], needed));
        }
        return new Schema(all, needed);
    }

    private static Object plain(Object value, Map<String, Object> needed) {
        if (value instanceof Schema schema) {
            needed.putAll(schema.definitions);
            return schema.json;
        }
        if (value instanceof Map<?, ?> map) {
            Map<Object, Object> copy = new LinkedHashMap<>();
            map.forEach((key, item) -> copy.put(key, plain(item, needed)));
            return copy;
        }
        return value instanceof List<?> list
                ? list.stream().map(item -> plain(item, needed)).toList()
                : value;
    }

    /** A reference to this, which becomes a definition. */
    public Schema named(String name) {
        Map<String, Object> needed = new TreeMap<>(definitions);
        needed.put(name, json);
        return new Schema(Map.of("$ref", "#/definitions/" + name), needed);
    }

    public Schema or(Schema other) {
        return of("anyOf", List.of(this, other));
    }

    public Schema list() {
        return of("type", "array", "items", this, "minItems", 1);
    }

    public Schema list(int least, int most) {
        return list().and("minItems", least, "maxItems", most);
    }

    /** A number with one of a quantity's units. */
    public static Schema ref(Dimension quantity) {
        return of("type", "string", "pattern", NUMBER + "(" + String.join("|", quantity.spellings()) + ")$")
                .named(quantity.name().toLowerCase(Locale.ROOT));
    }
}
