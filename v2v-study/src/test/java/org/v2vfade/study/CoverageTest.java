package org.v2vfade.study;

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
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.v2vfade.sim.channel.ChannelTraits;
import org.v2vfade.sim.metrics.Outcome;
import org.v2vfade.sim.run.Replication;
import org.v2vfade.sim.scenario.Scenario;
import org.v2vfade.study.estimate.Contrast;
import org.v2vfade.study.estimate.Interval;
import org.v2vfade.study.estimate.Losses;
import org.v2vfade.study.estimate.Metric;
import org.v2vfade.study.estimate.Summary;
import org.v2vfade.study.scenario.StudyInput;

/**
 * Counts how often each interval covers the true value. The truth is the value over all of a scenario's replications,
 * which is at least 14 times as precise as any of the studies that they are then dealt into.
 */
@Tag("slow")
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
                Arguments.of(
                        "parked among scatterers at the limit",
                        true,
                        "channel: {model: cascaded-b, scatterer-speed: 0.55 m/s}\ntraffic: {interval: 20 ms}\n"
                                + "link: {mean-snr: 15 dB, tx-speed: 0 m/s, rx-speed: 0 m/s}"),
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
        return StudyInput.of(
                        Files.writeString(folder.resolve("scenario.yaml"), text),
                        List.of("replications=" + replications),
                        List.of())
                .read()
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
    private static Map<String, Interval> estimates(Scenario scenario, List<Outcome> outcomes) {
        Summary summary = new Summary(scenario, new ChannelTraits(scenario.channel()));
        outcomes.forEach(summary::add);
        assertThat(summary.bursts().mean().low() < 1)
                .as("a burst holds at least one loss")
                .isFalse();
        Map<String, Interval> all = new TreeMap<>(Map.of(
                "per", summary.losses().rate(),
                "pir_mean", summary.gaps().mean(),
                "pir_p95", summary.gaps().exceededBy(0.05),
                "pir_p99", summary.gaps().exceededBy(0.01),
                "burst_mean", summary.bursts().mean(),
                "cbr", Metric.CBR.of(summary),
                "cbr_etsi", Metric.CBR_ETSI.of(summary),
                "range_90", summary.reach().reliableMetres()));
        IntStream.range(0, summary.reach().bins().size())
                .forEach(i -> all.put("prr " + i, summary.reach().bins().get(i).ratio()));
        summary.bursts().bins().forEach(bin -> all.put("bursts " + bin.shortest(), bin.atLeast()));
        summary.gaps()
                .bins()
                .forEach(bin ->
                        all.put("pir " + Math.round(32 * Math.log(bin.seconds()) / Math.log(2)), bin.atLeast()));
        return all;
    }

    private void judge(String study, Map<String, Interval> found, Map<String, Interval> truths) {
        found.forEach((name, estimate) -> {
            double truth = truths.getOrDefault(name, Interval.UNKNOWN).value();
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
        Map<String, Interval> truths = estimates(many, outcomes);
        for (int size : new int[] {2, 4, 10}) {
            for (int from = 0; from < REPLICATIONS; from += size) {
                judge("" + size, estimates(many, outcomes.subList(from, from + size)), truths);
            }
        }
        Scenario lone = scenario(text, 1);
        run(lone, REPLICATIONS, batchesSuffice ? LONE_STUDIES : 5)
                .forEach(outcome -> judge("1", estimates(lone, List.of(outcome)), truths));
        assertThat(printedAndCovered).containsKeys("per from 2", "per from 10", "pir_mean from 10");
        assertCovered(name, batchesSuffice);
    }

    private void assertCovered(String name, boolean batchesSuffice) {
        System.out.println(name + ": "
                + printedAndCovered.entrySet().stream()
                        .map(entry -> "%s %d/%d".formatted(entry.getKey(), entry.getValue()[1], entry.getValue()[0]))
                        .collect(Collectors.joining(", ")));
        assertThat(printedAndCovered.keySet().stream().anyMatch(key -> key.endsWith("from 1")))
                .isEqualTo(batchesSuffice);
        assertThat(printedAndCovered)
                .allSatisfy(
                        (key, counts) -> assertThat(counts[1]).as(key).isGreaterThanOrEqualTo((int) (0.9 * counts[0])));
    }

    static Stream<Arguments> pairs() {
        String link = "link: {mean-snr: 15 dB}\n";
        String road =
                "radio: {tx-power: 8 dBm}\nduration: 0.5 s\nnetwork: {range: 300 m, mac: %s, highway: {length: 600 m, vehicles: 8}}\n";
        return Stream.of(
                Arguments.of("unlike models", true, link, "cascaded-b", "nakagami"),
                Arguments.of(
                        "nearly the same model",
                        true,
                        link,
                        "{model: cascaded-d, k: 1}",
                        "{model: cascaded-d, k: 1.02}"),
                Arguments.of(
                        "rare losses",
                        true,
                        "link: {mean-snr: 22 dB}\n",
                        "{model: cascaded-d, k: 3}",
                        "{model: cascaded-d, k: 5}"),
                Arguments.of(
                        "parked end",
                        false,
                        "link: {mean-snr: 15 dB, rx-speed: 0 m/s}\n",
                        "cascaded-b",
                        "{model: cascaded-d, k: 0.2}"),
                Arguments.of("road", false, road.formatted("ideal"), "cascaded-b", "{model: cascaded-d, k: 3}"),
                Arguments.of(
                        "road with edca",
                        false,
                        road.formatted("edca"),
                        "{model: cascaded-d, k: 2}",
                        "{model: cascaded-d, k: 3}"));
    }

    private static Losses losses(Scenario scenario, List<Outcome> outcomes) {
        Summary summary = new Summary(scenario, new ChannelTraits(scenario.channel()));
        outcomes.forEach(summary::add);
        return summary.losses();
    }

    private static Map<String, Interval> contrast(Scenario a, List<Outcome> ofA, Scenario b, List<Outcome> ofB) {
        Contrast contrast = Contrast.of(losses(a, ofA), losses(b, ofB));
        return Map.of("difference", contrast.difference(), "ratio", contrast.ratio());
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("pairs")
    void aDifferenceAndARatioCoverForNineSeedsInTen(
            String name, boolean batchesSuffice, String text, String first, String second) throws IOException {
        Scenario a = scenario(text + "channel: " + first, REPLICATIONS);
        Scenario b = scenario(text + "channel: " + second, REPLICATIONS);
        List<Outcome> ofA = run(a, 0, REPLICATIONS);
        List<Outcome> ofB = run(b, 0, REPLICATIONS);
        Map<String, Interval> truths = contrast(a, ofA, b, ofB);
        for (int size : new int[] {2, 4, 10, 30}) {
            for (int from = 0; from < REPLICATIONS; from += size) {
                judge(
                        "" + size,
                        contrast(a, ofA.subList(from, from + size), b, ofB.subList(from, from + size)),
                        truths);
            }
        }
        Scenario loneA = scenario(text + "channel: " + first, 1);
        Scenario loneB = scenario(text + "channel: " + second, 1);
        for (int i = 0; i < (batchesSuffice ? LONE_STUDIES : 5); i++) {
            judge(
                    "1",
                    contrast(loneA, run(loneA, REPLICATIONS + i, 1), loneB, run(loneB, REPLICATIONS + i, 1)),
                    truths);
        }
        assertThat(printedAndCovered).containsKeys("difference from 2", "ratio from 30");
        assertCovered(name, batchesSuffice);
    }

    /**
     * The bound is wrong only if a run with no loss is likelier than 2.5 % at an error rate above it. So such runs may
     * be no more than four standard deviations over that share. The first two cases have a rate just above their bound.
     * In the others losses come in lumps, and a bound for independent packets would miss.
     */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "channel: nakagami\nlink: {mean-snr: 22.5 dB}",
                "channel: cascaded-b\nlink: {mean-snr: 27 dB}",
                "channel: cascaded-d\nduration: 2 s\ntraffic: {interval: 2 ms}\nlink: {mean-snr: 22 dB, tx-doppler: 6 Hz, rx-doppler: 5 Hz}",
                "channel: none\nradio: {tx-power: 3 dBm}\nduration: 5 s\nnetwork: {range: 100 m, shadowing: {sigma: 3 dB, decorrelation: 100 m}, vehicles: "
                        + "[{position: [0 m, 0 m], speed: 30 m/s}, {position: [90 m, 0 m], speed: 30 m/s}]}"
            })
    void aRunWithNoLossIsRareWhereItsBoundWouldMiss(String text) throws IOException {
        Scenario scenario = scenario(text, REPLICATIONS);
        List<Outcome> outcomes = run(scenario, 0, REPLICATIONS);
        double truth = losses(scenario, outcomes).rate().value();
        List<Interval> studies = IntStream.range(0, REPLICATIONS / 2)
                .mapToObj(i ->
                        losses(scenario, outcomes.subList(2 * i, 2 * i + 2)).rate())
                .toList();
        long misses = studies.stream()
                .filter(per -> per.value() == 0 && per.high() < truth)
                .count();
        System.out.println("no loss: PER " + truth + ", " + misses + " misses in " + studies.size() + "; bound "
                + studies.stream()
                        .filter(per -> per.value() == 0)
                        .mapToDouble(Interval::high)
                        .max());
        assertThat(studies).anyMatch(per -> per.value() == 0);
        assertThat((double) misses).isLessThan(0.025 * studies.size() + 4 * Math.sqrt(0.025 * studies.size()));
    }
}
