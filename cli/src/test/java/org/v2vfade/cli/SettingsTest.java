package org.v2vfade.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Settings as studies need them. Two cars drive east at 10 m/s, 50 m apart, from 100 s to 110 s on the trace's clock.
 */
class SettingsTest {
    private static final String TRACE = "channel: none\nnetwork:\n  trace: cars.csv\n";
    private static final String MAST = "  vehicles: [{id: mast, position: [0 m, 20 m]}]\n";

    @TempDir
    Path folder;

    @BeforeEach
    void writeTrace() throws IOException {
        Files.writeString(folder.resolve("cars.csv"), "time,id,x,y\n100,0,0,0\n100,1,0,50\n110,0,100,0\n110,1,100,50");
        Files.writeString(
                folder.resolve("gps.csv"),
                "time,id,lon,lat\n2024-05-01T08:00:00Z,a,10,60\n2024-05-01T08:00:09Z,a,10,60");
    }

    private Tool check(String scenario, String... assignments) throws IOException {
        return Tool.call(
                "check",
                Tool.scenario(folder, scenario),
                Stream.of(assignments).map(text -> "--set=" + text).toList());
    }

    @Test
    void aRoadsideUnitJoinsATraceFromItsStart() throws IOException {
        Path out = Tool.run(folder, "start: 104 s\nduration: 3 s\n" + TRACE + MAST, "--packets");
        List<Tool.Row> packets = Tool.table(out.resolve("packets.csv"));
        assertThat(packets)
                .hasSize(180)
                .allSatisfy(row -> assertThat(row.number("time_s")).isBetween(104.0, 107.0));
        assertThat(packets)
                .filteredOn(row -> (row.text("tx") + row.text("rx")).equals("mast0"))
                .hasSize(30)
                .allSatisfy(row -> assertThat(row.number("distance_m"))
                        .isCloseTo(Math.hypot(10 * (row.number("time_s") - 100), 20), within(1e-9)));
    }

    @Test
    void aLaterStartGivesThePacketsOfTheWholeRunFromThen() throws IOException {
        String study = TRACE.replace("none", "cascaded-d") + MAST;
        assertThat(Tool.table(Tool.run(folder, "start: 0:01:45\n" + study, "--packets")
                        .resolve("packets.csv")))
                .hasSize(300)
                .zipSatisfy(
                        Tool.table(Tool.run(folder, study, "--packets").resolve("packets.csv"))
                                .subList(300, 600),
                        (late, whole) ->
                                assertThat(late.number("snr_db")).isCloseTo(whole.number("snr_db"), within(1e-6)));
    }

    /** At 60 degrees north, a degree of longitude is 55,800 m. */
    @Test
    void besideATraceInDegreesPlacesAreDegreesAndTimesMayBeDates() throws IOException {
        Path out = Tool.run(
                folder,
                "start: 2024-05-01T10:00:07+02:00\nchannel: none\nnetwork: {trace: gps.csv, vehicles: [{position: [10.001 deg, 60 deg]}]}",
                "--packets");
        assertThat(Tool.table(out.resolve("packets.csv")))
                .hasSize(40)
                .allSatisfy(row -> assertThat(row.number("distance_m")).isCloseTo(55.8, within(1e-3)));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            2 | start=5 s                                               | runs from 100 s to 110 s
            2 | start=110 s                                             | runs from 100 s to 110 s
            2 | network.vehicles=[{id: 1, position: [0 m, 0 m]}]        | '1' is in the trace too
            2 | network.trace=gps.csv                                   | must be in degrees
            2 | network.capture=6 dB                                    | it needs 'mac: edca'
            2 | channel={model: cascaded-d, k: '1,500'}                 | channel.k is ambiguous
            0 | network.vehicles=[{position: [9 km, 0 m]}]              | out of range of the whole trace
            0 | network.vehicles=[{position: [0 m, 0 m, 400 m]}]        | heights are 0 to 0 m
            0 | network={vehicles: [{position: [0 m, 0 m, 5 m]}], path-loss: two-ray} | path-loss.antenna-height
            0 | network.mac=edca                                        | no intervals here, as under edca
            """)
    void whatWouldMisleadIsRefusedOrWarnedOf(int exit, String assignment, String message) throws IOException {
        Tool result = check(TRACE + MAST, assignment);
        assertThat(result.err()).contains(message);
        assertThat(result.exit()).isEqualTo(exit);
    }

    @Test
    void aTraceAndVehiclesStayTogetherOnlyIfBothAreGiven() throws IOException {
        assertThat(check(TRACE + MAST, "network.trace=cars.csv").out()).containsPattern("vehicles +3");
        assertThat(check(
                                "channel: none\nnetwork: {}",
                                "network.trace=cars.csv",
                                "network.vehicles=[{position: [0 m, 0 m]}]")
                        .out())
                .containsPattern("vehicles +3");
        Tool displaced = check("channel: none\nnetwork:\n" + MAST, "network.trace=cars.csv");
        assertThat(displaced.out()).containsPattern("vehicles +2");
        assertThat(displaced.err()).contains("takes the place of the scenario's network.vehicles");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            network.highway.density: [10 /km]                        | network.trace=cars.csv | network.trace would be undone by the sweep of network.highway.density
            network.trace: [cars.csv]                                | network.grid.blocks=2  | network.grid.blocks would be undone by the sweep of network.trace
            network.trace: [cars.csv], network.highway.lanes: [1, 2] | seed=1                 | the sweep of network.highway.lanes would be undone
            network.highway.density: [10 /km], network.highway.vehicles: [2] | seed=1         | the sweep of network.highway.density would be undone
            """)
    void noSettingIsSilentlyUndone(String sweep, String assignment, String message) throws IOException {
        Tool result = check("channel: none\nnetwork: {highway: {}}\nsweep: {" + sweep + "}", assignment);
        assertThat(result.err()).contains(message);
        assertThat(result.exit()).isEqualTo(2);
    }

