package org.v2vfade.sim.environment;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.noding.BasicSegmentString;
import org.locationtech.jts.noding.FastSegmentSetIntersectionFinder;
import org.v2vfade.sim.mobility.Position;
import org.v2vfade.sim.mobility.Vehicle;

/** The walls of buildings, seen from above and of unlimited height. Thread-safe. */
public final class Buildings {
    public static final Buildings NONE = new Buildings(List.of());

    private final List<List<Position>> outlines;
    private final @Nullable FastSegmentSetIntersectionFinder walls;

    /** Takes each building's corners in order; the last is joined to the first. */
    public Buildings(List<List<Position>> corners) {
        outlines = corners.stream()
                .map(ring ->
                        Stream.concat(ring.stream(), Stream.of(ring.get(0))).toList())
                .toList();
        walls = outlines.isEmpty()
                ? null
                : new FastSegmentSetIntersectionFinder(
                        outlines.stream().map(Buildings::line).toList());
    }

    /** Closed rings. */
    public List<List<Position>> outlines() {
        return outlines;
    }

    boolean block(Vehicle one, Vehicle other, long nanos) {
        return walls != null && walls.intersects(List.of(line(List.of(one.position(nanos), other.position(nanos)))));
    }

    private static BasicSegmentString line(List<Position> points) {
        Coordinate[] coordinates = new Coordinate[points.size()];
        Arrays.setAll(
                coordinates,
                i -> new Coordinate(points.get(i).x(), points.get(i).y()));
        return new BasicSegmentString(coordinates, null);
    }
}
