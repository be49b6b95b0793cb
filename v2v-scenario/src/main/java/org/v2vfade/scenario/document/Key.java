package org.v2vfade.scenario.document;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** One row of the table of keys. The methods that return the key fill the row in, while the table is being built. */
public final class Key<T> {
    private final String name;
    private final ValueType<T> type;
    private final String description;
    private final List<Key<?>> clashes = new ArrayList<>();
    private final List<Key<?>> displaced = new ArrayList<>();
    private final List<Key<?>> joined = new ArrayList<>();
    private String standIn = "";
    private boolean isSwitch;
    private boolean hasDefault;
    private boolean required;
    private String need = "";
    private Predicate<Section> hasEffect = section -> true;

    Key(String name, ValueType<T> type, String description) {
        this.name = name;
        this.type = type;
        this.description = description;
    }

    Key<T> byDefault(String text) {
        hasDefault = true;
        return example(text);
    }

    /** For a key with no fixed default: what stands in for a bad value, so that the reading can go on. */
    public Key<T> example(String text) {
        standIn = text;
        return this;
    }

    /** Tells editors that it must be given. Its reader says so in words of its own. */
    public Key<T> required() {
        required = true;
        return this;
    }

    /** Refuses the key where the rest of its section would leave it without effect. */
    public Key<T> needs(String what, Predicate<Section> condition) {
        need = what;
        hasEffect = condition;
        return this;
    }

    /** Refuses the key beside any of some others. */
    public Key<T> notWith(Key<?>... others) {
        clashes.addAll(List.of(others));
        return this;
    }

    /** Setting this from outside the file removes the others, and setting one of them removes this. */
    public Key<T> displaces(Key<?>... others) {
        displaced.addAll(List.of(others));
        Stream.of(others).forEach(other -> other.displaced.add(this));
        return this;
    }

    /** Both refuses the key beside the others, and displaces them. */
    public Key<T> insteadOf(Key<?>... others) {
        return notWith(others).displaces(others);
    }

    /** Displaces another key, unless the file has both, or both are set from outside it. */
    public Key<T> mayJoin(Key<?> other) {
        joined.add(other);
        other.joined.add(this);
        return displaces(other);
    }

    /** For a section that may be written as true or false, where others are written as their {@code model}. */
    public Key<T> switchable() {
        isSwitch = true;
        return this;
    }

    public boolean joins(String other) {
        return joined.stream().anyMatch(key -> key.name.equals(other));
    }

    public boolean isSwitch() {
        return isSwitch;
    }

    public String name() {
        return name;
    }

    public ValueType<T> type() {
        return type;
    }

    public String standIn() {
        return standIn;
    }

    /** Its default, or else its example. */
    public T usual() {
        return type.parse(standIn);
    }

    public List<Key<?>> displaced() {
        return displaced;
    }

    boolean isRequired() {
        return required;
    }

    /** Adds to a section's problems if the key is there, and must not be. */
    void check(Section section) {
        if (section.has(this)) {
            clashes.stream()
                    .filter(section::has)
                    .limit(1)
                    .forEach(other ->
                            section.problem(this, "cannot be given together with " + section.path(other.name)));
            if (!hasEffect.test(section)) {
                section.problem(this, "has no effect here: it needs " + need);
            }
        }
    }

    Schema schema() {
        Schema described = type.schema().and("description", description);
        return hasDefault ? described.and("default", standIn) : described;
    }
}
