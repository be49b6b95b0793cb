package org.v2vfade.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.v2vfade.fixtures.Results;
import org.v2vfade.fixtures.Studies;

class OfdmRunTest {

    private static final String OFDM = "radio: {error-model: ofdm}\n";
    private static final String ROAD = OFDM
            + "multipath: highway-los\nchannel: cascaded-d\nduration: 0.3 s\nreplications: 4\ntraffic: {interval: 10 ms, size: 100 B}\nnetwork: {highway: {vehicles: 10, length: 3 km}, mac: edca, range: 1 km}\n";

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "multipath: urban-los#radio: {error-model: nist} | :3: multipath needs the error-model ofdm-fast or ofdm",
                "radio: {error-model: ofdm}#multipath: urban | :4: multipath must be one of flat, rural-los",
                "radio: {error-model: ofdm}#multipath: []  | :4: multipath must be a profile's name, or a list",
                "radio: {error-model: ofdm}#multipath:#- {delay: 0 ns, power: 0 dB}#- {delay: 1601 ns, power: 0 dB} | :6: multipath.delay is '1601 ns', past the guard interval",
                "radio: {error-model: ofdm}#multipath: [{delay: 9 ns, power: 0 dB}, {delay: 0 ns, power: 0 dB}] | list the earliest first",
                "radio: {error-model: ofdm}#multipath: [{delay: 0 ns}] | multipath.power is required"
            })
    void aMistakeIsRefusedWithItsReason(String lines, String reason) throws IOException {
        Study study = Studies.study(folder, "channel: cascaded-b\nlink: {}\n" + lines.replace('#', '\n'));

        assertThat(Studies.refusal(study::check)).contains(reason);
    }

    @Test
    void aListOfTapsOnAnyScaleEqualsTheNamedProfileAndRunsAgainFromItsRecord() throws IOException {
        String base = "channel: c2c\nreplications: 3\nlink: {mean-snr: 5 dB}\n" + OFDM;
        Path own = Studies.run(
                folder,
                base
                        + "multipath: [{delay: 0 ns, power: 10 dB}, {delay: 83 ns, power: -4 dB, doppler: 492 Hz}, {delay: 0.183 us, power: -7 dB, doppler: -295 Hz}]");
        Results.assertSameTables(own, Studies.run(folder, base + "multipath: rural-los"));
        Results.assertSameTables(
                own, Studies.run(folder, Results.record(own).get("scenario").toString()));
    }

    /** The limit of 0.15 is 237 Hz at both ends, for a frame of 448 us. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "link: {tx-doppler: 240 Hz, rx-doppler: 240 Hz} | cascaded-b | true",
                "link: {tx-doppler: 230 Hz, rx-doppler: 230 Hz} | cascaded-b | false",
                "link: {}#traffic: {size: 1500 B}#radio: {error-model: threshold} | cascaded-d | true",
                "network: {highway: {}} | cascaded-d | true",
                "network: {grid: {speed: 30 km/h}} | cascaded-d | false",
                "network: {highway: {}}#radio: {error-model: ofdm} | cascaded-d | false",
                "network: {highway: {}}#radio: {} | cascaded-d | false",
                "network: {highway: {}} | nakagami | false",
                "network: {highway: {}} | none | false"
            })
    void aTableWarnsOnlyWhereTheChannelChangesWithinAFrame(String lines, String channel, boolean warns)
            throws IOException {
        assertThat(Studies.warnings(Studies.study(
                                folder,
                                "channel: " + channel + "\n" + lines.replace('#', '\n')
                                        + (lines.contains("radio") ? "" : "\nradio: {error-model: nist}")))
                        .contains("at these speeds"))
                .isEqualTo(warns);
    }

    /** The reference table has pilot lose 4,373 of 5,000 frames here, and ideal 92. */
    @Test
    void aNetworkDecidesAsALinkDoesAndCountsWhatAnIdealReceiverWouldSave() throws IOException {
        Path out = Studies.run(
                folder,
                "channel: cascaded-b\nmultipath: highway-nlos\nreplications: 40\nduration: 2 s\nradio: {error-model: ofdm, receiver: pilot, tx-power: 7.865 dBm}\n"
                        + "network: {mac: ideal, path-loss: free-space, vehicles: [{position: [0 m, 0 m], speed: 120 km/h}, {position: [100 m, 0 m], speed: 120 km/h}]}");
        assertThat(Results.summary(out).number("per"))
                .isCloseTo(0.8746, within(4 * Math.sqrt(0.11 * (1 / 1600.0 + 1 / 5000.0))));
        assertThat(Results.table(out.resolve("receiver.csv")).get(0).number("avoidable"))
                .isCloseTo(1 - 92 / 4373.0, within(4 * Math.sqrt(0.021 * (1 / 1400.0 + 1 / 4373.0))));
    }

    @Test
    void underContentionThreadsAndShardsChangeNoByte() throws IOException {
        Path whole = Studies.run(folder, Studies.study(folder, ROAD).threads(1));
        assertThat(Stream.of("lost_weak", "lost_collision", "lost_busy", "received")
                        .map(Results.summary(whole)::number))
                .allMatch(count -> count > 0);
        Results.assertSameTables(Studies.run(folder, Studies.study(folder, ROAD).threads(3)), whole);
        Study study = Studies.study(folder, ROAD).saveTo(folder.resolve("shards"));
        study.runShare(1, 2);
        study.runShare(2, 2);
        Merge.of(List.of(folder.resolve("shards"))).into(folder.resolve("merged"));
        Results.assertSameTables(folder.resolve("merged"), whole);
    }

    @Test
    void onlyTheDifferencesBetweenDelaysMatter() {
        Study study =
                Study.parse("channel: cascaded-d\nradio: {error-model: ofdm, rate: 27 Mb/s}\nlink: {mean-snr: 30 dB}");
        assertThat(study.with("multipath", "[{delay: 1500 ns, power: 0 dB}]")
                        .run()
                        .points()
                        .get(0)
                        .received())
                .isGreaterThan(50)
                .isEqualTo(study.run().points().get(0).received());
    }
}
