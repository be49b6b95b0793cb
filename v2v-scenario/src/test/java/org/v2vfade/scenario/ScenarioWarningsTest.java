package org.v2vfade.scenario;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ScenarioWarningsTest {
    @TempDir
    Path folder;

    private List<String> warnings(String about, String... lines) throws IOException {
        Path file = Files.writeString(folder.resolve("scenario.yaml"), String.join("\n", lines));
        return StudyInput.of(file, List.of(), List.of()).read().warnings().stream()
                .filter(warning -> warning.contains(about))
                .toList();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            [cascaded-a, cascaded-d, double-ring]         | link: {rx-speed: 0 m/s}                  | 1
            [cascaded-general]                            | link: {rx-speed: 0.01 m/s}               | 1
            [cascaded-b]                                  | link: {rx-speed: 0.1 m/s}                | 0
            [cascaded-b]                                  | link: {rx-speed: 1 km/h}                 | 0
            [fixed-to-mobile]                             | link: {rx-speed: 0 m/s}                  | 0
            [fixed-to-mobile]                             | link: {tx-speed: 0 m/s, rx-speed: 0 m/s} | 1
            [cascaded-b]      | network: {vehicles: [{position: [0 m, 0 m]}, {position: [9 m, 0 m], speed: 9 m/s}]} | 1
            [fixed-to-mobile] | network: {vehicles: [{position: [0 m, 0 m]}, {position: [9 m, 0 m], speed: 9 m/s}]} | 0
            [fixed-to-mobile] | network: {vehicles: [{position: [0 m, 0 m]}, {position: [9 m, 0 m]}]}               | 1
            [cascaded-b]      | network: {highway: {length: 1 km, vehicles: 9}}                                     | 0
            """)
    void aRingFreezesOnlyIfAskedToAndIsThenNamedOnce(String channels, String topology, int count) throws IOException {
        String sweep = "sweep: {channel.model: " + channels + "}";
        assertThat(warnings("scatterer-speed", topology, "channel: {scatterer-speed: 0 m/s}", sweep))
                .hasSize(count);
        assertThat(warnings("scatterer-speed", topology, sweep)).isEmpty();
    }

    /** One car stops at 3 s, for so many tenths of a second and as often as it can. Ten messages take a second. */
    @ParameterizedTest
    @CsvSource({"5, 10 s, 0", "15, 10 s, 1", "15, 3.5 s, 0"})
    void inATraceOnlyALongStopWithinTheRunCounts(int tenths, String duration, int count) throws IOException {
        StringBuilder trace = new StringBuilder("time,id,x,y\n");
        int stopping = 0;
        for (int step = 0; step <= 100; step++) {
            trace.append("%se-1,a,%d,0\n%se-1,b,%d,4\n".formatted(step, step, step, stopping));
            stopping += step >= 30 && (step - 30) % (tenths + 2) < tenths ? 0 : 1;
        }
        Files.writeString(folder.resolve("trace.csv"), trace);
        assertThat(warnings(
                        "scatterer-speed",
                        "channel: {model: cascaded-b, scatterer-speed: 0 m/s}",
                        "duration: " + duration,
                        "network: {trace: trace.csv}"))
                .hasSize(count);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {error-model: ofdm}  | [nakagami, cascaded-b, cascaded-d] | 1
            {frame-fading: true} | [cascaded-b, nakagami]             | 1
            {}                   | [nakagami, cascaded-b]             | 1
            {error-model: nist}  | [nakagami, cascaded-b]             | 0
            {error-model: ofdm}  | [double-ring, cascaded-b, none]    | 0
            {error-model: ofdm}  | [nakagami, none]                   | 0
            """)
    void aModelThatIsHeldForAFrameIsNoBaselineForOneThatChanges(String radio, String channels, int count)
            throws IOException {
        assertThat(warnings("double-ring", "link: {}", "radio: " + radio, "sweep: {channel: " + channels + "}"))
                .hasSize(count);
    }

    @Test
    void scatterersCountAsMotion() throws IOException {
        String parked = "link: {tx-speed: 0 m/s, rx-speed: 0 m/s}\nreplications: 1\nradio: {error-model: nist}";
        String amongTraffic = "channel: {model: cascaded-b, scatterer-speed: %s}";
        assertThat(warnings("at these speeds", parked, amongTraffic.formatted("5 m/s")))
                .isEmpty();
        assertThat(warnings("at these speeds", parked, amongTraffic.formatted("30 m/s")))
                .hasSize(1);
    }

    @Test
    void distancesNeedALinkWithALength() throws IOException {
        String channel = "channel: {model: nakagami, m: [3, 1], distances: [50 m]}";
        assertThat(warnings("100 m", channel, "link: {mean-snr: 10 dB}")).hasSize(1);
        assertThat(warnings("100 m", channel, "link: {distance: 10 m}")).isEmpty();
        assertThat(warnings("100 m", "channel: {model: nakagami, distances: []}", "link: {}"))
                .isEmpty();
    }
}
