package org.v2vfade.sim.environment;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.v2vfade.sim.mobility.Position;
import org.v2vfade.sim.mobility.Vehicle;

/** The walls of buildings, seen from above and of unlimited height. Thread-safe. */
public final class Buildings {
    public static final Buildings NONE = new Buildings(List.of());

    private final List<List<Position>> outlines;
    private final @Nullable WallGrid walls;

    /** Takes each building's corners in order; the last is joined to the first. */
    public Buildings(List<List<Position>> corners) {
        outlines = corners.stream()
                .map(ring ->
                        Stream.concat(ring.stream(), Stream.of(ring.get(0))).toList())
                .toList();
        walls = outlines.isEmpty()
                ? null
                : new WallGrid(outlines.stream()
                        .flatMap(ring -> IntStream.range(1, ring.size()).mapToObj(i -> new double[] {
                            ring.get(i - 1).x(),
                            ring.get(i - 1).y(),
                            ring.get(i).x(),
                            ring.get(i).y()
                        }))
                        .toList());
    }

    /** Closed rings. */
    public List<List<Position>> outlines() {
        return outlines;
    }

    /** Whether a point lies within a building's outline. */
    public boolean contain(Position point) {
        return outlines.stream().anyMatch(ring -> crossingsToTheEast(ring, point) % 2 == 1);
    }

    private static long crossingsToTheEast(List<Position> ring, Position point) {
        return IntStream.range(1, ring.size())
                .filter(i -> {
                    Position a = ring.get(i - 1);
                    Position b = ring.get(i);
                    return (a.y() > point.y()) != (b.y() > point.y())
                            && a.towards(b, (point.y() - a.y()) / (b.y() - a.y()))
                                            .x()
                                    > point.x();
                })
                .count();
    }

    boolean block(Vehicle one, Vehicle other, long nanos) {
        return walls != null && walls.crosses(one.x(nanos), one.y(nanos), other.x(nanos), other.y(nanos));
    }
}
