package org.v2vfade.sim.mobility;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * Streets around square blocks, each filled by a building. Vehicles keep right. At a junction they go straight on half
 * the time and turn either way a quarter, as far as the town's edge allows.
 *
 * @param spacingMetres the distance between junctions
 */
public record Grid(int columns, int rows, double spacingMetres, double streetMetres, RoadTraffic traffic)
        implements Road {
    private static final double LANE_OFFSET_METRES = 2;

    // North, east, south and west: one more is a turn to the right.
    private static final int[] DX = {0, 1, 0, -1};
    private static final int[] DY = {1, 0, -1, 0};
    private static final int[] TURNS = {0, 0, 1, 3};

    /** The length of all streets together. */
    public static double lengthMetres(int columns, int rows, double spacingMetres) {
        return (columns * (rows + 1.0) + rows * (columns + 1.0)) * spacingMetres;
    }

    /** Each building's corners. */
    public List<List<Position>> buildings() {
        double side = spacingMetres - streetMetres;
        return IntStream.range(0, columns * rows)
                .mapToObj(block -> {
                    double x = Math.floorMod(block, columns) * spacingMetres + streetMetres / 2;
                    double y = Math.floorDiv(block, columns) * spacingMetres + streetMetres / 2;
                    return List.of(
                            new Position(x, y, 0),
                            new Position(x + side, y, 0),
                            new Position(x + side, y + side, 0),
                            new Position(x, y + side, 0));
                })
                .toList();
    }

    @Override
    public LegSource open(long seed) {
        return traffic.open(seed, Wanderer::new);
    }

    private final class Wanderer implements RoadTraffic.Driver {
        private final SplittableRandom random;
        private final Position start;
        private int column;
        private int row;
        private int direction;

        /** Starts anywhere on a street that leads from the junction (column, row). */
        Wanderer(SplittableRandom random) {
            this.random = random;
            do {
                column = pick(columns + 1);
                row = pick(rows + 1);
                direction = pick(4);
            } while (!leadsOn(direction));
            // Clear of the corners where turning lanes meet, so that no vehicle starts by backing up.
            double along = LANE_OFFSET_METRES + random.nextDouble() * (spacingMetres - 2 * LANE_OFFSET_METRES);
            start = corner(direction, direction).along(direction * Math.PI / 2, along);
        }

        private int pick(int choices) {
            return (int) (random.nextDouble() * choices);
        }

        private boolean leadsOn(int way) {
            return column + DX[way] >= 0 && column + DX[way] <= columns && row + DY[way] >= 0 && row + DY[way] <= rows;
        }

        /** Where the lane into this junction meets the lane out of it. */
        private Position corner(int in, int out) {
            return new Position(
                    column * spacingMetres + LANE_OFFSET_METRES * Integer.signum(DY[in] + DY[out]),
                    row * spacingMetres - LANE_OFFSET_METRES * Integer.signum(DX[in] + DX[out]),
                    0);
        }

        @Override
        public Position start() {
            return start;
        }

        @Override
        public void drive(Route route, double speed) {
            column += DX[direction];
            row += DY[direction];
            int in = direction;
            do {
                direction = (in + TURNS[pick(TURNS.length)]) % 4;
            } while (!leadsOn(direction));
            Position target = corner(in, direction);
            route.driveTo(target, route.arrivalNanos(target, speed));
        }
    }
}
