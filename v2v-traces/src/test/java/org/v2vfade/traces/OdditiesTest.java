package org.v2vfade.traces;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.v2vfade.sim.mobility.Leg;
import org.v2vfade.sim.mobility.LegSource;
import org.v2vfade.sim.mobility.Position;
import org.v2vfade.sim.mobility.Projection;
import org.v2vfade.sim.mobility.VehicleId;

/** What real loggers and simulators do to a trace. */
class OdditiesTest extends TraceFixture {
    private static String rows(String header, int count, IntFunction<String> row) {
        return IntStream.range(0, count).mapToObj(row).collect(Collectors.joining("\n", header + "\n", ""));
    }

    private static List<Double> starts(List<Leg> legs) {
        return legs.stream().map(leg -> leg.startNanos() / 1e9).toList();
    }

    @Test
    void missingTimestepsAreNotBridged() throws IOException {
        String[] steps = IntStream.of(0, 1, 10, 11)
                .mapToObj(t -> t + " x='" + 10 * t + "' y='5'")
                .toArray(String[]::new);
        for (String trace : List.of(
                fcd(steps),
                "timestep_time;vehicle_id;vehicle_x;vehicle_y\n0;a;0;5\n1;a;10;5\n10;a;100;5\n11;a;110;5")) {
            maxGap = Optional.empty();
            assertThat(starts(legs(trace))).containsExactly(0.0, 10.0);
            assertThat(warnings)
                    .singleElement()
                    .asString()
                    .contains("gap of over 1.5 s between its rows (1 in all). That takes out 82 %");
            maxGap = Optional.of(10_000_000_000L);
            assertThat(starts(legs(trace))).containsExactly(0.0, 1.0, 10.0);
            assertThat(warnings).isEmpty();
        }
    }

    @Test
    void theShareOfTimeThatGapsTakeOutIsSaid() throws IOException {
        legs("time,id,x,y\n0,a,0,5\n1,a,1,5\n2,a,2,5\n3,a,3,5\n5,a,5,5");
        assertThat(warnings).singleElement().asString().contains("(1 in all). That takes out 40 %");
    }

    @Test
    void aMissingHeightIsNotSeaLevel() throws IOException {
        assertThat(legs("time,id,x,y,z\n0,a,0,5,420\n1,a,9,5,").get(0).to().z()).isEqualTo(420);
        assertThat(warnings).singleElement().asString().contains("trace:3: a height is missing");
        assertThat(legs("time,id,x,y,z\n0,a,0,5,420\n0,b,0,9,\n1,a,9,5,421\n1,b,9,9,"))
                .extracting(leg -> leg.to().z())
                .containsExactly(421.0, 420.0);
        assertThat(warnings).singleElement().asString().contains("trace:3: a height is missing");
        legs("time,id,x,y,z\n0,a,0,5,0\n0,b,0,9,\n1,a,9,5,\n1,b,9,9,");
        assertThat(warnings).isEmpty();
    }

    @Test
    void aFixOfZeroIsAPlaceOnlyNearOthers() throws IOException {
        assertThat(legs("time,id,lon,lat\n0,a,0,0\n1,a,0,0\n2,a,10,60\n3,a,10.0001,60"))
                .singleElement()
                .satisfies(leg -> assertThat(leg.speed()).isCloseTo(5.58, within(1e-3)));
        assertThat(warnings).singleElement().asString().contains("trace:2: a position that is no place", "2 in all");
        assertThat(starts(legs("time,id,x,y\n0,a,0,0\n1,a,0,0\n2,a,0,5e6\n3,a,9,5e6")))
                .containsExactly(2.0);
        assertThat(legs("time,id,lon,lat\n0,a,0,0\n1,a,0.0001,0").get(0).speed())
                .isCloseTo(11.132, within(1e-3));
        assertThat(legs("time,id,x,y\n0,a,0,0\n1,a,0,0")).hasSize(1);
        assertThat(warnings).isEmpty();
    }

    /** Five degrees of latitude are 556 km, where the plane is short by 1 - cos 5 degrees. */
    @Test
    void aStrayFirstFixIsNoticed() throws IOException {
        legs("time,id,lon,lat\n0,a,10,45\n0,b,10,50\n1,a,10,45\n1,b,10,50");
        assertThat(warnings).singleElement().asString().contains("555 km", "0.4 %");
    }

