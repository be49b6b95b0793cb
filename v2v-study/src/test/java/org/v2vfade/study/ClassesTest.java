package org.v2vfade.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.v2vfade.fixtures.Results;
import org.v2vfade.fixtures.Studies;
import org.v2vfade.sim.radio.Decibels;

/** Classes of vehicles, and the roads that they share. At 23 dBm in free space, the SNR is 70.135 - 20 lg d dB. */
class ClassesTest {
    private static final String MIXED = """
channel: cascaded-d
duration: 0.5 s
replications: 5
network:
  classes:
    truck: {share: 20 %, length: 13 m, width: 2.6 m, height: 3 m, size: 400 B, interval: 20 Hz}
    mast: {tx-power: 33 dBm, antenna-gain: 6 dB, rate: 12 Mb/s}
  highway: {length: 1 km, ring: true, vehicles: 12}
  vehicles: [{id: mast-1, class: mast, position: [500 m, -10 m, 6 m]}]
  blocking: geometric
  mac: edca
""";

    @TempDir
    Path folder;

    private static PointResult only(Study study) {
        return study.run().points().get(0);
    }

    /** Under Rayleigh fading, a threshold of 7 dB is missed with a chance of 1 - exp(-threshold / mean). */
    @Test
    void eachDirectionBetweenTwoClassesMeetsTheory() {
        PointResult result = only(Study.parse("""
channel: nakagami
duration: 1000 s
radio: {error-model: threshold}
network:
  range: 2 km
  mac: ideal
  path-loss: free-space
  classes: {mast: {tx-power: 30 dBm, antenna-gain: 3 dB, interval: 20 Hz}, probe: {sends: false}}
  vehicles: [{position: [0 m, 0 m]}, {class: Mast, position: [1 km, 0 m]}, {class: probe, position: [2 km, 0 m]}]
"""));
        Map<String, Double> means =
                Map.of("default mast", 13.135, "mast default", 20.135, "mast probe", 20.135, "default probe", 4.114);
        assertThat(result.classes()).hasSize(4).allSatisfy(pair -> {
            double p = -Math.expm1(-Decibels.toRatio(7 - means.get(pair.tx() + " " + pair.rx())));
            assertThat(pair.attempts()).isEqualTo(pair.tx().equals("mast") ? 20_000 : 10_000);
            assertThat(pair.errorRate().value()).isCloseTo(p, within(4 * Math.sqrt(p * (1 - p) / pair.attempts())));
        });
    }

    /** 100 B at 12 Mb/s last 112 us, and 1000 B at 3 Mb/s 2,720 us. */
    @ParameterizedTest
    @ValueSource(strings = {"nist", "threshold", "table", "ofdm"})
    void framesOfTwoLengthsShareTheAir(String model) throws IOException {
        Files.writeString(folder.resolve("t.csv"), "snr_db,per,bytes\n0,1,100\n9,0,100\n0,1,1000\n9,0,1000");
        PointResult result = only(
                Studies.study(
                        folder,
                        "channel: none\nduration: 1 s\ntraffic: {jitter: 0 s}\nradio: {error-table: t.csv, error-model: "
                                + model
                                + "}\nnetwork: {mac: edca, classes: {a: {size: 100 B, rate: 12 Mb/s}, b: {size: 1000 B, rate: 3 Mb/s}}, vehicles: [{class: a, position: [0 m, 0 m]}, {class: b, position: [50 m, 0 m]}]}"));
        assertThat(result.received()).isEqualTo(20);
        assertThat(result.classes().stream()
                        .mapToDouble(pair -> pair.metric("latency_mean_s").value())
                        .toArray())
                .containsExactly(new double[] {112e-6, 2720e-6}, within(1e-12));
        assertThat(result.metric("cbr").value()).isCloseTo(10 * (112e-6 + 2720e-6), within(1e-9));
    }

