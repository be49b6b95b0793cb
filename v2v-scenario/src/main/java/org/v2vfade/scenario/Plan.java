package org.v2vfade.scenario;

import java.nio.file.Path;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.v2vfade.sim.input.BadInputException;
import org.v2vfade.sim.input.InputFile;
import org.v2vfade.sim.scenario.Scenario;

/**
 * A scenario file, read and checked. Close it when no channel model is needed any more.
 *
 * @param input what it was read from
 * @param resolved the scenario with its overrides and defaults filled in, as strings, lists and maps
 * @param settings the same for each sweep point, with no sweep
 * @param files the files that it names, by their names as written
 * @param warnings what is allowed, but may not be what the user meant
 * @param hasClasses whether it names classes of vehicles
 */
public record Plan(
        StudyInput input,
        Models models,
        List<String> sweptKeys,
        List<SweepPoint> points,
        Map<String, Object> resolved,
        List<Map<String, Object>> settings,
        Map<String, InputFile> files,
        List<String> warnings,
        boolean hasClasses)
        implements AutoCloseable {
    @Override
    public void close() {
        models.close();
    }

    /** Empty if the points differ in it. */
    public String name() {
        return String.valueOf(resolved.getOrDefault(Keys.NAME.name(), ""));
    }

    /** The number of distinct vehicles; the greatest, if the sweep changes it. It is 0 if a merge cannot tell. */
    public int vehicles() {
        return points.stream()
                .mapToInt(point -> point.scenario().topology().motion().vehicles())
                .max()
                .orElseThrow();
    }

    /** Refuses the scenario as a whole. */
    public BadInputException refusal(String cause) {
        return new BadInputException(input.text().origin(0), cause);
    }

    /** Whether the swept key at an index chooses or tunes the channel model. */
    public boolean isChannelKey(int key) {
        return sweptKeys.get(key).matches("channel(\\..*)?");
    }

    /** The scenario's file, and those that it names. */
    public List<Path> inputs() {
        return Stream.concat(
                        Stream.of(input.text()).filter(ScenarioText::onDisk).map(ScenarioText::file),
                        files.values().stream().map(InputFile::path))
                .toList();
    }

    /**
     * The index of the swept key along which channels are compared, while all others stay equal: the model if that is
     * swept, and otherwise the first of its parameters that is.
     */
    public Optional<Integer> comparedKey() {
        return IntStream.range(0, sweptKeys.size())
                .filter(this::isChannelKey)
                .filter(key -> values(points, key) > 1)
                .boxed()
                .min(Comparator.comparing(key -> !namesModel(key)));
    }

    /** How many values the swept key at an index has among some points. */
    public static long values(Collection<SweepPoint> points, int key) {
        return points.stream().map(point -> point.labels().get(key)).distinct().count();
    }

    private boolean namesModel(int key) {
        return sweptKeys.get(key).matches("channel(\\.model)?");
    }

    /** A point's swept values for people, with every parameter of a swept model. */
    public List<String> fullLabels(SweepPoint point) {
        return IntStream.range(0, sweptKeys.size())
                .mapToObj(key -> namesModel(key)
                        ? point.readableChannel()
                        : point.readableLabels().get(key))
                .toList();
    }

    public boolean comparesChannels() {
        return comparedKey().isPresent()
                && points.stream().map(SweepPoint::channel).distinct().count() > 1;
    }

    public boolean wantsLinks() {
        return points.stream().anyMatch(point -> point.scenario().output().links());
    }

    public boolean wantsFigures() {
        return points.stream().anyMatch(point -> point.scenario().output().figures());
    }

    public boolean hasNetwork() {
        return points.stream()
                .anyMatch(point -> point.scenario().topology().link().isEmpty());
    }

    /**
     * This study with one sweep point for each channel that differs in its gains, and only the swept keys that tell
     * those apart. A sweep of the SNR, say, has one channel. The command says what it minds about the antennas.
     */
    public Plan distinctLinks(String command, Function<Scenario, Object> ofAntennas) {
        if (hasNetwork()) {
            throw refusal(command + " takes a link scenario, and this one has a network");
        }
        Map<List<Object>, Integer> firsts = new LinkedHashMap<>();
        for (int i = 0; i < points.size(); i++) {
            firsts.putIfAbsent(points.get(i).link(ofAntennas.apply(points.get(i).scenario())), i);
        }
        List<Integer> kept = List.copyOf(firsts.values());
        List<SweepPoint> distinct = pick(points, kept);
        List<Integer> varying = IntStream.range(0, sweptKeys.size())
                .filter(key -> values(distinct, key) > 1)
                .boxed()
                .toList();
        List<SweepPoint> links = distinct.stream()
                .map(point -> new SweepPoint(
                        pick(point.labels(), varying),
                        point.scenario(),
                        point.traits(),
                        point.channel(),
                        point.closeUp()))
                .toList();
        List<String> keys = pick(sweptKeys, varying);
        return new Plan(input, models, keys, links, resolved, pick(settings, kept), files, warnings, hasClasses);
    }

    private static <T> List<T> pick(List<T> items, List<Integer> indices) {
        return indices.stream().map(items::get).toList();
    }

    /** A point's swept values with their keys, or else its channel. */
    public String describe(SweepPoint point) {
        return sweptKeys.isEmpty()
                ? SweepPoint.readable(point.channel())
                : IntStream.range(0, sweptKeys.size())
                        .mapToObj(key -> sweptKeys.get(key)
                                + (point.labels().get(key).startsWith("{") ? ": " : " = ")
                                + point.readableLabels().get(key))
                        .collect(Collectors.joining(", "));
    }
}
