package org.v2vfade.study;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.v2vfade.scenario.SweepPoint;
import org.v2vfade.study.estimate.Interval;
import org.v2vfade.study.estimate.PacketDependence;

/** Holds every interval to nine seeds in ten, on scenarios that are drawn and on some that are known to be hard. */
@Tag("slow")
class CoverageTest {
    private static final int REPLICATIONS = 2000;
    private static final int DRAWN = 24;
    private static final String FROZEN = "{model: cascaded-b, scatterer-speed: 0 m/s}";

    /** The rules were worked out on seeds 1 and 2. If you change them to suit seed 3, hold out a new seed. */
    private static final long[] SEEDS = {1, 3};

    private final Coverage coverage = new Coverage();

    static Stream<DrawnScenario> drawn() {
        return LongStream.of(SEEDS)
                .boxed()
                .flatMap(seed -> IntStream.range(0, DRAWN).mapToObj(number -> DrawnScenario.of(seed, number)));
    }

    private static String row(int count, int spacing, String speed) {
        return IntStream.range(0, count)
                .mapToObj(i -> "{position: [%d m, 0 m], speed: %s}".formatted(i * spacing, speed))
                .collect(Collectors.joining(", "));
    }

    static Stream<DrawnScenario> hard() {
        return Stream.of(
                new DrawnScenario(
                        "duration: 2 s\nlink: {mean-snr: 20 dB, tx-speed: 0 m/s, rx-speed: 0 m/s}\n",
                        FROZEN,
                        "nakagami"),
                new DrawnScenario("link: {mean-snr: 12 dB}\n", "{model: cascaded-c, k: 1, sinusoids: 2}", "cascaded-b"),
                new DrawnScenario(
                        "link: {mean-snr: 15 dB}\n", "{model: cascaded-d, k: 1}", "{model: cascaded-d, k: 1.02}"),
                new DrawnScenario(
                        "network: {vehicles: [" + row(2, 150, "0 m/s")
                                + ", {position: [5 km, 0 m]}, {position: [10 km, 0 m]}]}\n",
                        FROZEN,
                        "nakagami"),
                new DrawnScenario(
                        "duration: 1 s\nnetwork: {mac: edca, vehicles: [" + row(6, 50, "25 m/s") + "]}\n",
                        "cascaded-d",
                        "nakagami"),
                new DrawnScenario(
                        "duration: 1 s\ntraffic: {jitter: 0 s}\nnetwork: {range: 2 km, path-loss: free-space, vehicles: ["
                                + row(6, 10, "0 m/s") + ", {position: [1300 m, 0 m]}, {position: [2600 m, 0 m]}]}\n",
                        "none",
                        "none"),
                // A lopsided difference, a range near a bin with no loss, gaps with no loss, and ages after a clash.
                DrawnScenario.of(2, 0),
                DrawnScenario.of(2, 11),
                DrawnScenario.of(2, 34),
                DrawnScenario.of(2, 37));
    }

    /** Classes, blocking, CAMs and a crowd with one hidden sender, which the generator does not draw. */
    static Stream<DrawnScenario> roads() {
        String truck = "truck: {length: 13 m, height: 3 m, size: 800 B, interval: 20 Hz}";
        String mast = "mast: {tx-power: 20 dBm, interval: 1 Hz}";
        String mixed = "{class: truck, position: [20 m, 0 m], speed: %1$s}, {position: [0 m, 0 m], speed: %1$s}, "
                + "{position: [150 m, 0 m], speed: %1$s}, {class: mast, position: [60 m, 9 m, 5 m]}";
        String network = "duration: 3 s\nradio: {tx-power: 8 dBm}\ntraffic: {interval: %s, deadline: 300 ms}\n"
                + "network: {range: 300 m, blocking: geometric, mac: %s, classes: {" + truck + ", " + mast
                + "}, vehicles: [%s]}\n";
        return Stream.of(
                new DrawnScenario(
                        network.formatted("10 Hz", "edca", mixed.formatted("25 m/s")), "cascaded-d", "double-ring"),
                new DrawnScenario(
                        network.formatted("cam", "ideal", mixed.formatted("5 m/s")), "cascaded-b", "nakagami"),
                new DrawnScenario(
                        network.formatted("cam", "edca", mixed.formatted("0 m/s")),
                        "{model: cascaded-b, scatterer-speed: 1 m/s}",
                        "none"),
                new DrawnScenario(
                        network.formatted("10 Hz", "ideal", mixed.formatted("0 m/s")), "cascaded-d", "double-ring"),
                new DrawnScenario(
                        "duration: 1 s\nradio: {tx-power: 10 dBm}\nnetwork: {range: 250 m, blocking: geometric, mac: edca, classes: {truck: {share: 20 %, length: 13 m, height: 3 m, size: 800 B}}, highway: {length: 600 m, vehicles: 8, ring: true}}\n",
                        "cascaded-d", "double-ring"),
                new DrawnScenario(
                        "duration: 1 s\nnetwork: {range: 2 km, path-loss: free-space, vehicles: [" + row(49, 2, "0 m/s")
                                + ", {position: [1300 m, 0 m]}]}\n",
                        "none",
                        "none"));
    }

