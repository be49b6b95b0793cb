package org.v2vfade.scenario.document;

import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/** The keys of one kind of section. */
public final class KeySet {
    private final String name;
    private final List<KeySet> table;
    private final Map<String, Key<?>> keys = new LinkedHashMap<>();

    /** Joins a table, whose other sections an unknown key is looked for in. The top level's name is empty. */
    public KeySet(String name, List<KeySet> table) {
        this.name = name;
        this.table = table;
        table.add(this);
    }

    public <T> Key<T> add(String key, ValueType<T> type, String description) {
        return add(new Key<>(key, type, description));
    }

    /** Adds a key with a fixed default. */
    public <T> Key<T> add(String key, String byDefault, ValueType<T> type, String description) {
        return add(key, type, description).byDefault(byDefault);
    }

    /** Adds a section or a list. */
    public Key<String> add(String key, Schema shape, String description) {
        return add(key, ValueType.shaped(shape), description);
    }

    /** Adds a key that another section has too. */
    public <T> Key<T> add(Key<T> key) {
        keys.put(key.name(), key);
        return key;
    }

    public String name() {
        return name;
    }

    public Collection<Key<?>> keys() {
        return keys.values();
    }

    /** Refuses unknown keys, keys that clash, and keys that would have no effect. */
    public Section check(Section section) {
        section.allow(keys.keySet(), this::home);
        keys.values().forEach(key -> key.check(section));
        return section;
    }

    private Optional<String> home(String key) {
        List<KeySet> sets = table.stream()
                .filter(set -> set.keys.containsKey(key) && !set.name.equals("columns"))
                .toList();
        // A class only overrides a key that has another home.
        String homes = sets.stream()
                .filter(set -> sets.size() == 1 || !set.name.equals("classes"))
                .sorted(Comparator.comparing(KeySet::name))
                .map(set -> set.name.isEmpty() ? "at the top level" : "under " + set.name)
                .collect(Collectors.joining(" or "));
        if (List.of("model", "k", "sinusoids").contains(key)) {
            homes = "under channel";
        }
        return homes.isEmpty() ? Optional.empty() : Optional.of(" It belongs " + homes + ".");
    }

    /** Of the keys so far, so a section's rows stand before the key that holds it. */
    public Schema schema() {
        Map<String, Schema> properties = new LinkedHashMap<>();
        keys.forEach((key, row) -> properties.put(key, row.schema()));
        List<String> required =
                keys().stream().filter(Key::isRequired).map(Key::name).toList();
        Schema object =
                Schema.of("type", List.of("object", "null"), "additionalProperties", false, "properties", properties);
        object = required.isEmpty() ? object : object.and("type", "object", "required", required);
        return name.isEmpty() ? object : object.named(name);
    }
}