    /** A share of 20 % among 2,000 vehicles has a standard deviation of 0.9 %. */
    @Test
    void aRoadDrawsClassesByShareAndARingHasNoEnds() {
        PointResult result = only(Study.parse(
                        "channel: none\nduration: 0.1 s\nnetwork: {range: 200 m, bin: 100 m, classes: {truck: {share: 20 %}}, highway: {length: 4 km, lanes: 1, vehicles: 2000, ring: true}}")
                .links(true));
        assertThat(result.classes().stream()
                                .filter(pair -> pair.tx().equals("truck"))
                                .mapToDouble(LinkResult::attempts)
                                .sum()
                        / result.attempts())
                .isCloseTo(0.2, within(4 * 0.009));
        // Each of 1,999,000 pairs is in range with a chance of a tenth, independently of any one other. An open road
        // has 2.5 % fewer.
        assertThat(result.attempts() / 2.0).isCloseTo(199_900, within(4 * Math.sqrt(199_900 * 0.9) + 100));
        assertThat(result.links()).hasSize((int) result.attempts());
        assertThat(result.receptionByDistance().keySet()).containsExactly(0.0, 100.0);
    }

    @Test
    void aTracesTypesNameItsClassesAndAnUnusedOneIsPointedOut() throws IOException {
        Files.writeString(
                folder.resolve("t.csv"),
                "time,id,x,y,type\n0,a,0,5,Truck@a\n0,b,9,5,van\n1,a,9,5,Truck@a\n1,b,18,5,van");
        StudyResult result = Studies.study(
                        folder, "channel: none\nnetwork: {trace: t.csv, classes: {truck: {interval: 20 Hz}, bus: {}}}")
                .run();
        assertThat(result.points().get(0).classes())
                .extracting(LinkResult::tx, LinkResult::attempts)
                .containsExactly(tuple("default", 10L), tuple("truck", 20L));
        assertThat(result.warnings().get(0)).contains("no vehicle is of the class 'bus'", "'van'");
    }

    /** At 1 km a frame has -84.865 dBm. */
    @ParameterizedTest
    @CsvSource({"ideal, -84.8, 0", "ideal, -84.9, 200", "edca, -84.8, 0", "edca, -84.9, 200"})
    void nothingUnderTheSensitivityIsReceived(String mac, double dbm, long received) {
        PointResult result = only(Study.parse("channel: none\nradio: {error-model: threshold, sensitivity: " + dbm
                + " dBm}\nnetwork: {path-loss: free-space, range: 2 km, bin: 1 km, mac: " + mac
                + ", vehicles: [{position: [0 m, 0 m]}, {position: [1 km, 0 m]}]}"));
        assertThat(result.received()).isEqualTo(received);
        assertThat(result.lostByDistance().get(1000.0))
                .containsEntry("weak", 200 - received)
                .containsEntry("collision", 0L);
    }

    /**
     * The blocker's front is at (60 m, y), between antennas at 0 and 100 m. The means are those of normal losses
     * floored at 0.
     */
    @ParameterizedTest
    @CsvSource({
        "1.5, 0, 90, 0, 0",
        "1.6, 0, 90, 0, 5.202",
        "3, 0, 90, 0, 9.038",
        "3, 1.2, 90, 0, 9.038",
        "3, 1.4, 90, 0, 0",
        "3, 12, 0, 0, 9.038",
        "3, 14, 0, 0, 0",
        "3, -0.1, 0, 0, 0",
        "3, 0, 90, 6, 5.202",
        "3, 0, 90, 8, 0"
    })
    void theTallestVehicleInTheWayDecidesTheLoss(double height, double y, int heading, double mast, double lossDb) {
        DoubleSummaryStatistics snr = new DoubleSummaryStatistics();
        Study.parse("""
channel: none
duration: 0.1 s
replications: 1000
network:
  blocking: geometric
  mac: ideal
  path-loss: free-space
  classes: {low: {height: 1 m, sends: false}, blocker: {length: 13 m, width: 2.6 m, height: %s m, sends: false}}
  vehicles:
    - {id: a, position: [0 m, 0 m]}
    - {id: b, position: [100 m, 0 m, %s m]}
    - {id: c, class: low, position: [20 m, 0 m]}
    - {id: d, class: blocker, position: [60 m, %s m], heading: %d deg}
""".formatted(height, mast, y, heading))
                .onPacket(packet -> {
                    if (packet.rx().equals("b")) {
                        snr.accept(packet.snrDb() + 20 * Math.log10(packet.distanceMetres()));
                    }
                })
                .run();
        assertThat(70.135 - snr.getAverage()).isCloseTo(lossDb, within(lossDb == 0 ? 1e-3 : 4 * 4.5 / Math.sqrt(1000)));
    }

