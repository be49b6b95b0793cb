package org.v2vfade.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.v2vfade.fixtures.Results;
import org.v2vfade.fixtures.Row;
import org.v2vfade.fixtures.Studies;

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

    private Study study(String scenario, String assignment) throws IOException {
        return Studies.study(folder, scenario).with(assignment);
    }

    @Test
    void aRoadsideUnitJoinsATraceFromItsStart() throws IOException {
        Path out = Studies.runWithPackets(folder, "start: 104 s\nduration: 3 s\n" + TRACE + MAST);
        List<Row> packets = Results.table(out.resolve("packets.csv"));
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
        String study = TRACE.replace("none", "cascaded-d") + MAST + "  mac: ideal\n";
        assertThat(Studies.packets(folder, "start: 0:01:45\n" + study))
                .hasSize(300)
                .zipSatisfy(
                        Studies.packets(folder, study).subList(300, 600),
                        (late, whole) ->
                                assertThat(late.number("snr_db")).isCloseTo(whole.number("snr_db"), within(1e-6)));
    }

    /** At 60 degrees north, a degree of longitude is 55,800 m. */
    @Test
    void besideATraceInDegreesPlacesAreDegreesAndTimesMayBeDates() throws IOException {
        Path out = Studies.runWithPackets(
                folder,
                "start: 2024-05-01T10:00:07+02:00\nchannel: none\nnetwork: {trace: gps.csv, vehicles: [{position: [10.001 deg, 60 deg]}]}");
        assertThat(Results.table(out.resolve("packets.csv")))
                .hasSize(40)
                .allSatisfy(row -> assertThat(row.number("distance_m")).isCloseTo(55.8, within(1e-3)));
    }

    /** Vehicle b is missing from 6 s to 14 s, so it is absent from its last record at 5 s until 15 s. */
    @Test
    void anAbsentVehicleNeitherSendsNorCounts() throws IOException {
        Files.writeString(
                folder.resolve("t.xml"),
                IntStream.rangeClosed(0, 20)
                        .mapToObj(t -> "<timestep time='" + t + "'><vehicle id='a' x='0' y='0'/>"
                                + (t > 5 && t < 15 ? "" : "<vehicle id='b' x='" + (t < 10 ? 10 : 510) + "' y='0'/>")
                                + "</timestep>")
                        .collect(Collectors.joining("\n", "<fcd-export>", "</fcd-export>")));
        Path out = Studies.runWithPackets(folder, "channel: none\nnetwork: {trace: t.xml, range: 1 km}");
        assertThat(Results.table(out.resolve("packets.csv")))
                .hasSize(200)
                .allMatch(row -> row.number("time_s") < 5
                        ? row.number("distance_m") == 10
                        : row.number("time_s") >= 15 && row.number("distance_m") == 510);
        assertThat(Study.load(folder.resolve("scenario.yaml")).check().replaceAll(" +", " "))
                .contains("vehicles 2", "duration 20 s, from 0 s", "extent 510 m by 0 m", "about 300 sent");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            start=5 s                                               | runs from 100 s to 110 s
            start=110 s                                             | runs from 100 s to 110 s
            network.vehicles=[{id: 1, position: [0 m, 0 m]}]        | '1' is in the trace too
            network.trace=gps.csv                                   | must be in degrees
            traffic.jitter=200 ms                                   | must be at most the interval of 0.1 s
            channel={model: cascaded-d, k: '1,500'}                 | channel.k is ambiguous
            """)
    void whatCannotBeMeantIsRefused(String assignment, String message) throws IOException {
        assertThat(Studies.refusal(study(TRACE + MAST, assignment)::check)).contains(message);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            network.vehicles=[{position: [9 km, 0 m]}]              | out of range of the whole trace
            network.vehicles=[{position: [0 m, 0 m, 400 m]}]        | nearest road is at 0 m
            network={vehicles: [{position: [0 m, 0 m]}], mac: ideal, capture: 6 dB} | network.capture has no effect
            network.mac=edca                                        | no intervals here, as under edca
            """)
    void whatWouldMisleadIsWarnedOf(String assignment, String message) throws IOException {
        assertThat(Studies.warnings(study(TRACE + MAST, assignment))).contains(message);
    }

    @Test
    void aTraceAndVehiclesStayTogetherOnlyIfBothAreGiven() throws IOException {
        assertThat(study(TRACE + MAST, "network.trace=cars.csv").check()).containsPattern("vehicles +3");
        assertThat(study("channel: none\nnetwork: {}", "network.trace=cars.csv")
                        .with("network.vehicles=[{position: [0 m, 0 m]}]")
                        .check())
                .containsPattern("vehicles +3");
        Study displaced = study("channel: none\nnetwork:\n" + MAST, "network.trace=cars.csv");
        assertThat(displaced.check()).containsPattern("vehicles +2");
        assertThat(Studies.warnings(displaced)).contains("takes the place of the scenario's network.vehicles");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            network.highway.density: [10 /km]                        | network.trace=cars.csv | network.trace would be undone by the sweep of network.highway.density
            network.trace: [cars.csv]                                | network.grid.blocks=2  | network.grid.blocks would be undone by the sweep of network.trace
            network.trace: [cars.csv], network.highway.lanes: [1, 2] | seed=1                 | the sweep of network.highway.lanes would be undone
            network.highway.density: [10 /km], network.highway.vehicles: [2] | seed=1         | the sweep of network.highway.density would be undone
            """)
    void noSettingIsSilentlyUndone(String sweep, String assignment, String message) throws IOException {
        Study study = study("channel: none\nnetwork: {highway: {}}\nsweep: {" + sweep + "}", assignment);
        assertThat(Studies.refusal(study::check)).contains(message);
    }

    @Test
    void aSweptSigmaLeavesShadowingOffWhereThatIsSweptToo() throws IOException {
        Path out = Studies.run(
                folder, TRACE + "sweep: {network.shadowing: [false, true], network.shadowing.sigma: [30 dB]}");
        assertThat(Results.table(out.resolve("summary.csv")))
                .extracting(row -> row.number("per") > 0)
                .containsExactly(false, true);
    }
}
