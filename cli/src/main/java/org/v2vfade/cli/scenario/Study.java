package org.v2vfade.cli.scenario;

import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.v2vfade.sim.input.BadInputException;
import org.v2vfade.sim.input.InputFile;
import org.v2vfade.sim.scenario.Link;
import org.v2vfade.sim.scenario.Network;
import org.v2vfade.sim.scenario.Scenario;

/**
 * A scenario file, read and checked.
 *
 * @param content the file as it was when it was read
 * @param resolved the scenario with its overrides and defaults filled in, as strings, lists and maps
 * @param files the files that it names, by their names as written
 * @param warnings what is allowed, but may not be what the user meant
 */
public record Study(
        Path file,
        ByteBuffer content,
        String name,
        List<String> sweptKeys,
        List<SweepPoint> points,
        Map<String, Object> resolved,
        Map<String, InputFile> files,
        List<String> warnings) {
    /** The number of distinct vehicles; the greatest, if the sweep changes it. */
    public int vehicles() {
        return points.stream()
                .mapToInt(point -> point.scenario().setting().vehicles())
                .max()
                .orElseThrow();
    }

    /** The points whose fading the report shows: the first of each channel, up to four. */
    public Set<Integer> illustratedPoints() {
        Set<String> seen = new HashSet<>();
        return IntStream.range(0, points.size())
                .filter(i -> seen.add(points.get(i).channel()))
                .limit(4)
                .boxed()
                .collect(Collectors.toCollection(TreeSet::new));
    }

    /** The scenario's file, and those that it names. */
    public List<Path> inputs() {
        return Stream.concat(Stream.of(file), files.values().stream().map(InputFile::path))
                .toList();
    }

    public boolean hasNetwork() {
        return points.stream().anyMatch(point -> point.scenario().setting() instanceof Network);
    }

    /**
     * This study with one sweep point for each channel that differs in its gains, and only the swept keys that tell
     * those apart. A sweep of the SNR, say, has one channel.
     */
    public Study distinctLinks(String command) {
        Map<List<Object>, SweepPoint> distinct = new LinkedHashMap<>();
        for (SweepPoint point : points) {
            Scenario scenario = point.scenario();
            if (!(scenario.setting() instanceof Link link)) {
                throw new BadInputException(
                        file + ": " + command + " takes a link scenario, and this one has a network");
            }
            distinct.putIfAbsent(
                    List.of(
                            point.channel(),
                            scenario.seed(),
                            scenario.channel().settings().carrierHz(),
                            link.txSpeed(),
                            link.rxSpeed(),
                            link.phi1(),
                            link.phi12(),
                            link.blocked()),
                    point);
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
                        point.channel()))
                .toList();
        return new Study(
                file,
                content,
                name,
                IntStream.of(varying).mapToObj(sweptKeys::get).toList(),
                links,
                resolved,
                files,
                warnings);
    }

    /** A point's swept values with their keys, or else its channel. */
    public String describe(SweepPoint point) {
        return sweptKeys.isEmpty()
                ? point.channel()
                : IntStream.range(0, sweptKeys.size())
                        .mapToObj(key ->
                                sweptKeys.get(key) + " = " + point.labels().get(key))
                        .collect(Collectors.joining(", "));
    }
}
