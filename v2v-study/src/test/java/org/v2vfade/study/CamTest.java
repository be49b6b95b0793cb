package org.v2vfade.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.v2vfade.fixtures.Results;
import org.v2vfade.fixtures.Row;
import org.v2vfade.fixtures.Studies;

/** When cooperative awareness messages are sent. */
class CamTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({"0, 1", "15, 0.3", "30, 0.2", "10, 0.5"})
    void camIntervalsFollowTheSpeed(int speed, double seconds) throws IOException {
        for (String setting : List.of(
                "link: {tx-speed: %d m/s}",
                "network: {mac: ideal, path-loss: free-space, vehicles: [{position: [0 m, 0 m], speed: %d m/s}, {position: [0 m, 9 m], speed: %<d m/s}]}")) {
            Row summary = Results.summary(
                    Studies.run(folder, "channel: none\ntraffic: {interval: cam}\n" + setting.formatted(speed)));
            assertThat(summary.number("pir_mean_s")).isCloseTo(seconds, within(1e-9));
            assertThat(summary.number("pir_p99_s")).isCloseTo(seconds, within(1e-9));
        }
    }

    /** The stop is a change of speed. Three more messages follow at that interval, and then one a second. */
    @Test
    void camSlowsDownThreeMessagesAfterAStop() throws IOException {
        double[] times = Studies.packets(folder, """
                duration: 6 s
                channel: none
                traffic: {interval: cam}
                network: {mac: ideal, vehicles: [{id: a, position: [0 m, 0 m], speed: 50 m/s, waypoints: [[100 m, 0 m]]}, {position: [0 m, 9 m]}]}
                """).stream()
                .filter(row -> row.text("tx").equals("a") && row.number("time_s") >= 2)
                .mapToDouble(row -> row.number("time_s"))
                .toArray();
        assertThat(IntStream.range(1, 6)
                        .mapToDouble(i -> times[i] - times[i - 1])
                        .toArray())
                .containsExactly(new double[] {0.1, 0.1, 0.1, 1, 1}, within(1e-9));
    }

    /**
     * At 1.8 m/s2 the speed changes by over 0.5 m/s in three checks. The first second has no rate to go by without
     * speeds.
     */
    @ParameterizedTest
    @CsvSource({"1, speed", "10, speed", "1, other"})
    void camFollowsAnAccelerationWhateverTheTracesStep(int perSecond, String column) throws IOException {
        Files.writeString(
                folder.resolve("cars.csv"),
                IntStream.rangeClosed(0, 6 * perSecond)
                        .mapToObj(i -> i / (double) perSecond)
                        .map(t -> t + ",a," + (500 + 0.9 * t * t) + ",0," + 1.8 * t + "\n" + t + ",b,"
                                + (500 + 0.9 * t * t) + ",4," + 1.8 * t)
                        .collect(Collectors.joining("\n", "time,id,x,y," + column + "\n", "")));
        assertThat(Results.summary(
                                Studies.run(
                                        folder,
                                        "start: 2 s\ntraffic: {interval: cam}\nchannel: none\nnetwork: {mac: ideal, trace: cars.csv}"))
                        .number("pir_mean_s"))
                .isCloseTo(0.3, within(1e-9));
    }
}
