package org.v2vfade.traces;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.v2vfade.sim.mobility.Leg;
import org.v2vfade.sim.mobility.Position;

/** Loggers' codes, clocks and units. Unless a test says otherwise, the cars drive east at 10 m/s for 20 s. */
class LoggersTest extends TraceFixture {

    /** Cars a and b, 50 m apart, with a row every second. The function gives the cells after b's time and id. */
    private static String log(String columns, String usual, IntFunction<String> ofB) {
        return IntStream.rangeClosed(0, 20)
                .mapToObj(t -> t + ",a," + (1000 + 10 * t) + ",700," + usual + "\n" + t + ",b," + ofB.apply(t))
                .collect(Collectors.joining("\n", "time,id,x,y," + columns + "\n", ""));
    }

    private static String place(int second) {
        return (1000 + 10 * second) + ",750,";
    }

    @ParameterizedTest
    @CsvSource({
        "0, 0, 20",
        "0, 8, 8",
        "0, 5, 20",
        "0, 0, 6",
        "-1, 0, 20",
        "-1, 7, 9",
        "163.83, 0, 20",
        "163.83, 4, 4",
        "70.8, 0, 20",
        "70.8, 9, 15",
        "36, 0, 20",
        "19.44, 0, 20",
        "0, 0, 0",
        "70.8, 0, 0",
        "-1073741824, 3, 5"
    })
    void aSpeedThatTheMovementContradictsComesFromThePositions(String code, int from, int to) throws IOException {
        String third = IntStream.rangeClosed(0, 20)
                .mapToObj(t -> "\n" + t + ",c," + 10 * t + ",9,10")
                .collect(Collectors.joining());
        assertThat(legs(log("speed", "10", t -> place(t) + (t >= from && t <= to ? code : "10")) + third))
                .hasSize(60)
                .allSatisfy(leg -> assertThat(List.of(
                                leg.speed(),
                                leg.dials().firstSpeed(),
                                leg.dials().lastSpeed()))
                        .containsOnly(10.0));
        assertThat(warnings).singleElement().asString().contains("a recorded speed contradicts");
    }

