package org.v2vfade.scenario;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.function.IntPredicate;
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
 * @param channelWarnings those of them that bear on the gains, for the commands that receive no packets
 */
public record Plan(
        StudyInput input,
        Models models,
        String name,
        List<String> sweptKeys,
        List<SweepPoint> points,
        Map<String, Object> resolved,
        List<Map<String, Object>> settings,
        Map<String, InputFile> files,
        List<String> warnings,
        List<String> channelWarnings)
        implements AutoCloseable {
    @Override
    public void close() {
        models.close();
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
    public OptionalInt comparedKey() {
        return IntStream.range(0, sweptKeys.size())
                .filter(this::isChannelKey)
                .filter(key -> points.stream()
                                .map(point -> point.labels().get(key))
                                .distinct()
                                .count()
                        > 1)
                .boxed()
                .min(Comparator.comparing(key -> !namesModel(key)))
                .map(OptionalInt::of)
                .orElse(OptionalInt.empty());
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

    public boolean hasClasses() {
        return points.stream()
                .anyMatch(point -> point.scenario()
                        .topology()
                        .match(link -> false, network -> network.classes().named()));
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
        Map<List<Object>, SweepPoint> distinct = new LinkedHashMap<>();
        for (SweepPoint point : points) {
            if (point.scenario().topology().link().isEmpty()) {
                throw refusal(command + " takes a link scenario, and this one has a network");
            }
            distinct.putIfAbsent(point.link(ofAntennas.apply(point.scenario())), point);
        }
        int[] varying = IntStream.range(0, sweptKeys.size())
                .filter(key -> distinct.values().stream()
                                .map(point -> point.labels().get(key))
                                .distinct()
                                .count()
                        > 1)
                .toArray();
        List<SweepPoint> links = distinct.values().stream()
                .map(point -> new SweepPoint(
                        IntStream.of(varying).mapToObj(point.labels()::get).toList(),
                        point.scenario(),
                        point.traits(),
                        point.channel(),
                        point.closeUp()))
                .toList();
        IdentityHashMap<SweepPoint, Map<String, Object>> own = new IdentityHashMap<>();
        IntStream.range(0, points.size()).forEach(i -> own.put(points.get(i), settings.get(i)));
        return new Plan(
                input,
                models,
                name,
                IntStream.of(varying).mapToObj(sweptKeys::get).toList(),
                links,
                resolved,
                distinct.values().stream().map(own::get).toList(),
                files,
                warnings,
                channelWarnings);
    }

    /** This study with a close-up at other sweep points, which are given by their indices. */
    public Plan withCloseUps(IntPredicate shown) {
        List<SweepPoint> changed = IntStream.range(0, points.size())
                .mapToObj(i -> new SweepPoint(
                        points.get(i).labels(),
                        points.get(i).scenario(),
                        points.get(i).traits(),
                        points.get(i).channel(),
                        shown.test(i)))
                .toList();
        return new Plan(input, models, name, sweptKeys, changed, resolved, settings, files, warnings, channelWarnings);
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