    @Test
    void aHeldPositionIsNeitherAJumpNorAWrongUnit() throws IOException {
        List<Leg> legs = legs(rows("time,id,x,y,speed", 17, t -> t + ",a," + (1000 + t / 8 * 80) + ",5,10"));
        assertThat(legs).hasSize(16).last().extracting(Leg::finalMetres).isEqualTo(160.0);
        assertThat(warnings).singleElement().asString().contains("positions are held while a vehicle moves");
        assertThatThrownBy(() -> legs(rows("time,id,x,y,speed", 17, t -> t + ",a," + (1000 + t / 8 * 80) + ",5,36")))
                .hasMessageContaining("km/h");
        assertThatThrownBy(() -> legs(rows("time,id,x,y,speed", 300, t -> t + ",a,1000,5,10")))
                .hasMessageContaining("times their recorded speeds");
        assertThat(legs(rows("time,id,x,y", 551, i -> i / 50.0 + ",a," + (1000 + i / 50 * 40) + ",5")))
                .hasSize(550);
        assertThat(warnings).singleElement().asString().contains("the fading stands still");
    }

    /** With speeds of 9 and 11 m/s, 2 s allow 30 + 2 x (22 + 5) = 84 m. With none they allow 430 m. */
    @ParameterizedTest
    @CsvSource({"speed, 84, 3", "speed, 85, 2", "other, 430, 3", "other, 431, 2"})
    void aJumpIsWhatNoVehicleCouldDrive(String column, int metres, int legs) throws IOException {
        assertThat(legs("time,id,x,y,%s\n0,a,500,5,9\n2,a,518,5,9\n4,a,%d,5,11\n6,a,%d,5,11"
                        .formatted(column, 518 + metres, 540 + metres)))
                .hasSize(legs);
    }

    @Test
    void aParkedCarsJitterIsNoTravelButAnEmptySpeedColumnIsNoticed() throws IOException {
        assertThat(legs(rows("time,id,x,y,speed_ms", 9, i -> i / 10.0 + ",a," + (500 + i % 2 * 0.8) + ",5,0")))
                .allSatisfy(leg ->
                        assertThat(List.of(leg.finalMetres(), leg.heading())).containsExactly(0.0, Math.PI / 2));
        String unfilled = rows("time,id,x,y,speed", 9, t -> t + ",a," + (500 + 6 * t) + ",5,0");
        assertThat(legs(unfilled)).hasSize(8).allMatch(leg -> leg.speed() == 6);
        assertThat(warnings).singleElement().asString().contains("a recorded speed contradicts");
    }

    @ParameterizedTest
    @CsvSource({"22.37, mph", "32.81, ft/s", "5, 2.0 times"})
    void aWrongUnitOfSpeedIsGuessed(double speed, String guess) {
        assertThatThrownBy(() -> legs(rows("time,id,x,y,speed", 3, t -> t + ",a," + (500 + 10 * t) + ",5," + speed)))
                .hasMessageContaining(guess + (speed == 5 ? "" : ". Set"));
    }

    @Test
    void aVehicleThatIsNeverPresentIsNamed() throws IOException {
        Trace trace = read(fcd(
                "0 x='0' y='5'",
                "1",
                "2 x='9' y='5'/><vehicle id='mast' x='1' y='1'",
                "3 x='9' y='5'/><vehicle id='late' x='1' y='1'"));
        assertThat(warnings).last().asString().contains("never present: 'mast'. List");
        assertThat(Stream.of("a", "mast", "b").map(VehicleId::of).map(trace::has))
                .containsExactly(true, true, false);
        assertThat(List.of(trace.startNanos(), trace.endNanos(), (long) trace.vehicles()))
                .containsExactly(0L, 3_000_000_000L, 3L);
    }

    @Test
    void speedAndHeadingChangeEvenlyBetweenRecords() throws IOException {
        Leg leg = legs("time,id,x,y,speed,angle\n0,a,500,0,8,350\n1,a,500,10,12,10")
                .get(0);
        assertThat(leg.speedAt(250_000_000)).isEqualTo(9);
        assertThat(Math.toDegrees(leg.headingAt(250_000_000))).isCloseTo(-5, within(1e-9));
        assertThat(leg.between(500_000_000, 750_000_000).speedAt(625_000_000)).isEqualTo(10.5);
        Leg derived = legs("time,id,x,y\n0,a,500,0\n1,a,500,10\n2,a,520,10").get(1);
        assertThat(derived.speedAt(1_500_000_000)).isEqualTo(15);
        assertThat(Math.toDegrees(derived.headingAt(1_500_000_000))).isCloseTo(45, within(1e-9));
    }