    @ParameterizedTest
    @MethodSource({"drawn", "hard", "roads"})
    void everyIntervalCoversAndAPairedOneIsNarrow(DrawnScenario scenario) {
        String text = scenario.text() + "channel: " + scenario.channel();
        Coverage.Runs runs = Coverage.Runs.of(text, REPLICATIONS);
        coverage.deal(runs, 2, 5, 10);
        coverage.dealErrorRates(runs, 20);
        SweepPoint lone = Coverage.Runs.read(text, 1);
        if (PacketDependence.blindSpot(lone.scenario(), lone.traits()).isEmpty()) {
            coverage.dealLone(runs, Coverage.Runs.of(lone, REPLICATIONS, 200));
        }
        coverage.dealPairs(
                runs, Coverage.Runs.of(scenario.text() + "channel: " + scenario.baseline(), REPLICATIONS), 4, 10, 20);
        assertThat(coverage.counts())
                .containsKeys("per from 2", "per from 10", "difference from 10")
                .allSatisfy((key, counts) -> assertThat(counts[1])
                        .as(key + " of " + counts[0])
                        .isGreaterThanOrEqualTo((int) (0.9 * counts[0])));
        assertThat(coverage.widths())
                .allSatisfy((size, width) ->
                        assertThat(width).as("the width from " + size).isLessThan(2));
    }

    /** Each is a row of eight cars, or a road with eight, as a hurried user would write it. */
    @ParameterizedTest
    @CsvSource({"20, 25 m/s, highway", "10, 0 m/s, highway", "50, 25 m/s, free-space", "0, , free-space"})
    void underEdcaAnErrorRatesIntervalCoversAndIsNarrow(int spacing, String speed, String pathLoss) {
        Coverage.Runs runs = Coverage.Runs.of(
                "channel: cascaded-d\nduration: 4 s\nnetwork: {path-loss: " + pathLoss + ", "
                        + (spacing == 0 ? "highway: {vehicles: 8}}" : "vehicles: [" + row(8, spacing, speed) + "]}"),
                REPLICATIONS);
        coverage.dealErrorRates(runs, 20);
        int[] printedAndCovered = coverage.counts().get("per from 20");
        assertThat(printedAndCovered[1]).isGreaterThanOrEqualTo((int) (0.9 * printedAndCovered[0]));
        assertThat(Coverage.errorRateWidth(runs, 20)).isLessThan(2.5);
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
    void aRunWithNoLossIsRareWhereItsBoundWouldMiss(String text) {
        Coverage.Runs runs = Coverage.Runs.of(text, REPLICATIONS);
        double truth = runs.all().losses().rate().value();
        List<Interval> studies = IntStream.range(0, REPLICATIONS / 2)
                .mapToObj(i -> runs.summary(2 * i, 2).losses().rate())
                .toList();
        long misses = studies.stream()
                .filter(per -> per.value() == 0 && per.high() < truth)
                .count();
        assertThat(studies).anyMatch(per -> per.value() == 0);
        assertThat((double) misses).isLessThan(0.025 * studies.size() + 4 * Math.sqrt(0.025 * studies.size()));
    }
}
