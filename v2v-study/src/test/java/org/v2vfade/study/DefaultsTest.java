package org.v2vfade.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.v2vfade.fixtures.Results;
import org.v2vfade.fixtures.Row;
import org.v2vfade.fixtures.Studies;
import org.v2vfade.scenario.Plan;
import org.v2vfade.scenario.PlanReader;

/** What a scenario gets for the keys that it leaves out. */
class DefaultsTest {
    private static final String PAIR = "vehicles: [{position: [0 m, 0 m]}, {position: [100 m, 0 m]}]";

    @TempDir
    Path folder;

    private Plan plan(String text) throws IOException {
        return Studies.plan(Studies.scenario(folder, text));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            highway: {vehicles: 9} | highway: {vehicles: 9, ring: true}, path-loss: highway
            grid: {vehicles: 9}    | grid: {vehicles: 9}, path-loss: urban
            """)
    void theFewestKeysEqualTheScenarioThatSpellsEverythingOut(String few, String all) throws IOException {
        String sweep = "duration: 1 s\nsweep: {channel.model: [double-ring, cascaded-d]}\n";
        Results.assertSameTables(
                Studies.runWithPackets(folder, sweep + "network: {" + few + "}"),
                Studies.runWithPackets(
                        folder,
                        sweep + "channel: {k: 3, scatterer-speed: 1 m/s}\ntraffic: {jitter: 10 ms}\nnetwork: {" + all
                                + ", shadowing: true, mac: edca, lock-threshold: 4 dB}"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            channel: cascaded-d, link: {}                                     | scatterer-speed | 0 m/s
            channel: cascaded-d, link: {rx-speed: 3.6 km/h}                   | scatterer-speed | 0 m/s
            channel: cascaded-d, link: {rx-speed: 0.9 m/s}                    | scatterer-speed | 1 m/s
            channel: cascaded-d, network: {highway: {}}                       | scatterer-speed | 1 m/s
            channel: double-ring, link: {}                                    | k               | 0
            link: {}, sweep: {channel: [double-ring, cascaded-b]}             | k               | 0
            link: {}, sweep: {channel: [fixed-to-mobile, cascaded-c]}         | k               | 3
            link: {}, sweep: {channel: [{model: double-ring, k: 1}, cascaded-d]} | k            | 1
            link: {}, sweep: {channel: [cascaded-d, c2c]}                     | sinusoids       | 32
            channel: multiple-scattering, link: {}                            | single          | 1
            channel: {model: multiple-scattering, triple: 1}, link: {}        | single          | 0
            channel: cascaded-d, link: {}, radio: {error-model: ofdm}, multipath: highway-los  | k | 3
            link: {}, radio: {error-model: ofdm}, multipath: crossing-nlos, sweep: {channel: [cascaded-d, double-ring]} | k | 0
            """)
    void aChannelsDefaultFitsItsSetting(String keys, String parameter, String value) throws IOException {
        assertThat(plan("{" + keys + "}").points().get(0).channelKeys()).containsEntry(parameter, value);
    }

