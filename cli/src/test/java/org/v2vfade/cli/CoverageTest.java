package org.v2vfade.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.v2vfade.api.ChannelProviders;
import org.v2vfade.cli.scenario.StudyReader;
import org.v2vfade.sim.metrics.Estimate;
import org.v2vfade.sim.metrics.Outcome;
import org.v2vfade.sim.metrics.Summary;
import org.v2vfade.sim.run.Replication;
import org.v2vfade.sim.scenario.Scenario;

/**
 * Counts how often each interval covers the true value. The truth is the value over all of a scenario's replications,
 * which is at least 14 times as precise as any of the studies that they are then dealt into.
 */
class CoverageTest {
    private static final int REPLICATIONS = 3000;
    private static final int LONE_STUDIES = 600;

    private static final String LISTED = """
            vehicles: [{position: [0 m, 0 m], speed: 20 m/s}, {position: [90 m, 4 m], speed: 14 m/s},
              {position: [300 m, 8 m], speed: 25 m/s, heading: 270 deg}, {position: [170 m, 4 m], speed: 22 m/s}]""";

    @TempDir
    Path folder;

    private final Map<String, int[]> printedAndCovered = new TreeMap<>();

    static Stream<Arguments> scenarios() {
        String weak = "channel: cascaded-d\nradio: {tx-power: 8 dBm}\n";
        return Stream.of(
                Arguments.of("fast link", true, "channel: cascaded-b\nlink: {mean-snr: 15 dB}"),
                Arguments.of("link with rare losses", true, "channel: cascaded-d\nlink: {mean-snr: 22 dB}"),
                Arguments.of(
                        "link at the limit",
                        true,
                        "channel: cascaded-a\ntraffic: {interval: 20 ms}\nlink: {mean-snr: 12 dB, tx-doppler: 11 Hz, rx-doppler: 10.1 Hz}"),
                Arguments.of(
                        "slow link",
                        false,
                        "channel: cascaded-b\nlink: {mean-snr: 15 dB, tx-doppler: 0.5 Hz, rx-doppler: 0.3 Hz}"),
                Arguments.of("parked end", false, "channel: cascaded-b\nlink: {mean-snr: 15 dB, rx-speed: 0 m/s}"),
                Arguments.of(
                        "parked end with rare losses",
                        false,
                        "channel: cascaded-b\nlink: {mean-snr: 28 dB, rx-speed: 0 m/s}"),
                Arguments.of("listed vehicles", true, weak + "network: {range: 300 m, " + LISTED + "}"),
                Arguments.of("trace", true, weak + "network: {range: 300 m, trace: trace.csv}"),
                Arguments.of(
                        "shadowed trace",
                        false,
                        weak + "network: {range: 300 m, trace: trace.csv, path-loss: highway, shadowing: true}"),
                Arguments.of(
                        "road",
                        false,
                        weak + "duration: 1 s\nnetwork: {range: 300 m, highway: {length: 600 m, vehicles: 8}}"),
                Arguments.of(
                        "road with edca",
                        false,
                        weak + "duration: 0.2 s\ntraffic: {interval: 10 ms}\n"
                                + "network: {range: 300 m, mac: edca, highway: {length: 600 m, vehicles: 8}}"),
                Arguments.of(
                        "hidden senders",
                        false,
                        "channel: none\nduration: 2 s\nnetwork: {range: 2 km, mac: edca, vehicles: "
                                + "[{position: [0 m, 0 m]}, {position: [1300 m, 0 m]}, {position: [2600 m, 0 m]}]}"),
                Arguments.of(
                        "listed vehicles with edca",
                        false,
                        weak + "duration: 0.3 s\ntraffic: {interval: 5 ms}\n" + "network: {range: 300 m, mac: edca, "
                                + LISTED + "}"));
    }

