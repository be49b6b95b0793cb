package org.v2vfade.scenario.document;

import java.util.function.Function;
import java.util.stream.Stream;

/**
 * What a key takes: how it is parsed, and how an editor checks it.
 *
 * @param parser throws an {@code IllegalArgumentException} whose message follows the name of the key
 */
public record ValueType<T>(Function<String, T> parser, Schema schema) {
    /** For a section or a list, which its own reader takes apart. */
    public static ValueType<String> shaped(Schema schema) {
        return new ValueType<>(Function.identity(), schema);
    }

    public T parse(String text) {
        return parser.apply(text);
    }

    public <U> ValueType<U> map(Function<T, U> conversion) {
        return new ValueType<>(parser.andThen(conversion), schema);
    }

    /** Also takes some words, in any letter case, for one value. The schema offers the first two. */
    public ValueType<T> or(T value, String... words) {
        return new ValueType<>(
                text -> Stream.of(words).anyMatch(text::equalsIgnoreCase) ? value : parse(text),
                schema.or(Schema.of("enum", Stream.of(words).limit(2).toList())));
    }

    /** For {@link Section#pair}. */
    public ValueType<T> orPair() {
        return new ValueType<>(parser, schema.or(schema.list(2, 2)));
    }
}
