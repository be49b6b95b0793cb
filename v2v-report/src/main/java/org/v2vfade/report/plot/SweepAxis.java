package org.v2vfade.report.plot;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.v2vfade.scenario.Plan;
import org.v2vfade.scenario.SweepPoint;
import org.v2vfade.study.files.TextTable;

/**
 * Lays a sweep out as curves, against the numeric swept key with the most values. With no such key, the sweep's points
 * stand side by side.
 */
public final class SweepAxis {
    /** As many as there are colours. */
    public static final int MAX_CURVES = 7;

    private static final int MAX_CATEGORIES = 12;
    private static final Pattern QUANTITY = Pattern.compile("([-+]?\\d+(?:\\.\\d+)?(?:[eE][-+]?\\d+)?) *([^\\d,]*)");

    /** The field's words for those of the keys. */
    private static final Map<String, String> WORDS = Map.ofEntries(
            Map.entry("snr", "SNR"),
            Map.entry("k", "Rice factor K"),
            Map.entry("m", "Nakagami m"),
            Map.entry("tx", "transmitter"),
            Map.entry("rx", "receiver"),
            Map.entry("doppler", "Doppler shift"),
            Map.entry("phi1", "angle φ1"),
            Map.entry("phi12", "angle φ12"),
            Map.entry("rate", "data rate"),
            Map.entry("interval", "message interval"));

    /** Sweep points that differ only along the axis, by their indices, in the order of their places on it. */
    public record Curve(String label, List<Integer> points) {}

    private final Plan plan;
    private final Labels labels;
    private final Optional<Integer> key;
    private final List<List<Integer>> groups;

    public SweepAxis(Plan plan, Labels labels) {
        this.plan = plan;
        this.labels = labels;
        key = IntStream.range(0, plan.sweptKeys().size())
                .boxed()
                .filter(i -> unit(i).isPresent())
                .max(Comparator.<Integer, Long>comparing(i -> Plan.values(plan.points(), i))
                        .thenComparing(i -> i));
        List<Integer> all = IntStream.range(0, plan.points().size()).boxed().toList();
        groups = key.isEmpty()
                ? List.of(spread(all, MAX_CATEGORIES))
                : List.copyOf(all.stream()
                        .collect(Collectors.groupingBy(
                                point -> IntStream.range(0, plan.sweptKeys().size())
                                        .filter(this::isAcross)
                                        .mapToObj(plan.points().get(point).labels()::get)
                                        .toList(),
                                LinkedHashMap::new,
                                Collectors.toList()))
                        .values());
    }

    private boolean isAcross(int other) {
        return !key.equals(Optional.of(other));
    }

    /** Empty if the points stand side by side. */
    public Optional<String> key() {
        return key.map(plan.sweptKeys()::get);
    }

    /** As many as a figure can show. */
    public List<Curve> curves() {
        return spread(groups, MAX_CURVES).stream()
                .map(group -> new Curve(
                        labels.of(plan.points().get(group.get(0)), this::isAcross),
                        group.stream()
                                .sorted(Comparator.comparingDouble(this::x))
                                .toList()))
                .toList();
    }

    /** A sweep point's place. */
    public double x(int point) {
        return key.isEmpty()
                ? groups.get(0).indexOf(point)
                : Double.parseDouble(quantity(plan.points().get(point), key.get())
                        .orElseThrow()
                        .group(1));
    }

    public Axis axis() {
        return key.map(i -> Axis.linear(name(plan.sweptKeys().get(i))
                        + unit(i).filter(unit -> !unit.isEmpty())
                                .map(unit -> " (" + unit + ")")
                                .orElse("")))
                .orElseGet(() -> Axis.categories(groups.get(0).stream()
                        .map(plan.points()::get)
                        .map(labels::of)
                        .toList()));
    }

    /** A key in words, such as "Mean SNR" for {@code link.mean-snr}. A class's key starts with the class. */
    static String name(String key) {
        int dot = key.lastIndexOf('.');
        String own = key.substring(dot + 1);
        String words = (key.startsWith("network.classes.")
                        ? key.substring("network.classes.".length(), Math.max(dot, "network.classes.".length())) + " "
                        : "")
                + (own.equals("size")
                        ? "frame size"
                        : Stream.of(own.split("-", -1))
                                .map(word -> WORDS.getOrDefault(word, word))
                                .collect(Collectors.joining(" ")));
        return TextTable.printable(words.substring(0, 1).toUpperCase(Locale.ROOT) + words.substring(1));
    }

    /** For a caption: what is left out, if anything is. */
    public String omitted() {
        return key.isEmpty() ? omitted(plan.points().size(), MAX_CATEGORIES) : omitted(groups.size(), MAX_CURVES);
    }

    public static String omitted(int all, int most) {
        return all <= most ? "" : " " + most + " of " + all + " are shown; the CSV files hold them all.";
    }

    /** At most so many items, evenly spread from the first to the last. */
    public static <T> List<T> spread(List<T> items, int most) {
        return items.size() <= most
                ? items
                : IntStream.range(0, most)
                        .mapToObj(i -> items.get((int) Math.round(i * (items.size() - 1.0) / (most - 1))))
                        .toList();
    }

    private static Optional<Matcher> quantity(SweepPoint point, int key) {
        return Optional.of(QUANTITY.matcher(point.labels().get(key))).filter(Matcher::matches);
    }

    /** The unit, perhaps empty, if all of a key's values are numbers in the same one. */
    private Optional<String> unit(int index) {
        List<Optional<String>> units = plan.points().stream()
                .map(point -> quantity(point, index).map(parts -> parts.group(2)))
                .distinct()
                .toList();
        return units.size() == 1 ? units.get(0) : Optional.empty();
    }
}
