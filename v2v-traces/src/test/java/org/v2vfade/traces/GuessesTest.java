package org.v2vfade.traces;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.v2vfade.sim.mobility.Leg;

/** A valid file is never repaired into a wrong one, and a file that can be read in two ways is refused. */
class GuessesTest extends TraceFixture {
    private static String rows(String header, int count, IntFunction<String> row) {
        return IntStream.range(0, count).mapToObj(row).collect(Collectors.joining("\n", header + "\n", ""));
    }

    private static List<Leg> of(String name, List<Leg> legs) {
        return legs.stream().filter(leg -> leg.vehicle().name().equals(name)).toList();
    }

    @ParameterizedTest
    @CsvSource({"1.5, 300", "0, 300", "0, 3000"})
    void aDroneKeepsItsHeightAboveTwoCars(double ground, double height) throws IOException {
        List<Leg> legs = legs(rows(
                "time,id,x,y,z",
                9,
                i -> i / 3 + ",v" + i % 3 + "," + (i + 5) + ",7," + (i % 3 == 2 ? height : ground)));
        assertThat(legs.stream().map(leg -> leg.to().z()))
                .containsExactly(ground, ground, height, ground, ground, height);
        assertThat(warnings).isEmpty();
    }

    /** The road climbs 100 m in each kilometre. Car b drives beside a, and has no height. */
    @Test
    void aVehicleWithNoHeightStandsAsHighAsTheOthersNearIt() throws IOException {
        List<Leg> legs = legs(rows(
                "time,id,x,y,z",
                600,
                i -> i / 2
                        + (i % 2 == 0 ? ",a," : ",b,")
                        + (5 + 10 * (i / 2))
                        + (i % 2 == 0 ? ",7," + (500 + i / 2) : ",9,")));
        assertThat(legs)
                .allSatisfy(
                        leg -> assertThat(leg.to().z()).isCloseTo(500 + leg.to().x() / 10, within(21.0)));
        assertThat(of("b", legs)).allSatisfy(leg -> assertThat(leg.speed()).isCloseTo(10, within(0.1)));
    }

    @Test
    void rowsAnHourApartStayWhereTheyAre() throws IOException {
        Trace trace = read("id,time,x,y\nlate,3598,0,5\nlate,3599,10,5\nearly,0,0,5\nearly,1,10,5");
        assertThat(List.of(trace.startNanos(), trace.endNanos())).containsExactly(0L, 3_599_000_000_000L);
    }

    @Test
    void rowsInNoOrderAreSortedHoweverFarTheirTimesFall() throws IOException {
        assertThat(legs(rows("id,time,x,y", 200, i -> "a," + 60 * (i * 77 % 200) + "," + 600 * (i * 77 % 200) + ",5")))
                .hasSize(199)
                .allMatch(leg -> leg.speed() == 10);
    }

    @ParameterizedTest
    @CsvSource({"12:59:5%d, 01:00:0%d, 0", "359%d, %d, 9000"})
    void aFallThatIsNoWholePeriodOrDoesNotJoinUpIsRefused(String before, String after, int jump) {
        assertThatThrownBy(() -> read(rows(
                        "time,id,x,y",
                        20,
                        t -> (t < 10 ? before : after).formatted(t % 10) + ",a," + (10 * t + t / 10 * jump) + ",5")))
                .hasMessageContainingAll("trace:12:", "falls back", "clock");
    }

    @Test
    void aDateBesideSecondsCountsFromTheFirstDay() throws IOException {
        assertThat(
                        legs(
                                "date,time,id,x,y\n2024-05-02,7,b,0,5\n2024-05-02,8,b,9,5\n2024-05-01,7,a,0,5\n2024-05-01,8,a,9,5"))
                .extracting(leg -> leg.startNanos() / 1e9)
                .containsExactly(7.0, 86_407.0);
    }

    @ParameterizedTest
    @CsvSource({
        "14.667, 10, mph and the positions in feet",
        "32.81, 10, m/s and the positions in feet",
        "10, 14, 0.71 times",
        "10, 7.7, 1.3 times"
    })
    void speedsThatAreOffByOverAFifthAreRefused(double step, double speed, String cause) {
        assertThatThrownBy(() -> read(rows("time,id,x,y,speed", 20, t -> t + ",a," + (500 + step * t) + ",5," + speed)))
                .hasMessageContainingAll(cause, "speed-unit");
    }

