package org.v2vfade.cli.report;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.v2vfade.cli.output.PointResult;
import org.v2vfade.cli.output.TextTable;
import org.v2vfade.cli.scenario.Study;

/** Short names for sweep points. */
final class Labels {
    private static final int MAX_LENGTH = 48;

    private final List<String> keys;

    Labels(Study study) {
        keys = study.sweptKeys();
    }

    String of(PointResult result) {
        return of(result, key -> true);
    }

    /** From the swept keys at some indices; the channel's name if there are none. */
    String of(PointResult result, IntPredicate included) {
        String text = IntStream.range(0, keys.size())
                .filter(included)
                .mapToObj(i -> value(keys.get(i), result.labels().get(i)))
                .collect(Collectors.joining(", "));
        text = TextTable.printable(
                text.isEmpty() ? result.point().scenario().channel().provider().name() : text);
        return text.length() > MAX_LENGTH ? text.substring(0, MAX_LENGTH) + "…" : text;
    }

    /** A number or a flag needs its key to mean anything; a section or a word does not. */
    private static String value(String key, String label) {
        if (label.matches("[-+.\\d\\[].*|true|false")) {
            return key.substring(key.lastIndexOf('.') + 1) + " " + label;
        }
        return label.replaceAll("[{}]|model: ", "").replace(": ", " ");
    }

    /** The results in groups that agree in the swept keys at some indices. */
    Collection<List<PointResult>> group(List<PointResult> results, IntPredicate agreeing) {
        return results.stream()
                .collect(Collectors.groupingBy(
                        result -> IntStream.range(0, keys.size())
                                .filter(agreeing)
                                .mapToObj(result.labels()::get)
                                .toList(),
                        LinkedHashMap::new,
                        Collectors.toList()))
                .values();
    }
}
