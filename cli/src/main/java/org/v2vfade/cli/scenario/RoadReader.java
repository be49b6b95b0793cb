package org.v2vfade.cli.scenario;

import java.util.Collections;
import java.util.List;
import org.v2vfade.cli.document.Dimension;
import org.v2vfade.cli.document.Section;
import org.v2vfade.cli.document.Values;
import org.v2vfade.sim.mobility.Fleet;
import org.v2vfade.sim.mobility.Grid;
import org.v2vfade.sim.mobility.Highway;
import org.v2vfade.sim.mobility.RoadTraffic;

/** Reads the generated roads, {@code highway} and {@code grid}. */
final class RoadReader {
    private RoadReader() {}

    static Highway highway(Section section) {
        double length = section.get("length", "2 km", Dimension.LENGTH.between("10 m", "10000 km"));
        int lanes = section.get("lanes", "2", Values.whole(1, 20)).intValue();
        return new Highway(length, lanes, traffic(section, length, "120 km/h"));
    }

    static Grid grid(Section section) {
        List<Long> blocks = section.pair("blocks", "4", Values.whole(1, 200));
        double spacing = section.get("block-size", "100 m", Dimension.LENGTH.between("20 m", "10 km"));
        double street = section.get("street-width", "20 m", Dimension.LENGTH.between("6 m", "1 km"));
        if (street >= spacing) {
            section.problem("street-width", "must be less than block-size, which is the distance between junctions");
        }
        int columns = blocks.get(0).intValue();
        int rows = blocks.get(1).intValue();
        return new Grid(
                columns, rows, spacing, street, traffic(section, Grid.lengthMetres(columns, rows, spacing), "50 km/h"));
    }

    private static RoadTraffic traffic(Section section, double roadMetres, String defaultSpeed) {
        long vehicles;
        if (section.either(List.of("density", "vehicles")).orElse("").equals("vehicles")) {
            vehicles = section.get("vehicles", "2", Values.whole(2, Fleet.MAX_PRESENT));
        } else {
            vehicles = Math.round(
                    roadMetres * section.get("density", "50 /km", Dimension.DENSITY.between("0 /km", "10000 /km")));
            if (vehicles < 2 || vehicles > Fleet.MAX_PRESENT) {
                section.problem(
                        "density",
                        "gives " + vehicles + " vehicles on this road, outside the limit of 2 to " + Fleet.MAX_PRESENT);
            }
        }
        List<Double> speeds = section.pair("speed", defaultSpeed, LinkReader.SPEED);
        return new RoadTraffic((int) vehicles, Collections.min(speeds), Collections.max(speeds));
    }
}
