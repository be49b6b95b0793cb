package org.v2vfade.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.v2vfade.fixtures.Studies;

/** Age of information against its closed forms. A frame of 300 B lasts 448 us. */
class AgeTest {
    private static final double LATENCY = 448e-6;
    private static final String PAIR =
            "network: {mac: ideal, path-loss: free-space, vehicles: [{position: [0 m, 0 m]}, {position: [50 m, 0 m]}]}";

    @TempDir
    Path folder;

    private static PointResult run(String scenario) {
        return Study.parse(scenario).run().points().get(0);
    }

    /**
     * With losses p, the mean age is L + T(1 + p) / (2(1 - p)), and it is over kT + L for p^k of the time. Over 200,000
     * messages at p = 0.5, their standard errors are under 0.7 ms and 0.0015.
     */
    @ParameterizedTest
    @CsvSource({"0, link: {}", "0.2, link: {}", "0.5, link: {}", "0.5, '" + PAIR + "'"})
    void independentLossesMeetTheClosedForm(double p, String topology) throws IOException {
        Files.writeString(folder.resolve("flat.csv"), "snr_db,per\n0," + p + "\n1," + p);
        PointResult result = Studies.study(
                        folder,
                        "channel: none\nduration: 2000 s\nreplications: 10\ntraffic: {deadline: 300.448 ms}\nradio: {error-model: table, error-table: flat.csv}\n"
                                + topology)
                .run()
                .points()
                .get(0);
        assertThat(result.metric("aoi_mean_s").value())
                .isCloseTo(LATENCY + 0.1 * (1 + p) / (2 * (1 - p)), within(p == 0 ? 1e-5 : 4 * 0.0007));
        assertThat(result.metric("blackout").value()).isCloseTo(p * p * p, within(4 * 0.0015));
        assertThat(result.metric("latency_mean_s").value()).isCloseTo(LATENCY, within(1e-12));
    }

    @ParameterizedTest
    @ValueSource(strings = {"link: {mean-snr: -20 dB}", "radio: {tx-power: -50 dBm}\n" + PAIR})
    void aDeadLinkCountsWithHalfItsLength(String topology) {
        StudyResult result =
                Study.parse("channel: none\nreplications: 5\n" + topology).run();
        assertThat(Stream.of("aoi_mean_s", "blackout", "never_heard")
                        .map(name -> result.points().get(0).metric(name).value()))
                .containsExactly(5.0, 0.9, 1.0);
        assertThat(result.warnings()).singleElement().asString().contains("hide dead links", "100.0 %");
    }

    /** The car is within 100 m of the mast from 2.5 s to 7.5 s. */
    @Test
    void aLinkLastsAsLongAsItsEndsAreInRange() {
        assertThat(
                        run("channel: none\nradio: {tx-power: -90 dBm}\ntraffic: {interval: 1 Hz}\nnetwork: {range: 100 m, vehicles: [{position: [0 m, 0 m]}, {position: [-200 m, 0 m], speed: 40 m/s}]}")
                                .metric("aoi_mean_s")
                                .value())
                .isCloseTo(2.5, within(1e-6));
    }

    /**
     * A pass lasts 5 s, and the mast sends every 10 s. Half of the passes get no message, for a mean age of 5/2 s, and
     * half get one at an even instant, for 5/3 s. One pass has a deviation of 0.49 s.
     */
    @Test
    void aPassWithNoMessageCounts() {
        PointResult result = run(
                "channel: none\nduration: 20 s\nreplications: 1000\nnetwork: {mac: ideal, path-loss: free-space, range: 50 m, classes: {mast: {interval: 10 s}, probe: {sends: false}}, vehicles: [{class: mast, position: [0 m, 0 m]}, {class: probe, position: [-200 m, 0 m], speed: 20 m/s}]}");

        assertThat(result.metric("aoi_mean_s").value())
                .isCloseTo((2.5 + 5.0 / 3) / 2, within(4 * 0.49 / Math.sqrt(1000)));
    }

