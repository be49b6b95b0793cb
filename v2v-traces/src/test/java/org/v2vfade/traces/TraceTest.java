package org.v2vfade.traces;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.v2vfade.sim.input.BadInputException;
import org.v2vfade.sim.mobility.Leg;
import org.v2vfade.sim.mobility.Position;

class TraceTest extends TraceFixture {
    private static final String TABLE = "time,id,x,y\n0,a,1000.5,0\n0,b,0,2.25\n0.5,a,1010.5,0\n0.5,b,0,7.25\n";
    private static final String NODE = "$node_(0) set X_ 10\n$node_(0) set Y_ 20\n";

    @Test
    void clockTimesCountDaysHoursAndMinutes() throws IOException {
        maxGap = Optional.of(86_400_000_000_000L);
        assertThat(legs(fcd("00:01:05.5 x='0' y='0'", "24:00:00 x='9' y='0'", "1:00:00:01 x='9' y='0'")))
                .extracting(leg -> leg.startNanos() / 1e9 + " to " + leg.endNanos() / 1e9)
                .containsExactly("65.5 to 86400.0", "86400.0 to 86401.0");
    }

    @Test
    void aLaneJumpAddsNoDistanceTravelled() throws IOException {
        assertThat(legs(fcd("0 x='0' y='0' speed='10'", "0.1 x='1' y='3.2' speed='10'", "0.2 x='2' y='3.2' speed='10'"))
                        .get(1)
                        .finalMetres())
                .isEqualTo(2);
    }

    @Test
    void aTeleportIsAnAbsence() throws IOException {
        assertThat(legs(fcd(
                        "0 x='0' y='0' speed='9'",
                        "1 x='9' y='0' speed='9'",
                        "2 x='900' y='0' speed='9'",
                        "3 x='909' y='0' speed='9'")))
                .hasSize(2);
        assertThat(warnings).singleElement().asString().contains("trace:4", "jumps");
    }

    @Test
    void elevationCountsAndPersonsAndContainersDoNot() throws IOException {
        String rider = "><person id='p' x='1' y='1'/></vehicle><container id='c' x='2' y='2'";
        Trace trace = read(fcd("0 x='0' y='0' z='1'" + rider, "1 x='3' y='0' z='5'" + rider)
                .getBytes(StandardCharsets.UTF_8));
        assertThat(trace.vehicles()).isEqualTo(1);
        assertThat(trace.open(0).next().speed()).isEqualTo(5);
    }

    /** On WGS 84 at 60 degrees north, a degree is 55,800 m east and 111,412 m north. */
    @Test
    void degreesAreProjectedWhenTheHeaderOrTheScenarioSaysSo() throws IOException {
        String bare = fcd("0 x='10' y='60' speed='12'", "1 x='10.0001' y='60.0001' speed='12'");
        Position to =
                legs("<!-- <fcd-output.geo value=\"true\"/> -->" + bare).get(0).to();
        assertThat(new double[] {to.x(), to.y()}).containsExactly(new double[] {5.5800, 11.1412}, within(1e-4));
        assertThatThrownBy(() -> legs(bare)).hasMessageContaining("network.coordinates");
        assertThatThrownBy(() -> legs(bare.replace("speed", "other"))).hasMessageContaining("network.coordinates");
        assertThat(legs("time;id;lon;lat\n0;a;10;60\n1;a;10,0001;60,0001")
                        .get(0)
                        .to())
                .isEqualTo(to);
        degrees = Optional.of(true);
        assertThat(legs(bare).get(0).to()).isEqualTo(to);
    }

    @Test
    void kilometresAnHourAreNoticedAndCanBeSettled() throws IOException {
        String table = "time,id,x,y,speed\n0,a,500,0,36\n1,a,510,0,36";
        assertThatThrownBy(() -> legs(table)).hasMessageContainingAll("as if those were in km/h", "network.speed-unit");
        assertThat(legs(table.replace("speed", "Speed (km/h)")).get(0).speed()).isCloseTo(10, within(1e-12));
        speedUnit = Optional.of(1 / 3.6);
        assertThat(legs(table).get(0).speed()).isCloseTo(10, within(1e-12));
    }