    @ParameterizedTest
    @CsvSource({
        "fixed-to-mobile, tx-speed: 9 m/s, 0",
        "fixed-to-mobile, tx-speed: 0 m/s, 5.081",
        "cascaded-b, tx-speed: 9 m/s, 5.081"
    })
    void theOtherEndStandsOnlyUnderAModelWithAFixedEnd(String model, String key, double speed) throws IOException {
        assertThat(plan("channel: " + model + "\nlink: {" + key + "}")
                        .points()
                        .get(0)
                        .scenario()
                        .topology()
                        .link()
                        .orElseThrow()
                        .rxSpeed())
                .isCloseTo(speed, within(1e-3));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            error-model: nist                           | 4 dB
            error-model: threshold                      | 4 dB
            error-model: threshold, threshold: -2.5 dB  | -2.5 dB
            error-model: table, error-table: curve.csv  | -3 dB
            """)
    void theLockHidesNoPartOfAUsersCurve(String radio, String lock) throws IOException {
        Files.writeString(folder.resolve("curve.csv"), "snr_db,per\n-9,1\n-3,1\n0,0.75\n9,0\n");
        Path out = Studies.run(folder, "channel: none\nradio: {" + radio + "}\nnetwork: {" + PAIR + "}");
        assertThat(Results.record(out).at("/scenario/network/lock-threshold").asText())
                .isEqualTo(lock);
    }

    @Test
    void aTableLosesEveryFrameBelowItsFirstRowAndSaysSoOnce() throws IOException {
        Files.writeString(folder.resolve("curve.csv"), "snr_db,per\n6,0.2\n9,0\n");
        StudyResult result = Studies.study(
                        folder,
                        "channel: none\nradio: {error-model: table, error-table: curve.csv}\nlink: {}\nsweep: {link.mean-snr: [5.9 dB, 6 dB]}")
                .run();
        assertThat(result.points().get(0).received()).isZero();
        assertThat(result.points().get(1).errorRate().value()).isCloseTo(0.2, within(4 * 0.04));
        assertThat(result.warnings())
                .filteredOn(warning -> warning.contains("curve.csv:2"))
                .hasSize(1);
    }

    /** Uniform delays of up to 10 ms have a deviation of 2.887 ms, known to 1.4 % from a thousand. */
    @Test
    void eachMessageIsLateByADrawOfItsOwn() throws IOException {
        String link = "channel: none\nduration: 100 s\nlink: {}\n";
        List<Row> punctual = Studies.packets(folder, link);
        List<Row> late = Studies.packets(folder, link + "traffic: {jitter: 10 ms}");
        double[] delays = IntStream.range(0, 1000)
                .mapToDouble(i -> late.get(i).number("time_s") - punctual.get(i).number("time_s"))
                .toArray();
        assertThat(late).hasSize(1000);
        assertThat(Arrays.stream(delays).boxed()).allMatch(delay -> delay >= 0 && delay <= 0.01);
        assertThat(Math.sqrt(Arrays.stream(delays)
                        .map(delay -> (delay - 0.005) * (delay - 0.005))
                        .average()
                        .orElseThrow()))
                .isCloseTo(0.002887, within(4 * 0.014 * 0.002887));
    }

    @Test
    void theJitterIsATenthOfEachClasssOwnInterval() throws IOException {
        assertThat(plan("channel: none\ntraffic: {interval: cam}\nnetwork: {classes: {fast: {interval: 50 Hz}}, " + PAIR
                                + "}")
                        .points()
                        .get(0)
                        .scenario()
                        .classes())
                .extracting(kind -> kind.traffic().jitterNanos())
                .containsExactly(10_000_000L, 2_000_000L);
    }

    /** Moving scatterers renew a parked link's fading, but not its shadow. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            0 | link: {tx-speed: 0 m/s, rx-speed: 0 m/s}                              | true
            5 | link: {tx-speed: 0 m/s, rx-speed: 0 m/s}                              | false
            5 | network: {mac: ideal, vehicles: [{position: [0 m, 0 m]}, {position: [9 m, 0 m]}]} | true
            """)
    void oneReplicationOfAParkedLinkHasIntervalsOnlyIfItsChannelRenews(int speed, String topology, boolean warns) {
        Study study = Study.parse("channel: {model: cascaded-b, scatterer-speed: " + speed + " m/s}\n" + topology);

        assertThat(Studies.warnings(study).contains("no intervals")).isEqualTo(warns);
    }

    @Test
    void modelsAreComparedAtEqualK() throws IOException {
        Path out =
                Studies.run(folder, "link: {}\nsweep: {channel.k: [0, 3], channel.model: [double-ring, cascaded-d]}");
        assertThat(Results.table(out.resolve("comparisons.csv")))
                .extracting(
                        row -> row.text("channel.k") + ", " + row.text("channel.model") + " / " + row.text("baseline"))
                .containsExactly("0, cascaded-d / 0, double-ring", "3, cascaded-d / 3, double-ring");
        JsonNode channels = Results.record(out).get("channels");
        assertThat(channels).hasSize(4);
        assertThat(channels.get(2).toString())
                .isEqualTo("{\"model\":\"double-ring\",\"k\":3,\"sinusoids\":16,\"scatterer-speed\":\"0 m/s\"}");
    }

    @Test
    void aDefaultThatFollowsTheSpeedMakesNoComparison() throws IOException {
        assertThat(Studies.run(folder, "channel: cascaded-d\nlink: {}\nsweep: {link.rx-speed: [0 m/s, 9 m/s]}")
                        .resolve("comparisons.csv"))
                .doesNotExist();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            classes: {default: {length: 9 m}}                 | []                                       | classes.default.length
            classes: {default: {length: 9 m}}                 | [statistical, geometric]                 |
            classes: {default: {height: 2 m}}                 | []                                       |
            classes: {bus: {share: 9 %, sends: false, size: 9 B}} | []                                   | classes.bus.size
            mac: ideal, far-field: 1 km                       | []                                       | far-field
            path-loss: two-ray, blocking: statistical         | []                                       | blocking
            """)
    void aKeyWithNoEffectAtAnyPointSaysSo(String keys, String blockings, String idle) throws IOException {
        Plan plan = plan("channel: none\nnetwork: {highway: {}, " + keys + "}\n"
                + (blockings.equals("[]") ? "" : "sweep: {network.blocking: " + blockings + "}"));
        assertThat(plan.warnings().stream()
                        .filter(warning -> warning.contains(" has no effect"))
                        .map(warning -> warning.split(" ")[0]))
                .isEqualTo(idle == null ? List.of() : List.of("network." + idle));
    }

    @Test
    void aCommandThatReceivesNoPacketsHearsOnlyOfTheChannel() throws IOException {
        Plan plan = plan("channel: {model: cascaded-d, k: 1}\nradio: {error-model: nist, threshold: 3 dB}\n"
                + "link: {tx-speed: 90 m/s, distance: 9 m, path-loss: urban-nlos}");
        assertThat(plan.warnings()).hasSizeGreaterThan(2);
        assertThat(PlanReader.readChannels(plan.input()).warnings())
                .singleElement()
                .asString()
                .startsWith("channel.k has no effect");
    }
}