    @Test
    void aSweptSigmaLeavesShadowingOffWhereThatIsSweptToo() throws IOException {
        Path out =
                Tool.run(folder, TRACE + "sweep: {network.shadowing: [false, true], network.shadowing.sigma: [30 dB]}");
        assertThat(Tool.table(out.resolve("summary.csv")))
                .extracting(row -> row.number("per") > 0)
                .containsExactly(false, true);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "\n  model: cascaded-d\n  k: -3,5 dB",
                " {k: −3,5 dB, model: cascaded-d}",
                " {model: cascaded-d, k: -3,5dB}"
            })
    void aProvidersParameterMayHaveADecimalComma(String channel) throws IOException {
        Tool.assertSameTables(
                Tool.run(folder, "link: {}\nchannel:" + channel, "--packets"),
                Tool.run(folder, "link: {}\nchannel: {model: cascaded-d, k: -3.5 dB}", "--packets"));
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
        assertThat(Tool.summary(Tool.run(folder, "start: 2 s\ntraffic: {interval: cam}\n" + TRACE))
                        .number("pir_mean_s"))
                .isCloseTo(0.3, within(1e-9));
    }

    @Test
    void channelsThatDifferLateInALongLabelStayApart() throws IOException {
        String stem = "{model: multiple-scattering, sinusoids: 16, los: 1, single: 1, double: 1, triple: ";
        Path out = Tool.run(folder, "link: {mean-snr: 5 dB}\nsweep: {channel: [" + stem + "0}, " + stem + "9}]}");
        assertThat(out.resolve("report.html"))
                .content()
                .containsPattern("Under triple &#x3D; 9, .* under triple &#x3D; 0\\.");
        String name = "x".repeat(47) + "🚗";
        out = Tool.run(
                folder, "channel: none\nlink: {}\nsweep: {name: [" + name + "a, " + name + "b, \"half \\ud83d\"]}");
        assertThat(out.resolve("report.html"))
                .content()
                .contains("(1) " + "x".repeat(47) + "…", "(2) x", "half \ufffd");
    }

    @Test
    void aLoneReplicationOnARoadHasEmptyIntervalsAndSaysWhy() throws IOException {
        Tool result = Tool.ok(
                "run",
                Tool.scenario(folder, "duration: 1 s\nchannel: cascaded-b\nnetwork: {highway: {}}"),
                "--out",
                folder);
        assertThat(result.err()).contains("places the vehicles only once", "set replications");
        for (String table : List.of("summary", "prr", "bursts", "pir")) {
            assertThat(Tool.table(folder.resolve(table + ".csv")))
                    .isNotEmpty()
                    .allSatisfy(row -> row.cells()
                            .forEach((column, cell) -> assertThat(column.matches(".*_(low|high).*") ? cell : "")
                                    .as(column)
                                    .isEmpty()));
        }
        assertThat(folder.resolve("report.html"))
                .content()
                .contains("with no interval")
                .doesNotContain("NaN");
    }
}
