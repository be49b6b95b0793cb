package org.v2vfade.sim.environment;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleSupplier;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.locationtech.jts.geom.LineSegment;

class WallGridTest {
    /** Whole multiples of 25 m lie on the cells' edges, and make many lines touch a wall or run along one. */
    @ParameterizedTest
    @CsvSource({"25, 20, 0", "0.001, 3000000, 0", "25, 400, 5e6", "0.001, 600000, -5e6"})
    void aLineCrossesAWallExactlyWhenJtsSaysSo(double unit, int places, double origin) {
        Random random = new Random(1);
        DoubleSupplier place = () -> origin + unit * (random.nextInt(places) - places / 2);
        DoubleSupplier offset =
                () -> unit * Math.rint((random.nextDouble() - 0.5) * (random.nextInt(200) == 0 ? 3000 : 80) / unit);
        Supplier<double[]> wall = () -> {
            double x = place.getAsDouble();
            double y = place.getAsDouble();
            return new double[] {x, y, x + offset.getAsDouble(), y + offset.getAsDouble()};
        };
        List<double[]> walls =
                Stream.generate(wall).limit(unit * places < 1000 ? 25 : 300).toList();
        WallGrid grid = new WallGrid(walls);
        int crossed = 0;
        for (int i = 0; i < 10_000; i++) {
            double[] line = i % 4 == 0
                    ? wall.get()
                    : DoubleStream.generate(place).limit(4).toArray();
            boolean expected = walls.stream()
                    .anyMatch(other -> new LineSegment(line[0], line[1], line[2], line[3])
                                    .intersection(new LineSegment(other[0], other[1], other[2], other[3]))
                            != null);
            assertThat(grid.crosses(line[0], line[1], line[2], line[3]))
                    .as(Arrays.toString(line))
                    .isEqualTo(expected);
            crossed += expected ? 1 : 0;
        }
        assertThat(crossed).isBetween(1000, 9000);
    }
}