    static Stream<Arguments> savedForms() {
        String semicolons = TABLE.replace(',', ';').replace('.', ',');
        return Stream.concat(
                Stream.of(
                                "\ufeff" + TABLE,
                                TABLE.replace("\n", "\r\n"),
                                TABLE.replace("time,id,x,y", "Timestep Time,Vehicle Id,Vehicle X,Vehicle Y"),
                                TABLE.replace('\n', '\r'),
                                TABLE.replace("time,id,x,y", "Time [s], Vehicle ID ,X (m),y_m"),
                                semicolons,
                                semicolons.replace("1000,", "1.000,").replace("1010,", "1\u00a0010,"),
                                "sep=;\n" + semicolons,
                                TABLE.replace(',', '\t'),
                                "Run \"3, Tuesday\n,,,\n" + TABLE.replace("\n", "\n,,,\n\n"),
                                TABLE.replace("1000.5", "\"1,000.5\""),
                                TABLE.replace(",", "  "),
                                TABLE.replace("0.5,a", "00:00.5,a").replace("0.5,b", "0:00:00.5,b"),
                                "y,x,id,time\n0,1010.5,a,0.5\n0,1000.5,a,0\n2.25,0,b,0\n7.25,0,b,0.5")
                        .map(text -> Arguments.of(text, "UTF-8")),
                Stream.of("UTF-16", "x-UTF-16LE-BOM", "X-UTF-32LE-BOM", "windows-1252")
                        .map(charset -> Arguments.of("Straße\n" + TABLE, charset)));
    }