    private Scenario scenario(String text, int replications) throws IOException {
        StringBuilder trace = new StringBuilder("time,id,x,y\n");
        for (int second = 0; second <= 10; second++) {
            for (int car = Math.max(0, second / 3 - 2); car < 3 + second / 4; car++) {
                trace.append("%d,%d,%d,%d\n".formatted(second, car, 60 * car + (12 + 3 * car) * second, 4 * car));
            }
        }
        Files.writeString(folder.resolve("trace.csv"), trace);
        return StudyReader.read(
                        Tool.scenario(folder, text), List.of("replications=" + replications), ChannelProviders.load())
                .points()
                .get(0)
                .scenario();
    }

    private static List<Outcome> run(Scenario scenario, int from, int count) {
        return IntStream.range(from, from + count)
                .parallel()
                .mapToObj(number -> new Replication(scenario, number, null, false).run(done -> {}))
                .toList();
    }

    /** By column; a table's rows follow their column's name after a space. */
    private static Map<String, Estimate> estimates(Scenario scenario, List<Outcome> outcomes) {
        Summary summary = new Summary(scenario);
        outcomes.forEach(summary::add);
        Map<String, Estimate> all = new TreeMap<>(Map.of(
                "per", summary.errorRate(),
                "pir_mean", summary.meanGapSeconds(),
                "pir_p95", summary.gapSeconds(0.05),
                "pir_p99", summary.gapSeconds(0.01),
                "burst_mean", summary.meanBurst(),
                "cbr", summary.busyRatio(),
                "cbr_etsi", summary.etsiBusyRatio(),
                "range_90", summary.reliableRangeMetres()));
        IntStream.range(0, summary.bins().size()).forEach(i -> all.put("prr " + i, summary.reception(i)));
        summary.bursts().forEach(bin -> all.put("bursts " + bin.index(), bin.atLeast()));
        summary.gaps().forEach(bin -> all.put("pir " + bin.index(), bin.atLeast()));
        return all;
    }

    private void judge(String study, Map<String, Estimate> found, Map<String, Estimate> truths) {
        found.forEach((name, estimate) -> {
            double truth = truths.getOrDefault(name, Estimate.UNKNOWN).value();
            if (estimate.hasInterval() && !Double.isNaN(truth)) {
                int[] counts =
                        printedAndCovered.computeIfAbsent(name.split(" ")[0] + " from " + study, unused -> new int[2]);
                counts[0]++;
                counts[1] += truth < estimate.low() - 1e-9 || truth > estimate.high() + 1e-9 ? 0 : 1;
            }
        });
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("scenarios")
    void everyIntervalCoversForNineSeedsInTen(String name, boolean batchesSuffice, String text) throws IOException {
        Scenario many = scenario(text, REPLICATIONS);
        List<Outcome> outcomes = run(many, 0, REPLICATIONS);
        Map<String, Estimate> truths = estimates(many, outcomes);
        for (int size : new int[] {2, 4, 10}) {
            for (int from = 0; from < REPLICATIONS; from += size) {
                judge("" + size, estimates(many, outcomes.subList(from, from + size)), truths);
            }
        }
        Scenario lone = scenario(text, 1);
        run(lone, REPLICATIONS, batchesSuffice ? LONE_STUDIES : 5)
                .forEach(outcome -> judge("1", estimates(lone, List.of(outcome)), truths));
        System.out.println(name + ": "
                + printedAndCovered.entrySet().stream()
                        .map(entry -> "%s %d/%d".formatted(entry.getKey(), entry.getValue()[1], entry.getValue()[0]))
                        .collect(Collectors.joining(", ")));
        assertThat(printedAndCovered).containsKeys("per from 2", "per from 10", "pir_mean from 10");
        assertThat(printedAndCovered.keySet().stream().anyMatch(key -> key.endsWith("from 1")))
                .isEqualTo(batchesSuffice);
        assertThat(printedAndCovered)
                .allSatisfy(
                        (key, counts) -> assertThat(counts[1]).as(key).isGreaterThanOrEqualTo((int) (0.9 * counts[0])));
    }
}
