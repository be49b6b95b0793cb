package org.v2vfade.traces;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.v2vfade.sim.input.BadInputException;
import org.v2vfade.sim.mobility.Leg;
import org.v2vfade.sim.mobility.Position;

/**
 * Tables as data sets publish them. Each holds one car that goes from (100, 50) to (110, 50) in the second after 2 s,
 * at 11 m/s if it says.
 */
class ColumnsTest extends TraceFixture {
    private void assertTheCar(String table, double speed) throws IOException {
        assertThat(legs(table.replace(" / ", "\n")))
                .singleElement()
                .satisfies(leg -> assertThat(new double[] {
                            leg.startNanos() / 1e9,
                            leg.seconds(),
                            leg.from().x(),
                            leg.to().x(),
                            leg.to().y(),
                            leg.speed()
                        })
                        .containsExactly(new double[] {2, 1, 100, 110, 50, speed}, within(1e-3)));
    }

    private void choose(String choices) {
        columns = Stream.of(choices.split(";"))
                .map(pair -> pair.split("="))
                .collect(Collectors.toMap(pair -> pair[0], pair -> pair[1], (a, b) -> a, LinkedHashMap::new));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "agent_id,time,x,y / a,2,100,50 / a,3,110,50",
                "VehID,SimTime,PosX,PosY / a,2,100,50 / a,3,110,50",
                "track_id,frame_id,timestamp_ms,x,y,vx,vy / a,7,2000,100,50,8.8,6.6 / a,8,3000,110,50,11,0",
                "trackId,t_ns,xCenter,yCenter,xVelocity (km/h),yVelocity (km/h) / a,2e9,100,50,39.6,0 / a,3e9,110,50,0,39.6",
                "id,time,x (ft),y [feet],speed (ft/s) / a,2,328.084,164.042,36.0892 / a,3,360.892,164.042,36.0892",
                "id,time in min,x_km,y_cm,speed_ms / a,0.033333333333,0.1,5000,11 / a,0.05,0.11,5000,11",
                "id,time_us,easting_mm,northing_mi,velocity_knots / a,2e6,1e5,0.03106856,21.3823 / a,3e6,110000,0.03106856,21.3823",
                "time,id,x,y,Speed / [ms],-,(km),km,mph / 2000,a,0.1,0.05,24.6063 / 3000,a,0.11,0.05,24.6063",
                "time,id,track_id,x,x_ft,y,x_velocity / 2,a,p,100,0,50,0 / 3,a,q,110,0,50,0",
                "time;id;x;y;type / 1;;;; / 2;a;100;50;container / 2;p;0;0;pedestrian / 3;a;110;50;container / 3;p;0;0;DEFAULT_PEDTYPE",
                "timestep_time;person_id;person_x;person_y;person_tag / 2;p;0;0;person / 2;a;100;50;vehicle / 3;p;0;0;container / 3;a;110;50;vehicle",
                "time,id,x,y / 1,a,, / 2,a,100,50 / 3,a,110,50 / 4,a,NaN,NaN",
                "time;id;x;y / 1970-01-01T01:00:02,0+01:00;a;100,0;50 / 1970-01-01 00:00:03.000 UTC;a;110,0;50",
                "id,time,x_ft,x_m,y / a,2,0,100,50 / a,3,0,110,50",
                "id,time,x_m,x,y,v (furlongs) / a,2,0,100,50,1 / a,3,0,110,50,1",
                "id,time,x_pos,x_m,y / a,2,0,100,50 / a,3,0,110,50",
                "timestep_time;vehicle_id;vehicle_x;vehicle_y;person_type / 2;a;100;50;DEFAULT_PEDTYPE / 3;a;110;50;",
                "date,id,x,y / 1969/12/31 23:00:02-01,a,100,50 / 19700101T000003Z,a,110,50"
            })
    void plainNamesAndUnitsAreRead(String table) throws IOException {
        assertTheCar(table, table.matches("(?i).*(speed|vx|yVelocity|knots).*") ? 11 : 10);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            id=Car;time=clock (ms);x=East (ft);y=North_km | Car,Clock,East,North_km / a,2000,328.084,0.05 / a,3000,360.892,0.05
            time=frame (25 Hz);speed=none              | frame,id,x,y,speed / 50,a,100,50,99 / 75,a,110,50,99
            time=tick (40 ms);x=X [m]                  | tick,id,x,X [m],y / 50,a,0,100,50 / 75,a,0,110,50
            time=x;x=east                              | x,id,east,y / 2,a,100,50 / 3,a,110,50
            time=wall_clock_ms                         | wall_clock_ms,id,x,y / 2000,a,100,50 / 3000,a,110,50
            time=(ms)                                  | time,id,x,y / 2000,a,100,50 / 3000,a,110,50
            time=2;id=1;x=4;y=3                        | # by a logger, 2 of 3 / a 2 50 100 / a 3 50 110
            time=1;id=2;x=3 (km);y=4 (m)               | 2,0;a;0,1;50 / 3,0;a;0,11;50
            time=1;id=2;x=3;y=4                        | when,who,e,n / ms,,km,m / 2000,a,0.1,50 / 3000,a,0.11,50
            time=1;id=2;x=3;y=4                        | when (ms),who,e,n / 2000,a,100,50 / 3000,a,110,50
            x=x (m)                                    | time,id,x,y / s,,yd,m / 2,a,100,50 / 3,a,110,50
            """)
    void theScenarioSaysWhichColumnIsWhich(String choices, String table) throws IOException {
        choose(choices);
        assertTheCar(table, 10);
        assertThat(warnings).noneMatch(warning -> warning.contains("is not used"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            z=none                  | A title / Car,Clock,x,y / a,2,1,1       | trace:2: found no column for time; say which is which with network.columns
            z=none                  | 2 a 100 50 10 90 / 3 a 110 50 10 90     | not a trace that can be read
            speed=tempo             | time,id,x,y / 2,a,1,1                   | network.columns.speed names 'tempo', but there is no such column
            x=3;y=3                 | time,id,x,y / 2,a,1,1                   | uses the column '3' twice
            x=x;lon=y               | time,id,x,y / 2,a,1,1                   | gives x twice
            time=1;id=2;x=3;y=9     | 2,a,1,1                                 | network.columns.y names '9', but there is no such column
            time=1;id=2;x=3;y=4     | 2,a,oops,1 / 3,a,1,1                    | trace:1: x must be a number
            time=1;id=2;x=3 (yd);y=4 | 2,a,1,1                                | the column 3 has a unit that is not known for x, 'yd'
            z=none                  | time,id,x (km),y / s,,m,m / 2,a,1,1     | not known for x, 'km or m'
            z=none                  | time,id,x,y / soon,a,1,there            | trace:2: a time is seconds
            z=none                  | time,agent_id,track_id,x,y / 2,a,a,1,1  | choose one with network.columns.id
            z=none                  | time,id,x,y / 1714550400000,a,1,1       | as in 'time: (ms)'
            z=none                  | time,id,x,y / 2024-02-30T08:00:00,a,1,1 | trace:2: a time is seconds
            z=none                  | time,id,x,y / 2,a,1,1 / 3,a             | trace:3: x is missing
            z=none                  | date,time,id,x,y / 1.5.24,23:59:59,a,1,1 / 2.5.24,0:00:00,a,1,1 | trace:3: the date changes
            z=none                  | <fcd-export/>                           | columns, which are only for a table
            """)
    void whatIsNotSureIsRefused(String choices, String table, String message) {
        choose(choices);
        assertThatThrownBy(() -> legs(table.replace(" / ", "\n")))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(message);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            time,id,x,y,wheel speed / 2,a,100,50,1 / 3,a,110,50,1          | the column 'wheel speed' is not used
            time,id,x,y / 0,a,100,50 / 100,a,110,50                        | about 100 s apart; if the times are not seconds
            time,id,x,y,class / 2,a,0,5, / 3,a,9,5, / 3,p,9,5,Pedestrian   | left out: 'Pedestrian'
            time,id,x,y / 1,a,, / 2,a,100,50 / 3,a,110,50                  | trace:2: a position that is no place
            """)
    void whatIsLeftOutOrInDoubtIsSaid(String table, String warning) throws IOException {
        read(table.replace(" / ", "\n"));
        assertThat(warnings).singleElement().asString().contains(warning);
    }

    /** 2024-05-01 is 19,844 days after 1970 began. */
    @Test
    void aDateColumnCarriesALogOverMidnight() throws IOException {
        assertThat(legs("date,time,id,x,y\n2024-04-30,23:59:59.25,a,0,9\n2024-05-01,00:00:00,a,9,9"))
                .extracting(Leg::startNanos, Leg::endNanos)
                .containsExactly(tuple(19_844 * 86_400_000_000_000L - 750_000_000, 19_844 * 86_400_000_000_000L));
    }

    @Test
    void anglesAndHeightsHaveUnitsAndDegreesGoByNameOrUnit() throws IOException {
        Leg leg = legs("t,id,x,y,alt (ft),bearing_rad\n0,a,0,9,100,1\n1,a,9,9,100,1")
                .get(0);
        assertThat(new double[] {leg.to().z(), leg.heading()}).containsExactly(new double[] {30.48, 1}, within(1e-12));
        String rows = "\n0,a,10,60\n1,a,10.0001,60";
        assertThat(legs("t,id,x (°),y (°)" + rows).get(0).speed()).isCloseTo(5.58, within(1e-3));
        choose("lon=e;lat=n");
        assertThat(legs("t,id,e,n" + rows).get(0).speed()).isCloseTo(5.58, within(1e-3));
    }

    @Test
    void aPointBeforeThreeDigitsIsADecimalPointUnlessTheFileShowsOtherwise() throws IOException {
        assertTheCar("time,id,x,y / 2.000,a,100.000,50.000 / 3.000,a,110.000,50.000", 10);
    }

    @Test
    void aColumnThatTheScenarioHasTakenIsNotRecognisedAsAnother() throws IOException {
        choose("x=z");
        assertThat(legs("time,id,z,y\n0,a,100,50\n1,a,110,50").get(0).to()).isEqualTo(new Position(110, 50, 0));
    }
}