    /** The circle is no wider than a stretch is long. Its headings are in radians, and do not say so. */
    @Test
    void headingsAreJudgedOnASmallCircleToo() throws IOException {
        List<Leg> legs = legs(rows(
                "time,id,x,y,heading",
                200,
                i -> i / 10.0 + ",a," + 10 * Math.cos(i / 25.0) + "," + 10 * Math.sin(i / 25.0) + ","
                        + (i / 25.0 + Math.PI / 2)));

        assertThat(Math.IEEEremainder(legs.get(100).heading() - legs.get(150).heading(), 2 * Math.PI))
                .isCloseTo(2, within(0.05));
        assertThat(warnings).singleElement().asString().contains("heading");
    }

    /** A CAM is due after 4 degrees or 0.5 m/s. The car drives straight at 9 m/s, and has a second to show its way. */
    @Test
    void roundingIsNoTurnAndNoChangeOfSpeed() throws IOException {
        List<Leg> legs = legs(rows(
                "time,id,lon,lat",
                200,
                i -> String.format(Locale.ROOT, "%.1f,a,%.6f,%.6f", i / 10.0, 11.5 + 7.25e-6 * i, 48.1 + 6.47e-6 * i)));
        assertThat(legs.subList(10, 199)).allSatisfy(leg -> {
            assertThat(Math.toDegrees(leg.heading())).isCloseTo(36.9, within(2.0));
            assertThat(leg.dials().lastSpeed()).isCloseTo(9, within(0.25));
        });
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "time,id,x,y\n0,a,40,3\n1,a,40,3\n2,a,40,3\n3,a,50,3",
                "0 40 3 2 40 3 3 50 3",
                "$node_(0) set X_ 40\n$node_(0) set Y_ 3\n$ns_ at 2 \"$node_(0) setdest 50 3 10\""
            })
    void aVehicleThatStandsFacesTheWayThatItFirstDrives(String trace) throws IOException {
        assertThat(legs(trace))
                .allMatch(leg -> leg.heading() == Math.PI / 2 && leg.dials().firstHeading() == Math.PI / 2);
    }

    @Test
    void aTypeThatIsLeftOutIsNamedAndAClassKeepsIt() throws IOException {
        String table = rows(
                "time,id,x,y,type",
                6,
                i -> i / 3 + ",v" + i % 3 + "," + i + ",7,"
                        + List.of("car", "pedestrian_shuttle", "Animal").get(i % 3));
        assertThat(read(table).vehicles()).isEqualTo(2);
        assertThat(warnings).singleElement().asString().contains("left out: 'Animal'.");
        classes = Set.of("animal");
        assertThat(read(table).vehicles()).isEqualTo(3);
    }

    @Test
    void aLegHasTheTypeThatItsVehicleHasAtItsStart() throws IOException {
        Trace trace = read("time,id,x,y,type\n0,a,0,5,manual\n1,a,9,5,connected\n2,a,18,5,connected");
        assertThat(trace.types()).containsExactly("connected", "manual");
    }

    @ParameterizedTest
    @ValueSource(strings = {"-9999", "-5000", "0"})
    void aWaypointThatIsACodeIsLeftOut(String code) throws IOException {
        assertThat(legs("0 900 50 1 910 50 2 " + code + " " + code + " 3 930 50"))
                .extracting(Leg::speed)
                .containsExactly(10.0, 10.0, 0.0);
        assertThat(warnings).singleElement().asString().contains("no place");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            time,id,x,y,note / 0,a,0,5,ok / 1,a,9,5,"oops / 2,a,18,5,ok                   | trace:3: a quotation mark is not closed
            time,id,x,y,note / 0,a,0,5,"one / 1,a,9,5,ok / 2,a,18,5,two" / 3,a,27,5,ok    | trace:2: a quotation mark is not closed
            time,id,x,y,alt,ele / 0,a,0,5,1,2                                             | choose one with network.columns.z
            time,id,x,y,v,velocity / 0,a,0,5,1,2                                          | choose one with network.columns.speed
            time,id,x (km),y / 2,a,0.1,50                                                 | the column 'y' has no unit
            time,id,x_km,y_km / s,,m,m / 2,a,1,1                                          | 'km or m'
            date,time,id,x,y / 1.5.24,7,a,1,1 / 2.5.24,7,b,1,1                            | trace:3: the date changes
            """)
    void whatCanBeReadInTwoWaysIsRefusedWithItsLineAndItsKey(String table, String message) {
        assertThatThrownBy(() -> read(table.replace(" / ", "\n"))).hasMessageContaining(message);
    }

    @Test
    void namesThatExcelSavedInWindows1252StayApart() throws IOException {
        assertThat(legs("time;id;x;y\n0;Bär;0;5\n0;Bör;0;9\n1;Bär;9;5\n1;Bör;9;9".getBytes("windows-1252")))
                .extracting(leg -> leg.vehicle().name())
                .containsExactly("Bär", "Bör");
    }
}
