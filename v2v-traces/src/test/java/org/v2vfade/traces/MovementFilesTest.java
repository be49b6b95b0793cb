package org.v2vfade.traces;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.v2vfade.sim.environment.Buildings;
import org.v2vfade.sim.mobility.Leg;
import org.v2vfade.sim.mobility.Position;
import org.v2vfade.sim.mobility.Projection;
import org.v2vfade.sim.mobility.VehicleId;

/**
 * ns-2's and BonnMotion's files, and SUMO's polygons. At 60 degrees north, a degree is 55,800 m east and 111,412 m
 * north.
 */
class MovementFilesTest extends TraceFixture {
    private static final String DEGREES = """
            $node_(0) set X_ 10
            $node_(0) set Y_ 60
            $ns_ at 0 "$node_(0) setdest 10.0001 60 5.58"
            $ns_ at 1 "$node_(0) setdest 10.0001 60.0001 11.15"
            """;

    @Test
    void anNs2FileInDegreesIsRefusedUntilTheScenarioSaysSo() throws IOException {
        assertThatThrownBy(() -> read(DEGREES)).hasMessageContaining("network.coordinates to degrees");
        assertThatThrownBy(() -> read(DEGREES + "$node_(1) set X_ 12\n$node_(1) set Y_ 60"))
                .hasMessageContaining("hardly move");
        assertThatThrownBy(() -> read(DEGREES.substring(0, DEGREES.lastIndexOf("$ns_"))))
                .hasMessageContaining("within a metre");
        degrees = Optional.of(true);
        List<Leg> legs = legs(DEGREES);
        Position end = legs.get(legs.size() - 1).to();
        assertThat(new double[] {end.x(), end.y()}).containsExactly(new double[] {5.58, 11.1412}, within(1e-4));
        degrees = Optional.of(false);
        assertThat(read(DEGREES).projection()).isEmpty();
    }

    @Test
    void ns2NodesMayHaveNames() throws IOException {
        activity = Optional.of(
                Files.writeString(
                        folder.resolve("activity"),
                        "$ns at 2 \"$g(Flow#1.0) start\"\n$ns at 5 \"$g(Flow#1.0) stop\"\n$ns at 1 \"$g(007) start\"\n$ns at 4 \"$g(7) stop\""));
        Trace trace = read(
                "$node(Flow#1.0) set X_ 1 # (a car)\n$node(Flow#1.0) set Y_ 2\n$node(7) set X_ 50\n$node(007) set Y_ 2");
        assertThat(Stream.of("Flow#1.0", "7", "8").map(VehicleId::of).map(trace::has))
                .containsExactly(true, true, false);
        assertThat(List.of(trace.startNanos(), trace.endNanos(), trace.usualEndNanos()))
                .containsExactly(1_000_000_000L, 5_000_000_000L, 5_000_000_000L);
        assertThatThrownBy(() -> read("$node_($i) set X_ 1"))
                .hasMessageContaining("trace:1: truncated, or not a command");
    }

    @Test
    void anNs2RunEndsWithTheLastMoveThatIsOrdered() throws IOException {
        String node = "$node_(0) set X_ 0\n$node_(0) set Y_ 20\n";
        assertThat(read(node + "$ns_ at 2 \"$node_(0) setdest 30 20 10\"").usualEndNanos())
                .isEqualTo(5_000_000_000L);
        assertThat(warnings).singleElement().asString().contains("no activity file");
        assertThat(read(node).usualEndNanos()).isEqualTo(Leg.FOREVER);
        assertThat(legs(node + "$ns_ at 2 \"$node_(0) set Z_ 7\"").get(1).from())
                .isEqualTo(new Position(0, 20, 7));
        assertThatThrownBy(() -> read(node + "$ns_ at 2 \"$node_(0) setdest 30 20 -1\""))
                .hasMessageContaining("trace:3: the speed must not be negative");
    }

    @Test
    void bonnMotionHasALineForEachNodeInTwoOrThreeDimensions() throws IOException {
        String flat = "# seed 1\n0.0 0 0 3 30 0 5 30 0\n\n0 0 50 4.0 40 50\n";
        assertThat(legs(flat))
                .extracting(
                        leg -> leg.vehicle().name(),
                        leg -> leg.startNanos() / 1e9,
                        leg -> leg.to().x(),
                        Leg::speed)
                .containsExactly(
                        tuple("0", 0.0, 30.0, 10.0),
                        tuple("1", 0.0, 40.0, 10.0),
                        tuple("0", 3.0, 30.0, 0.0),
                        tuple("1", 4.0, 40.0, 0.0),
                        tuple("0", 5.0, 30.0, 0.0));
        assertThat(read(flat).usualEndNanos()).isEqualTo(5_000_000_000L);
        assertThat(Stream.of("1", "2").map(VehicleId::of).map(read(flat)::has)).containsExactly(true, false);
        assertThat(legs("0 0 0 0 1 10 0 0 2 20 0 5").get(1).to()).isEqualTo(new Position(20, 0, 5));
        assertThatThrownBy(() -> read("0 0 0 3 30 0\n0 0 50 3 30"))
                .hasMessageContainingAll("trace:2:", "network.columns");
        assertThatThrownBy(() -> read("0 10 60 1 10.0001 60")).hasMessageContaining("network.coordinates");
        assertThatThrownBy(() -> read("2 0 0 3 30 0")).hasMessageContaining("network.columns");
        name = "late.movements";
        assertThat(legs("2 0 0 3 30 0")).extracting(Leg::speed).containsExactly(0.0, 30.0, 0.0);
        degrees = Optional.of(true);
        assertThat(legs("0 10 60 1 10.0001 60.0001").get(0).speed()).isCloseTo(Math.hypot(5.58, 11.1412), within(1e-4));
    }

