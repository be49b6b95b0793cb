package org.v2vfade.sim.trace;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import org.v2vfade.sim.environment.Buildings;
import org.v2vfade.sim.input.BadInputException;
import org.v2vfade.sim.input.InputFiles;
import org.v2vfade.sim.input.Numbers;
import org.v2vfade.sim.input.XmlFile;
import org.v2vfade.sim.mobility.Position;

/** The buildings in a SUMO polygon file: every {@code poly} whose type is empty or has "building" in it. */
public final class PolygonFile {
    private static final int MAX_CORNERS = 500_000;

    private PolygonFile() {}

    public static Buildings read(Path file) {
        List<List<Position>> buildings = new ArrayList<>();
        Set<String> otherTypes = new TreeSet<>();
        int corners = 0;
        try (XmlFile xml = new XmlFile(InputFiles.text(file))) {
            while (xml.next()) {
                if (!xml.starts("poly")) {
                    continue;
                }
                String type = xml.attribute("type").toLowerCase(Locale.ROOT);
                if (type.isEmpty() || type.contains("building")) {
                    buildings.add(outline(xml));
                    corners += buildings.get(buildings.size() - 1).size();
                } else if (otherTypes.size() < 10) {
                    otherTypes.add(BadInputException.quote(type));
                }
                if (corners > MAX_CORNERS) {
                    throw xml.bad("the buildings have more than the limit of " + MAX_CORNERS + " corners");
                }
            }
        } catch (IOException e) {
            throw BadInputException.unreadable(file, e);
        }
        if (buildings.isEmpty()) {
            throw new BadInputException(file + ": no <poly> has a type with 'building' in it"
                    + (otherTypes.isEmpty() ? "" : "; the types are " + otherTypes));
        }
        return new Buildings(buildings);
    }

    private static List<Position> outline(XmlFile xml) {
        if (List.of("1", "true").contains(xml.attribute("geo").toLowerCase(Locale.ROOT))) {
            throw xml.bad(
                    "the polygon is in longitude and latitude; convert it with SUMO's polyconvert --net-file, and use a trace in metres");
        }
        List<Position> corners = new ArrayList<>();
        for (String point : xml.attribute("shape").split("\\s+", -1)) {
            String[] parts = point.split(",", -1);
            double x = parts.length == 2 || parts.length == 3 ? Numbers.parse(parts[0]) : Double.NaN;
            double y = Double.isNaN(x) ? x : Numbers.parse(parts[1]);
            if (!(Math.abs(x) + Math.abs(y) < 1e9)) {
                throw xml.bad("a shape is points such as '10.5,20 30,20', not " + BadInputException.quote(point));
            }
            corners.add(new Position(x, y, 0));
        }
        return corners;
    }
}
