package org.v2vfade.scenario;

import java.util.Collections;
import java.util.List;
import java.util.SortedMap;
import org.v2vfade.scenario.document.Key;
import org.v2vfade.scenario.document.Section;
import org.v2vfade.sim.mobility.Fleet;
import org.v2vfade.sim.mobility.Grid;
import org.v2vfade.sim.mobility.Highway;
import org.v2vfade.sim.mobility.RoadTraffic;

/** Reads the generated roads, {@code highway} and {@code grid}. */
final class RoadReader {
    private RoadReader() {}

    /** Buildings would not wrap with the road. */
    static Highway highway(Section section, SortedMap<String, Double> shares, boolean hasBuildings) {
        double length = section.get(Keys.LENGTH);
        return new Highway(
                length,
                section.get(Keys.LANES),
                section.get(Keys.RING, String.valueOf(!hasBuildings)),
                traffic(section, length, Keys.HIGHWAY_SPEED, shares));
    }

    static Grid grid(Section section, SortedMap<String, Double> shares) {
        List<Integer> blocks = section.pair(Keys.BLOCKS);
        double spacing = section.get(Keys.BLOCK_SIZE);
        double street = section.get(Keys.STREET_WIDTH);
        if (street >= spacing) {
            section.problem(Keys.STREET_WIDTH, "must be less than block-size, which is the distance between junctions");
        }
        int columns = blocks.get(0);
        int rows = blocks.get(1);
        return new Grid(
                columns,
                rows,
                spacing,
                street,
                traffic(section, Grid.lengthMetres(columns, rows, spacing), Keys.GRID_SPEED, shares));
    }

    private static RoadTraffic traffic(
            Section section, double roadMetres, Key<Double> speed, SortedMap<String, Double> shares) {
        long vehicles = section.has(Keys.VEHICLE_COUNT)
                ? section.get(Keys.VEHICLE_COUNT)
                : Math.round(roadMetres * section.get(Keys.DENSITY));
        if (vehicles < 2 || vehicles > Fleet.MAX_PRESENT) {
            section.problem(
                    Keys.DENSITY,
                    "gives " + vehicles + " vehicles on this road, outside the limit of 2 to " + Fleet.MAX_PRESENT);
        }
        List<Double> speeds = section.pair(speed);
        return new RoadTraffic((int) vehicles, Collections.min(speeds), Collections.max(speeds), shares);
    }
}