    /** More legs than are kept in memory. The stray fix shows that a replication gets the repairs too. */
    @Test
    void aLongTraceIsStreamedAgainUnlessItHasChanged() throws IOException {
        Trace trace = read(rows("time,id,x,y", 60_010, t -> t + ",a," + (t == 0 ? "0,0" : t + ",5e6")));
        try (LegSource legs = trace.open(0)) {
            assertThat(legs.next().startNanos()).isEqualTo(1_000_000_000);
            assertThat(Stream.generate(legs::next).takeWhile(Objects::nonNull).count())
                    .isEqualTo(60_007);
        }
        Files.writeString(folder.resolve(name), "\n", StandardOpenOption.APPEND);
        assertThatThrownBy(() -> trace.open(0)).hasMessageContaining("changed during the run");
    }

    @Test
    void aTraceKnowsItsSpanItsSpeedsAndItsFormat() throws IOException {
        Trace trace = read("time,id,x,y\n5,a,500,0\n6,a,503,0\n7,a,510,0");
        assertThat(List.of(trace.startNanos(), trace.endNanos())).containsExactly(5_000_000_000L, 7_000_000_000L);
        assertThat(trace.slowestSpeed(Leg.FOREVER)).isEqualTo(3);
        assertThat(List.of(
                        trace.survey(0, 6_000_000_000L).vehicleSeconds(),
                        trace.survey(0, Leg.FOREVER).vehicleSeconds()))
                .containsExactly(1.0, 2.0);
        assertThat(trace.format()).isEqualTo("a table, in metres");
        assertThat(legs("time,id,x,y\n0,a,500,0\n2,a,520,0").get(0).speedAt(0)).isEqualTo(10);
    }

    /** The median gap of 1 s is rounded up by at most a 64th, so 1.5 s is driven through and 1.53 s is not. */
    @ParameterizedTest
    @CsvSource({"3.5, 3", "3.53, 2"})
    void theGapLimitIsOneAndAHalfTimesTheMedian(double last, int legs) throws IOException {
        assertThat(legs("time,id,x,y\n0,a,500,0\n1,a,503,0\n2,a,506,0\n" + last + ",a,509,0"))
                .hasSize(legs);
    }

    /** With no speeds, a position that has been held for 0.4 s may move 30 + 200 x 0.5 m in the next 0.1 s. */
    @ParameterizedTest
    @CsvSource({"130, 5", "131, 4"})
    void aHeldPositionMayCatchUp(int metres, int legs) throws IOException {
        assertThat(legs(rows("time,id,x,y", 6, i -> i / 10.0 + ",a," + (500 + i / 5 * metres) + ",5")))
                .hasSize(legs);
    }

    /**
     * A parallel bends north of the plane's east axis by x^2 tan(latitude) / 2N: 4.217 m after 5,580 m at 60 degrees.
     */
    @Test
    void theProjectionBendsAParallel() {
        assertThat(new Projection(new Position(10, 60, 0))
                        .project(new Position(10.1, 60, 0))
                        .y())
                .isCloseTo(4.217, within(1e-3));
    }

    @ParameterizedTest
    @CsvSource({"0.01, 9, true", "0.001, 9, true", "0.1, 9, false"})
    void slowMovesWithinOneUnitLookLikeDegrees(double step, double speed, boolean degreesSuspected) {
        assertThatThrownBy(() -> legs(rows("time,id,x,y,speed", 3, t -> t + ",a," + (10 + step * t) + ",50," + speed)))
                .hasMessageContaining(degreesSuspected ? "look like longitude" : "times their recorded speeds.");
    }

    @Test
    void commentsBetweenRowsAreSkippedButAnIdMayStartLikeOne() throws IOException {
        assertThat(legs("id,time,x,y\n#1,0,500,0\n# a note, with a comma\n#1,1,510,0"))
                .extracting(leg -> leg.vehicle().name())
                .containsExactly("#1");
    }
}
