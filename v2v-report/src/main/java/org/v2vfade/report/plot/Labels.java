package org.v2vfade.report.plot;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.v2vfade.scenario.Plan;
import org.v2vfade.scenario.SweepPoint;
import org.v2vfade.sim.input.BadInputException;
import org.v2vfade.study.files.TextTable;

/** Short names for sweep points. Two points that differ never get the same one. */
public final class Labels {
    private static final int MAX_LENGTH = 48;

    /** Only a name that no legend could hold is cut. */
    private static final int MAX_OWN_LENGTH = 200;

    private final List<String> keys;
    private final List<SweepPoint> points;
    private final Map<List<Integer>, Map<List<String>, String>> names = new HashMap<>();

    public Labels(Plan plan) {
        keys = plan.sweptKeys();
        points = plan.points();
    }

    public String of(SweepPoint point) {
        return of(point, key -> true);
    }

    /** From the swept keys at some indices; the channel's name if there are none. */
    public String of(SweepPoint point, IntPredicate included) {
        List<Integer> indices =
                IntStream.range(0, keys.size()).filter(included).boxed().toList();
        String name = names.computeIfAbsent(indices, this::name).getOrDefault(values(point, indices), "");
        return name.isEmpty() ? point.scenario().channel().provider().name() : name;
    }

    private static List<String> values(SweepPoint point, List<Integer> indices) {
        return indices.stream().map(point.labels()::get).toList();
    }

    /** A name that is too long loses the parts that all share, and never one that tells it from another. */
    private Map<List<String>, String> name(List<Integer> indices) {
        Map<List<String>, List<String>> parts = new LinkedHashMap<>();
        points.forEach(point -> parts.computeIfAbsent(
                values(point, indices),
                values -> indices.stream()
                        .flatMap(i -> Stream.of(TextTable.printable(value(
                                        keys.get(i), point.readableLabels().get(i)))
                                .split(", ", -1)))
                        .toList()));
        Set<String> shared =
                new HashSet<>(parts.size() > 1 ? parts.values().iterator().next() : List.of());
        parts.values().forEach(shared::retainAll);
        Map<List<String>, String> found = new LinkedHashMap<>();
        parts.forEach((values, all) -> {
            String whole = String.join(", ", all);
            String own = all.stream()
                    .filter(part -> !shared.contains(part))
                    .map(Labels::brief)
                    .collect(Collectors.joining(", "));
            found.put(
                    values,
                    whole.length() <= MAX_LENGTH || own.isEmpty()
                            ? brief(whole)
                            : BadInputException.shorten(own, MAX_OWN_LENGTH, "…"));
        });
        if (new HashSet<>(found.values()).size() < found.size()) {
            int[] number = {0};
            found.replaceAll((values, name) -> "(" + ++number[0] + ") " + name);
        }
        return found;
    }

    /** A long value, such as a path, keeps both its ends. */
    private static String brief(String text) {
        int length = text.codePointCount(0, text.length());
        return length <= MAX_LENGTH
                ? text
                : text.substring(0, text.offsetByCodePoints(0, MAX_LENGTH / 3)) + "…"
                        + text.substring(text.offsetByCodePoints(0, length - 2 * MAX_LENGTH / 3 + 1));
    }

    /** A number or a flag needs its key to mean anything; a section or a word does not. */
    private static String value(String key, String label) {
        if (label.matches("[-+.\\d\\[].*|true|false")) {
            return key.substring(key.lastIndexOf('.') + 1) + " = " + label;
        }
        return label;
    }
}
