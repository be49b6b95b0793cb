package org.v2vfade.mosaic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.v2vfade.api.Endpoint;
import org.v2vfade.api.Query;

class TrackTest {
    /** The vectors that the C fleet is held to as well. */
    @TestFactory
    Stream<DynamicTest> followsTheSharedVectors() throws IOException {
        String[] cases = Files.readString(
                        Path.of(System.getProperty("v2vfade.root"), "integrations/native/checks/steps.txt"))
                .split("(?m)^case ");
        assertThat(cases).hasSizeGreaterThan(1);
        return Stream.of(cases)
                .skip(1)
                .map(text -> text.strip().lines().toList())
                .map(rows -> DynamicTest.dynamicTest(rows.get(0), () -> play(rows.subList(1, rows.size()))));
    }

    private static void play(List<String> rows) {
        Track track = null;
        for (String row : rows) {
            double[] v = Stream.of(row.split(" "))
                    .skip(1)
                    .mapToDouble(Double::parseDouble)
                    .toArray();
            long nanos = Math.round(v[0] * 1e9);
            if (row.startsWith("find")) {
                Endpoint end = new Query().transmitter();
                track.describe(nanos, end);
                assertThat(new double[] {end.x(), end.y(), end.vx(), end.vy(), end.travelledMetres()})
                        .as(row)
                        .containsExactly(Arrays.copyOfRange(v, 1, 6), within(1e-9));
            } else if (track == null) {
                track = new Track(1, nanos, new Vector3D(v[1], v[2], 0), new Vector3D(v[3], v[4], 0));
            } else {
                track.step(nanos, new Vector3D(v[1], v[2], 0), new Vector3D(v[3], v[4], 0));
            }
        }
    }
}