    @Test
    void aCarThatReallyStopsOrReversesKeepsItsSpeeds() throws IOException {
        int[] speeds = {10, 10, 6, 2, 0, 0, 0, -2, -2, -2, 0, 0, 3, 6, 9, 10, 10, 10, 10, 10, 10};
        List<Leg> legs = legs(log(
                "speed",
                "10",
                t -> 1000 + IntStream.rangeClosed(1, t).map(i -> speeds[i]).sum() + ",750," + speeds[t]));
        assertThat(legs.stream().filter(leg -> leg.vehicle().name().equals("b")).map(leg ->
                        (int) leg.dials().lastSpeed()))
                .containsExactlyElementsOf(
                        IntStream.of(speeds).skip(1).map(Math::abs).boxed().toList());
        assertThat(warnings).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"-1073741824.0", "-9999", "99999", "0", "-1"})
    void aCodeInBothCoordinatesIsNoPlace(String code) throws IOException {
        assertThat(legs(log("speed", "10", t -> (t == 4 || t == 5 ? code + "," + code + "," : place(t)) + "10")))
                .hasSize(37)
                .allMatch(leg -> leg.from().y() >= 700 && leg.to().y() <= 750);
        assertThat(warnings).first().asString().contains("trace:11: a position that is no place", "2 in all");
    }

    @ParameterizedTest
    @CsvSource({
        "520.3, 0, 0, 520.3",
        "520.3, -9999, 0, 520.3",
        "90.5, 0, 5, 90.5",
        "90.5, 8000.01, 5, 90.5",
        "90.5, -409.6, 0, 90.5",
        "90.5, -409.6, 5, 90.5",
        "90.5, 6143.9, 5, 90.5"
    })
    void aCodeIsNoHeight(String height, String code, int from, double expected) throws IOException {
        assertThat(legs(log("z", height, t -> place(t) + (t >= from ? code : height))))
                .allMatch(leg -> leg.to().z() == expected);
        assertThat(warnings).singleElement().asString().contains("height");
    }

    @Test
    void aDroneAboveFlatGroundKeepsItsHeight() throws IOException {
        assertThat(legs(log("z", "0", t -> place(t) + "120")))
                .anyMatch(leg -> leg.to().z() == 120);
        assertThat(warnings).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"1.5708, 1.5708, 0", "0, 0, 0", "90, -1, 16", "90, 3601, 20"})
    void aHeadingThatTheMovementContradictsComesFromThePositions(String usual, String code, int from)
            throws IOException {
        assertThat(legs(log("heading", usual, t -> place(t) + (t >= from ? code : usual))))
                .allMatch(leg -> leg.heading() == Math.PI / 2);
        assertThat(warnings).singleElement().asString().contains("a recorded heading contradicts");
    }

    @ParameterizedTest
    @ValueSource(strings = {"-1", "0", "360.1"})
    void aHeadingThatFlickersToACodeIsNoTurn(String code) throws IOException {
        assertThat(legs(log("heading", "90", t -> place(t) + (t % 4 == 2 ? code : "90"))))
                .allMatch(leg -> leg.heading() == Math.PI / 2);
        assertThat(warnings).singleElement().asString().contains("a recorded heading contradicts", "5 in all");
    }

    @Test
    void aSlowVehicleMayReverseButNotDriveSideways() throws IOException {
        IntFunction<String> crawling = t -> 1000 + 1.5 * t + ",750,";
        legs(log("heading", "90", t -> crawling.apply(t) + "270"));
        assertThat(warnings).isEmpty();
        assertThat(legs(log("heading", "90", t -> crawling.apply(t) + "1.5708")))
                .allMatch(leg -> leg.heading() == Math.PI / 2);
    }

    /** SUMO's mesoscopic mode moves a car from segment to segment, and gives it its free speed while it queues. */
    @Test
    void aMesoscopicQueueKeepsItsSpeedsAndHeadings() throws IOException {
        String rows = IntStream.range(0, 200)
                .mapToObj(t -> {
                    int segment = t < 14 ? t / 7 : t < 80 ? 2 : 3 + (t - 80) / 7;
                    return t + ",a,"
                            + (segment < 4 ? 5 + 98 * segment + ",7,14,90" : "397," + (98 * segment - 385) + ",14,0");
                })
                .collect(Collectors.joining("\n", "time,id,x,y,speed,angle\n", ""));
        assertThat(legs(rows)).hasSize(199).allMatch(leg -> leg.speed() == 14);
        assertThat(warnings).singleElement().asString().contains("positions are held");
    }

    @ParameterizedTest
    @ValueSource(strings = {"-1073741824", "0"})
    void aCodeIsNoPlaceThoughItFillsMostRows(String code) throws IOException {
        String rows = IntStream.rangeClosed(0, 60)
                .mapToObj(t -> t + ",a," + (t > 2 && t < 58 ? code + "," + code : 1000 + 10 * t + ",700"))
                .collect(Collectors.joining("\n", "time,id,x,y\n", ""));
        assertThat(legs(rows)).extracting(Leg::speed).containsExactly(10.0, 10.0, 10.0, 10.0);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "0 0 7 1 -1073741824 -1073741824 2 20 7",
                "$node_(0) set X_ 0\n$node_(0) set Y_ 7\n$ns_ at 0 \"$node_(0) setdest 20 7 10\"\n"
                        + "$ns_ at 1 \"$node_(0) setdest -1073741824 -1073741824 -1073741824\""
            })
    void movementFilesLeaveOutWhatIsNoPlaceToo(String file) throws IOException {
        assertThat(legs(file).get(0)).extracting(Leg::to, Leg::speed).containsExactly(new Position(20, 7, 0), 10.0);
        assertThat(warnings).anyMatch(warning -> warning.contains("no place"));
    }

    /** A receiver starts with the fix that it had in the factory. 9e-5 degrees of latitude are 10.00 m. */
    @Test
    void aStrayFirstFixDistortsNoLength() throws IOException {
        String rows = IntStream.rangeClosed(1, 9)
                .mapToObj(t -> t + ",a,7.66," + (45.06 + 9e-5 * t))
                .collect(Collectors.joining("\n", "time,id,lon,lat\n0,a,114.06,22.54\n", ""));
        assertThat(legs(rows))
                .hasSize(8)
                .allSatisfy(leg -> assertThat(leg.speed()).isCloseTo(10, within(0.01)));
    }

    @Test
    void afterACodeTheFirstRealFixIsTheOrigin() throws IOException {
        String rows = IntStream.rangeClosed(2, 9)
                .mapToObj(t -> t + ",a,7.66," + (45.06 + 9e-5 * t))
                .collect(Collectors.joining("\n", "time,id,lon,lat\n0,a,0,0\n1,a,0,0\n", ""));
        assertThat(legs(rows).get(0).from().y()).isZero();
    }

    @ParameterizedTest
    @CsvSource({"0.0833, over 100 m/s", "400, no vehicle is faster than 0.025 m/s"})
    void aPaceThatNoTrafficHasIsPointedOut(double step, String warning) throws IOException {
        legs(timed("time", "0", "" + step, "" + 2 * step));
        assertThat(warnings).anyMatch(text -> text.contains(warning));
    }

    @Test
    void aRowFromBeforeTheClockWasSetIsLeftOut() throws IOException {
        Trace trace = read(timed("time", "315964800", "1700000000", "1700000001"));
        assertThat(trace.endNanos() - trace.startNanos()).isEqualTo(1_000_000_000L);
        assertThat(warnings).singleElement().asString().contains("1 rows", "not yet set");
    }

    @Test
    void aWalkerIsKnownByItsLabelOrItsIdAndInSumosFile() throws IOException {
        String walker = "walker.pedestrian.0001";
        assertThat(legs(log("blueprint", "vehicle.audi.a2", t -> place(t) + walker)))
                .hasSize(20);
        assertThat(legs(log("z", "0", t -> place(t) + "0").replace(",b,", "," + walker + ",")))
                .hasSize(20);
        String both = "x='1' y='2'/><vehicle id='b' x='9' y='2' type='" + walker + "'";
        assertThat(read(fcd("0 " + both, "1 " + both)).vehicles()).isEqualTo(1);
    }

    private static String timed(String heading, String... times) {
        return IntStream.range(0, times.length)
                .mapToObj(i -> times[i] + ",a," + (500 + 10 * i) + ",7")
                .collect(Collectors.joining("\n", heading + ",id,x,y\n", ""));
    }

    @ParameterizedTest
    @CsvSource({
        "time (hhmmss), 080058 080059 080100",
        "time (hhmmss), 235959 0 1",
        "time, 23:59:59 00:00:00 00:00:01",
        "time, 59:59.0 00:00.0 00:01.0",
        "time, 86399 0 1",
        "time, 604798 604799 0",
        "time, 20240531235959 20240601000000 20240601000001",
        "time (days), 45425.333333333 45425.333344907 45425.333356481"
    })
    void clocksCountSeconds(String heading, String times) throws IOException {
        assertThat(legs(timed(heading, times.split(" ", -1))))
                .extracting(Leg::speed)
                .containsExactly(10.0, 10.0);
    }

    @Test
    void aVehicleThatStartsAfterMidnightIsOnTheNextDayToo() throws IOException {
        Trace trace =
                read("time,id,x,y\n00:00:01,b,0,9\n00:00:02,b,9,9\n23:59:58,a,0,5\n23:59:59,a,9,5\n00:00:00,a,18,5");
        assertThat(trace.endNanos() - trace.startNanos()).isEqualTo(4_000_000_000L);
        trace = read("time,id,x,y\n06:00:01,b,0,9\n06:00:02,b,9,9\n19:00:00,a,0,5\n19:00:01,a,9,5");
        assertThat(trace.startNanos()).isEqualTo(21_601_000_000_000L);
    }

    @ParameterizedTest
    @CsvSource({
        "80058 80059 80100 80101, hhmmss",
        "45425.333333333 45425.333344907 45425.333356481, times are not seconds"
    })
    void aClockThatCannotBeSecondsIsRefused(String times, String cause) {
        assertThatThrownBy(() -> legs(timed("time", times.split(" ", -1)))).hasMessageContaining(cause);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "0 0 0 0.001 10 0 0.002 20 0",
                "$node_(0) set X_ 0\n$node_(0) set Y_ 0\n$ns_ at 0 \"$node_(0) setdest 900 0 900\"\n$ns_ at 1 \"$node_(0) setdest 0 0 900\""
            })
    void movementFilesHaveTheSameBoundOnSpeed(String file) {
        assertThatThrownBy(() -> read(file)).hasMessageContaining("faster than 200 m/s");
    }

    @ParameterizedTest
    @CsvSource({
        "walker.pedestrian.0001, 20",
        "human.pedestrian.adult, 20",
        "TYPE_PEDESTRIAN, 20",
        "traffic.stop, 20",
        "movable_object.barrier, 20",
        "CONSTRUCTION_CONE, 20",
        "human, 40",
        "vehicle.audi.a2, 40",
        "personal car, 40"
    })
    void onlyVehiclesCount(String type, int legs) throws IOException {
        assertThat(legs(log("type_id", "car", t -> place(t) + type))).hasSize(legs);
    }

    @Test
    void aRepeatedRowSaysNothingNew() throws IOException {
        assertThat(legs("time,id,x,y\n0,a,0,5\n1,a,9,5\n1,a,9,5\n2,a,18,5\n0,a,0,5"))
                .extracting(Leg::speed)
                .containsExactly(9.0, 9.0);
    }

    @Test
    void aPointIsTwoColumnsUnlessTheTableHasOthers() throws IOException {
        assertThat(legs("time,geometry,id\n0,POINT (500 7),a\n1,POINT (510 7),a")
                        .get(0)
                        .to())
                .isEqualTo(new Position(510, 7, 0));
        assertThat(legs("time,geometry,id,x,y\n0,POINT (1 1),a,500,7\n1,POINT (1 1),a,510,7")
                        .get(0)
                        .to())
                .isEqualTo(new Position(510, 7, 0));
    }

    /** 9e-5 degrees of latitude are 10.00 m at 45 degrees. */
    @Test
    void aUnitMayHaveANumberAndTheRefusalAdvisesIt() throws IOException {
        String cams = "time,id,lat,lon,speed\n0,a,450600000,76600000,500\n1,a,450600900,76600000,500";
        assertThatThrownBy(() -> legs(cams))
                .hasMessageContaining("(1e-7 deg)}' if it is 7.66, 45.06")
                .hasMessageNotContaining("metres");
        assertThatThrownBy(() -> legs(cams.replace("00000,7", "0000,7")
                        .replace("0900,", "090,")
                        .replace("76600000", "7660000")))
                .hasMessageContaining("(1e-6 deg)}' if it is 7.66, 45.06");
        columns = Map.of("lat", "(1e-7 deg)", "lon", "(1e-7 deg)", "speed", "(0.02 m/s)");
        Leg leg = legs(cams).get(0);
        assertThat(new double[] {leg.to().y(), leg.speed()}).containsExactly(new double[] {10, 10}, within(0.01));
    }

    @Test
    void aUnitThatWasGuessedWronglyIsPointedOut() throws IOException {
        String knots = log("speed", "19.44", t -> place(t) + "19.44");
        assertThatThrownBy(() -> legs(knots)).hasMessageContaining("as if those were in knots");
        speedUnit = Optional.of(0.44704);
        legs(knots);
        assertThat(warnings).singleElement().asString().contains("in knots");
    }

    @Test
    void aRefusalNamesTheRowsThatWereLeftOut() {
        assertThatThrownBy(() -> legs("time,id,x,y,type\n0,a,0,0,pedestrian\n1,a,1,0,pedestrian\n1,b,,,car"))
                .hasMessageContainingAll("left out: 'pedestrian'", "trace:4: a position that is no place");
        assertThatThrownBy(() -> legs("time,id,x,y\n0,1,0,5\n1,2,9,5")).hasMessageContaining("network.columns.id");
        assertThatThrownBy(() -> legs("id;x;y;time\n1;0;5;0;9;5;1"))
                .hasMessageContaining("one row for each")
                .hasMessageNotContaining("decimal");
    }
}