    /** Car a sends for the last 5 s of 10, to b alone. */
    @Test
    void aVehicleWhoseTypeChangesTakesTheNewClass() throws IOException {
        StringBuilder trace = new StringBuilder("time,id,x,y,type\n");
        for (int t = 0; t <= 10; t++) {
            trace.append(t + ",a," + 9 * t + ",7," + (t < 5 ? "manual" : "connected") + "\n" + t + ",b,50,9,manual\n");
        }
        Files.writeString(folder.resolve("cars.csv"), trace);

        assertThat(Studies.study(
                                folder,
                                "channel: none\nnetwork: {mac: ideal, trace: cars.csv, classes: {manual: {sends: false}}}")
                        .run()
                        .points()
                        .get(0)
                        .attempts())
                .isEqualTo(50);
    }

    /** On a ring of 2 km, x = 5,000 m is x = 1,000 m. From 300 vehicles on, a spatial index finds the receivers. */
    @Test
    void aListedVehicleThatLapsARingKeepsItsNeighbours() {
        assertThat(Stream.of(1000, 5000, -3000)
                        .map(x -> Study.parse(
                                        "channel: none\nduration: 1 s\nnetwork: {mac: ideal, highway: {length: 2 km, vehicles: 320}, classes: {default: {sends: false}, probe: {sends: true}}, vehicles: [{class: probe, position: ["
                                                + x + " m, 0 m]}]}")
                                .run()
                                .points()
                                .get(0)
                                .attempts())
                        .distinct())
                .singleElement()
                .satisfies(attempts -> assertThat(attempts).isBetween(1600L - 4 * 90, 1600L + 4 * 90));
    }

    /** Beyond 300 vehicles the spatial index finds the blockers. In one lane, only neighbours see each other. */
    @Test
    void inOneLongLaneOnlyNeighboursAreClear() {
        String vehicles = IntStream.range(0, 400)
                .mapToObj(i -> "{position: [" + 30 * i + " m, 0 m]}")
                .collect(Collectors.joining(", "));
        List<Packet> packets = new ArrayList<>();
        Study.parse(
                        "channel: {model: cascaded-d, k: 1e6}\nduration: 0.1 s\nnetwork: {blocking: geometric, range: 100 m, vehicles: ["
                                + vehicles + "]}")
                .onPacket(packets::add)
                .run();
        Map<Boolean, Double> fading = packets.stream()
                .collect(Collectors.partitioningBy(
                        packet -> packet.distanceMetres() < 31,
                        Collectors.averagingDouble(packet -> Math.abs(packet.gainDb()))));
        assertThat(fading.get(true)).isLessThan(0.05);
        assertThat(fading.get(false)).as("K is at most 1").isGreaterThan(2);
    }

    @Test
    void newTablesAreTheSameForAnyThreadsAndShards() throws IOException {
        Study study = Studies.study(folder, MIXED).links(true).with("sweep.channel.k", "[0, 3]");
        Path whole = Studies.run(folder, study.threads(1));
        assertThat(Results.table(whole.resolve("links.csv")))
                .anyMatch(row -> row.text("tx").equals("mast-1"));
        assertThat(Results.table(whole.resolve("classes.csv")))
                .anyMatch(row -> row.text("rx_class").equals("truck"));
        Results.assertSameTables(Studies.run(folder, study.threads(3)), whole);
        IntStream.rangeClosed(1, 3)
                .forEach(shard -> study.saveTo(folder.resolve("shards")).runShare(shard, 3));
        Merge.of(List.of(folder.resolve("shards"))).into(folder.resolve("merged"));
        Results.assertSameTables(folder.resolve("merged"), whole);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "network.classes.mast.share=90 % | more than 100 %",
                "network.classes.mast= | must be one of default, truck",
                "network.classes.truck.power=3 dBm | unknown key",
                "network.vehicles=[{id: 3, position: [0 m, 0 m]}] | is on the road too",
                "output.close-up=[mast-1, 12] | no such vehicle",
                "radio.error-model=table | radio.error-table is required",
                "network.path-loss={model: table, points: [[10 m, 80 dB], [20 m, 70 dB]]} | never fall in loss",
                "network.path-loss={model: winner-b1, antenna-height: 1 m} | above the environment-height",
                "start=1 s | has no effect"
            })
    void aMistakeIsNamed(String assignment, String cause) {
        assertThat(Studies.refusal(Study.parse(MIXED).with(assignment)::check)).contains(cause);
    }
}