    private Buildings polygons(Optional<Projection> projection, String... attributes) throws IOException {
        String polys =
                Stream.of(attributes).map(text -> "<poly " + text + "/>\n").collect(Collectors.joining());
        return PolygonFile.read(
                Files.writeString(folder.resolve("poly"), "<additional>\n" + polys + "</additional>"),
                projection,
                warnings::add);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            type='building.yes' fill='0' shape='0,0 9,0 9,9' | 1
            type='building.rooftop_bar' shape='0,0 9,0 9,9'  | 1
            fill='true' shape='0,0,3 9,0,3 9,9,3'            | 1
            shape='0,0 9,0 9,9 0,0'                          | 1
            shape='0,0 9,0 9,9'                              | 0
            fill='0' shape='0,0 9,0 9,9 0,0'                 | 0
            type='building.roof' fill='1' shape='0,0 9,0 9,9' | 0
            type='building.carport' shape='0,0 9,0 9,9'      | 0
            """)
    void onlyWallsAreWalls(String attributes, int walls) throws IOException {
        assertThat(polygons(Optional.empty(), attributes, "type='landuse' shape='x'")
                        .outlines())
                .hasSize(walls);
        assertThat(warnings).hasSize(1 - walls);
    }

    @Test
    void polygonsAndTheTraceShareTheirCoordinates() throws IOException {
        Optional<Projection> plane =
                read("time,id,lon,lat\n0,a,10,60\n1,a,10,60").projection();
        String inDegrees = "type='building' shape='10,60 10.001,60 10,60.001'";
        assertThat(polygons(plane, inDegrees).outlines().get(0).get(1).x()).isCloseTo(55.8, within(1e-3));
        assertThat(warnings).isEmpty();
        assertThatThrownBy(() -> polygons(plane, "type='building' shape='0,0 9,0 9,9'"))
                .hasMessageContaining("poly:2: the polygon is in metres");
        assertThatThrownBy(() -> polygons(Optional.empty(), inDegrees + " geo='1'"))
                .hasMessageContaining("poly:2: the polygon is in longitude");
        assertThatThrownBy(() -> polygons(Optional.empty(), "type='water'"))
                .hasMessageContaining("the types are ['water']");
        assertThatThrownBy(() -> polygons(Optional.empty(), "shape='0,0 1;2'")).hasMessageContaining("not '1;2'");
        polygons(Optional.empty(), inDegrees);
        assertThat(warnings).singleElement().asString().contains("if they are in degrees");
    }

    @Test
    void inDegreesAJumpOfOneCoordinateKeepsTheOther() throws IOException {
        degrees = Optional.of(true);
        String jump =
                "$node_(0) set X_ 10\n$node_(0) set Y_ 60\n$ns_ at 1 \"$node_(0) set Y_ 60.0001\"\n$ns_ at 2 \"$node_(0) set Z_ 5\"";
        Position end = legs(jump).get(2).from();
        assertThat(new double[] {end.x(), end.y(), end.z()})
                .containsExactly(new double[] {0, 11.1412, 5}, within(1e-4));
        assertThat(List.of(read(jump), read("0 10 60 1 10 60")))
                .allMatch(trace -> trace.projection().isPresent() && trace.abrupt() && trace.vehicles() == 1);
    }

    /** A node that waits for minutes between short trips is no sign of degrees. */
    @Test
    void aSmallFieldInMetresIsNotTakenForDegrees() throws IOException {
        assertThat(
                        legs(
                                "$node_(0) set X_ 10\n$node_(0) set Y_ 20\n$ns_ at 900 \"$node_(0) setdest 12 20 20\"\n$ns_ at 9000 \"$node_(0) setdest 10 20 20\""))
                .hasSize(5);
    }

    @Test
    void aTableWithNoHeaderIsNotTakenForBonnMotion() {
        assertThat(List.of("0 1 0 0 10 90\n1 1 10 0 10 90", "0 1 0\n0 2 5", "0 a 0 0 10 90"))
                .allSatisfy(table ->
                        assertThatThrownBy(() -> read(table)).hasMessageContaining("not a trace that can be read"));
        assertThatThrownBy(() -> read("0 0 0 3 30 0 2 9 9")).hasMessageContaining("times that rise");
    }

    @Test
    void aKeyThatDoesNotSuitTheFormatIsRefused() {
        speedUnit = Optional.of(1.0);
        assertThatThrownBy(() -> read("0 0 0 3 30 0")).hasMessageContaining("speed-unit");
        activity = Optional.of(folder);
        assertThatThrownBy(() -> read("time,id,x,y\n0,a,0,0")).hasMessageContaining("only for an ns-2 file");
    }
}