    @ParameterizedTest(name = "{index}")
    @MethodSource("savedForms")
    void aTableAsPeopleSaveItGivesTheCleanLegs(String text, String charset) throws IOException {
        assertThat(legs(text.getBytes(charset)))
                .containsExactlyInAnyOrderElementsOf(legs(TABLE))
                .extracting(Leg::speed)
                .containsExactlyInAnyOrder(20.0, 10.0);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            time;id;x;y/0;a;1,234;0/1;a;1,244;0          | trace:2: the comma in '1,234' may mark decimals or thousands
            time;id;x;y/0;a;1,5;0/1;a;2.5;0              | trace:3: '2.5' has another decimal mark
            time,id,x,y/0,a,1,5,0,5                      | trace:2: the row has 6 cells
            time,id,x,y/0,a,1,2/1,a,2                    | trace:3: y is missing
            time,id,x,y/0,a,1,2/0,a,5,2                  | trace:3: vehicle 'a' appears twice
            time,id,x,X,y/0,a,1,1,2                      | trace:1: the columns 'x' and 'X'
            time,id,x (yd),y/0,a,1,2                     | trace:1: the column 'x (yd)' has a unit
            time,id,x,y/12:30,a,1,2                      | trace:2: a time is seconds
            time,id,x,y/0,a,NaN,2                        | trace:2: x is missing
            t,id,x,y/0,a,0,0/1,a,9,0/2,a,9,0/0,b,0,0/9,b,0,0 | trace:6: the rows of vehicle 'b' are all over 1.5 s apart
            time,id,x,y/0,a\33[0m,1,2                    | trace:2: the id 'a?[0m' holds a control character
            PAR1                                         | a Parquet file as CSV
            <routes></routes>                            | expected SUMO's <fcd-export>
            $node_(0) set X_ 1/$ns_ at 1 "$node_(0) setd | trace:2: truncated
            $ns_ at 1 {$node_(4) setdest 1 2 3}          | trace:1: node 4 is never placed
            """)
    void whatCannotBeReadForSureIsRefusedWithItsLine(String content, String message) {
        assertThatThrownBy(() -> legs(content.replace('/', '\n').replace("<\n", "</")))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void vehiclesOfAPlainTableNeedNotShareTheirInstants() throws IOException {
        String table =
                "time,id,x,y\n0,a,0,0\n0.3,b,0,0\n0.4,b,1,0\n1,a,9,0\n1.4,b,5,0\n2,a,18,0\n12,a,500,0\n13,a,509,0";
        assertThat(legs(table)).extracting(leg -> leg.startNanos() / 1e9).containsExactly(0.0, 0.3, 0.4, 1.0, 12.0);
        assertThat(warnings).singleElement().asString().contains("network.max-gap");
        maxGap = Optional.of(10_000_000_000L);
        assertThat(legs(table)).hasSize(6);
    }

    @Test
    void aMoveThatIsReplacedEndsWhereItHasGot() throws IOException {
        List<Leg> legs =
                legs("$ns_ at 3 \"$node_(0) setdest 30 60 5\";\r\n$ns_ at 1 \"$node_(0) setdest 110 20 10\" # first\r\n"
                        + NODE);
        assertThat(legs.get(1).to()).isEqualTo(new Position(30, 20, 0));
        assertThat(legs.get(2).endNanos()).isEqualTo(11_000_000_000L);
        assertThat(legs.get(3).travelledMetres()).isEqualTo(60);
    }

    @Test
    void aMoveToThePresentPositionAStopAndAJumpAddNoTravel() throws IOException {
        List<Leg> legs = legs(
                NODE
                        + "$ns_ at 1 \"$node_(0) setdest 10 20 14\"\n$ns_ at 2 \"$node_(0) setdest 99 20 0\"\n$ns_ at 3 \"$node_(0) setdest 900 20 1e9\"");
        assertThat(legs)
                .allMatch(leg -> leg.speed() == 0)
                .extracting(leg -> leg.from().x())
                .containsExactly(10.0, 10.0, 10.0, 900.0);
    }

    @Test
    void aCommentedOutNodeIsNoVehicle() throws IOException {
        assertThat(read((NODE + "# $node_(1) set X_ 5\n  #$node_(1) set Y_ 5\n$god_ set-dist 0 1 2\n")
                                .getBytes(StandardCharsets.UTF_8))
                        .vehicles())
                .isEqualTo(1);
    }

    @Test
    void anActivityFileCutsTheLegs() throws IOException {
        activity = Optional.of(Files.writeString(
                folder.resolve("activity"), "$ns_ at 4 \"$g(0) stop\"; # a\n$ns_ at 2 \"$g(0) start\""));
        assertThat(legs(NODE + "$ns_ at 0 \"$node_(0) setdest 110 20 10\""))
                .singleElement()
                .satisfies(leg -> assertThat(List.of(leg.from().x(), leg.to().x(), leg.travelledMetres()))
                        .containsExactly(30.0, 50.0, 20.0));
    }

    @Test
    void aNodeThatIsSwitchedOffIsAbsent() throws IOException {
        assertThat(legs(NODE + "$ns_ at 3 \"$node_(0) switch OFF\" ;# arrived"))
                .singleElement()
                .extracting(Leg::seconds)
                .isEqualTo(3.0);
    }

    @Test
    void anExternalEntityIsNeverRead() throws IOException {
        Path secret = Files.writeString(folder.resolve("other.xml"), "<timestep time='hidden'/>");
        assertThatThrownBy(() -> legs("<!DOCTYPE fcd-export [<!ENTITY e SYSTEM '" + secret.toUri()
                        + "'>]><fcd-export>&e;</fcd-export>"))
                .hasMessageContaining("entity \"e\"")
                .hasMessageNotContaining("hidden");
        assertThat(legs("<!DOCTYPE fcd-export SYSTEM '"
                        + folder.resolve("absent.dtd").toUri() + "'>" + fcd("0 x='0' y='0'", "1 x='5' y='0'")))
                .hasSize(1);
    }
}