    /** Two cars that are never heard meet at 72 m/s, and are in range for 100 m, so a link lasts 1.39 s. */
    @Test
    void theRangesEdgeIsFoundAcrossTheClosestApproach() {
        PointResult result = run(
                "channel: none\nreplications: 20\nradio: {tx-power: -90 dBm}\ntraffic: {interval: 1 s}\nnetwork: {range: 50 m, vehicles: [{position: [0 m, 0 m], speed: 36 m/s}, {position: [400 m, 0 m], speed: 36 m/s, heading: 270 deg}]}");

        assertThat(result.metric("aoi_mean_s").value()).isCloseTo(100.0 / 72 / 2, within(1e-4));
    }

    /** Car a is present for 3 s, and never heard. Long afterwards, b stays or drives off. */
    @ParameterizedTest
    @ValueSource(ints = {0, 30})
    void whatAReceiverDoesAfterALinkHasEndedChangesNoAge(int speed) throws IOException {
        StringBuilder trace = new StringBuilder("time,id,x,y,type\n");
        for (int t = 0; t <= 40; t++) {
            trace.append(t <= 3 ? t + ",a," + t + ",7,car\n" : "")
                    .append(t + ",b," + (50 + speed * Math.max(0, t - 10)) + ",7,probe\n");
        }
        Files.writeString(folder.resolve("cars.csv"), trace);

        PointResult result = Studies.study(
                        folder,
                        "channel: none\nreplications: 20\nradio: {tx-power: -90 dBm}\ntraffic: {interval: 1 s}\nnetwork: {trace: cars.csv, classes: {probe: {sends: false}}}")
                .run()
                .points()
                .get(0);

        assertThat(result.metric("aoi_mean_s").value()).isCloseTo(1.5, within(1e-4));
    }

    @Test
    void ageRanksAParkedLinksChannelsAsTheirLossesDoThoughGapsDoNot() {
        Comparison effect = Study.parse(
                        "replications: 100\nlink: {mean-snr: 10 dB, tx-speed: 0 m/s, rx-speed: 0 m/s}\nsweep: {channel: [nakagami, {model: cascaded-b, scatterer-speed: 0 m/s}]}")
                .run()
                .comparisons()
                .get(0);
        assertThat(effect.point().metric("pir_mean_s").value())
                .isLessThan(effect.baseline().metric("pir_mean_s").value());
        assertThat(List.of(
                        effect.difference("aoi_mean_s"),
                        effect.difference("blackout"),
                        effect.difference("never_heard")))
                .allMatch(difference -> difference.low() > 0);
    }

    /** A frame of 1000 B lasts 1384 us, and one of 300 B 448 us. */
    @Test
    void noLatencysIntervalReachesBelowTheAirtimeAndTheAgesArePrinted() {
        StudyResult result = Study.parse(
                        "channel: none\nreplications: 5\nnetwork: {mac: edca, classes: {truck: {size: 1000 B}}, vehicles: [{position: [0 m, 0 m]}, {position: [5 m, 0 m]}, {class: truck, position: [9 m, 0 m]}]}")
                .run();
        assertThat(result.points().get(0).classes())
                .hasSize(3)
                .allSatisfy(pair -> assertThat(pair.metric("latency_mean_s").low())
                        .isGreaterThan((pair.tx().equals("truck") ? 1384e-6 : LATENCY) - 1e-12));
        assertThat(result.toString()).containsPattern("never heard\\s+0\\.05");
    }

    @Test
    void latencyHoldsTheWaitForTheMedium() {
        Map<String, Long> causes = new HashMap<>();
        PointResult result = Study.parse(
                        "channel: none\nduration: 2 s\ntraffic: {interval: 0.3 ms}\nnetwork: {mac: edca, classes: {probe: {sends: false}}, vehicles: [{position: [0 m, 0 m]}, {class: probe, position: [9 m, 0 m]}]}")
                .onPacket(packet -> causes.merge(packet.cause(), 1L, Long::sum))
                .run()
                .points()
                .get(0);
        assertThat(causes.get("")).isEqualTo(result.received());
        assertThat(causes.get("dropped")).isEqualTo(result.lost().get("dropped"));
        // The newest message is sent, and it has waited for an even share of an interval: 150 us, with 87 us of spread.
        assertThat(result.metric("latency_mean_s").value())
                .isCloseTo(LATENCY + 150e-6, within(4 * 87e-6 / Math.sqrt(result.received())));
    }
}
