package org.v2vfade.sim.environment;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.locationtech.jts.algorithm.CGAlgorithmsDD;

/**
 * Walls in square cells, so that a line meets only those along it, the nearest to its start first. The grid wraps
 * around, and so a stray building far away costs nothing. Touching a wall counts as crossing it. Immutable.
 */
final class WallGrid {
    private static final int MAX_SIDE = 1024;

    /** A wall whose box covers more cells is held against every line. */
    private static final int MAX_CELLS = 256;

    /** In cells; far more than rounding can move a line. */
    private static final double SLACK = 1e-4;

    private final double cellsPerMetre;
    private final int side;

    /** Each holds x1, y1, x2 and y2 of its walls in turn. */
    private final double[][] cells;

    private final double[] longWalls;
    private final double[] allWalls;

    WallGrid(List<double[]> walls) {
        double median = walls.stream()
                .mapToDouble(wall -> Math.hypot(wall[2] - wall[0], wall[3] - wall[1]))
                .sorted()
                .toArray()[walls.size() / 2];
        cellsPerMetre = 1 / Math.max(25, Math.min(200, median / 2));
        side = Math.min(MAX_SIDE, Integer.highestOneBit((int) (4 * Math.sqrt(walls.size()))));
        Map<Integer, List<double[]>> byCell = new HashMap<>();
        List<double[]> tooLong = new ArrayList<>();
        for (double[] wall : walls) {
            long left = cell(Math.min(wall[0], wall[2]) * cellsPerMetre - SLACK);
            long right = cell(Math.max(wall[0], wall[2]) * cellsPerMetre + SLACK);
            long bottom = cell(Math.min(wall[1], wall[3]) * cellsPerMetre - SLACK);
            long top = cell(Math.max(wall[1], wall[3]) * cellsPerMetre + SLACK);
            if (((double) right - left + 1) * ((double) top - bottom + 1) > MAX_CELLS) {
                tooLong.add(wall);
                continue;
            }
            for (long x = left; x <= right; x++) {
                for (long y = bottom; y <= top; y++) {
                    byCell.computeIfAbsent(index(x, y), unused -> new ArrayList<>())
                            .add(wall);
                }
            }
        }
        cells = new double[side * side][];
        Arrays.fill(cells, new double[0]);
        byCell.forEach((index, some) -> cells[index] = join(some));
        longWalls = join(tooLong);
        allWalls = join(walls);
    }

    private static double[] join(List<double[]> walls) {
        return walls.stream().flatMapToDouble(DoubleStream::of).toArray();
    }

    private static long cell(double place) {
        return (long) Math.floor(place);
    }

    private int index(long x, long y) {
        return ((int) x & (side - 1)) * side + ((int) y & (side - 1));
    }

    /** Walks along the axis on which the line goes further, and looks at the cells that it passes on the other. */
    boolean crosses(double x1, double y1, double x2, double y2) {
        boolean alongX = Math.abs(x2 - x1) >= Math.abs(y2 - y1);
        double start = (alongX ? x1 : y1) * cellsPerMetre;
        double end = (alongX ? x2 : y2) * cellsPerMetre;
        if (!(Math.abs(end - start) < allWalls.length)) {
            return crosses(allWalls, x1, y1, x2, y2);
        }
        double across = (alongX ? y1 : x1) * cellsPerMetre;
        double slope = start == end ? 0 : ((alongX ? y2 : x2) * cellsPerMetre - across) / (end - start);
        int step = end < start ? -1 : 1;
        long past = cell(end) + step;
        double before = across;
        for (long major = cell(start); major != past; major += step) {
            double after =
                    across + slope * ((major + step == past ? end : step > 0 ? major + 1.0 : (double) major) - start);
            long last = cell(before > after ? before : after);
            for (long minor = cell(before > after ? after : before); minor <= last; minor++) {
                if (crosses(cells[alongX ? index(major, minor) : index(minor, major)], x1, y1, x2, y2)) {
                    return true;
                }
            }
            before = after;
        }
        return crosses(longWalls, x1, y1, x2, y2);
    }

    private static boolean crosses(double[] walls, double x1, double y1, double x2, double y2) {
        for (int i = 0; i < walls.length; i += 4) {
            double x3 = walls[i];
            double y3 = walls[i + 1];
            double x4 = walls[i + 2];
            double y4 = walls[i + 3];
            if (side(x1, y1, x2, y2, x3, y3) * side(x1, y1, x2, y2, x4, y4) <= 0
                    && side(x3, y3, x4, y4, x1, y1) * side(x3, y3, x4, y4, x2, y2) <= 0
                    && overlap(x1, x2, x3, x4)
                    && overlap(y1, y2, y3, y4)) {
                return true;
            }
        }
        return false;
    }

    /** Which side of a line a point is on, or 0. Where rounding could decide that, JTS works it out in more digits. */
    private static int side(double x1, double y1, double x2, double y2, double x, double y) {
        double left = (x2 - x1) * (y - y1);
        double right = (y2 - y1) * (x - x1);
        double area = left - right;
        return Math.abs(area) > 1e-12 * (Math.abs(left) + Math.abs(right))
                ? (int) (Double.doubleToRawLongBits(area) >> 63) | 1
                : CGAlgorithmsDD.orientationIndex(x1, y1, x2, y2, x, y);
    }

    private static boolean overlap(double a, double b, double c, double d) {
        return Math.max(a, b) >= Math.min(c, d) && Math.max(c, d) >= Math.min(a, b);
    }
}
