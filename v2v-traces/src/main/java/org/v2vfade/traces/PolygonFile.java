package org.v2vfade.traces;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.v2vfade.sim.environment.Buildings;
import org.v2vfade.sim.input.BadInputException;
import org.v2vfade.sim.mobility.Position;
import org.v2vfade.sim.mobility.Projection;
import org.v2vfade.traces.text.Numbers;
import org.v2vfade.traces.text.XmlFile;

/**
 * The buildings in a SUMO polygon file: every {@code poly} with "building" in its type, and every one with no type that
 * is not a drawing. A roof, a bridge or what lies underground has no walls at street level.
 */
public final class PolygonFile {
    private static final int MAX_CORNERS = 500_000;
    private static final Pattern NO_WALLS = Pattern.compile(
            ".*building\\W(.*\\W)?(roof|canopy|carport|bridge|underground|no|none|demolished|proposed)(\\W.*)?");

    private final Path file;
    private final Optional<Projection> projection;
    private final List<List<Position>> buildings = new ArrayList<>();

    private int corners;

    private PolygonFile(Path file, Optional<Projection> projection) {
        this.file = file;
        this.projection = projection;
    }

    /** The projection is the trace's, if that is in degrees; the polygons must then be so too. */
    public static Buildings read(Path file, Optional<Projection> projection, Consumer<String> warn) {
        return new PolygonFile(file, projection).read(warn);
    }

    private Buildings read(Consumer<String> warn) {
        Set<String> otherTypes = new TreeSet<>();
        int open = 0;
        try (XmlFile xml = new XmlFile(file)) {
            while (xml.next()) {
                if (!xml.starts("poly")) {
                    continue;
                }
                String type = BadInputException.shorten(xml.attribute("type"), 200, "")
                        .toLowerCase(Locale.ROOT);
                if (type.isEmpty() || type.contains("building")) {
                    List<Position> outline = outline(xml);
                    if (NO_WALLS.matcher(type).matches() || (type.isEmpty() && isDrawing(xml, outline))) {
                        open++;
                    } else {
                        add(outline, xml);
                    }
                } else if (otherTypes.size() < 10) {
                    otherTypes.add(BadInputException.quote(type));
                }
            }
        }
        if (open > 0) {
            warn.accept(file + ": roofs, and unfilled lines with no type, are not walls (" + open
                    + " in all); give a wall the type 'building'");
        } else if (buildings.isEmpty()) {
            throw new BadInputException(
                    file,
                    "no <poly> has a type with 'building' in it"
                            + (otherTypes.isEmpty() ? "" : "; the types are " + otherTypes));
        }
        if (projection.isEmpty()
                && !buildings.isEmpty()
                && buildings.stream().allMatch(outline -> width(outline) < 0.1)) {
            warn.accept(file
                    + ": the buildings are all under 10 cm wide; if they are in degrees, they need a trace in degrees");
        }
        return new Buildings(buildings);
    }

    /** SUMO draws a polygon as a line unless it is filled. One that does not say counts if it is closed. */
    private static boolean isDrawing(XmlFile xml, List<Position> outline) {
        String fill = xml.attribute("fill");
        return fill.isEmpty() ? !outline.get(0).equals(outline.get(outline.size() - 1)) : !isTrue(fill);
    }

    private static boolean isTrue(String flag) {
        return flag.matches("(?i)1|true|yes|on|x|t");
    }

    private void add(List<Position> outline, XmlFile xml) {
        corners += outline.size();
        if (corners > MAX_CORNERS) {
            throw xml.bad("the buildings have more than the limit of " + MAX_CORNERS + " corners");
        }
        boolean geo = isTrue(xml.attribute("geo"));
        if (projection.isEmpty() && geo) {
            throw xml.bad(
                    "the polygon is in longitude and latitude, but the vehicles are in metres; convert it with SUMO's"
                            + " polyconvert --net-file, or use a trace in degrees");
        }
        if (projection.isPresent()
                && (!outline.stream().allMatch(Projection::isGeographic) || (!geo && width(outline) > 0.1))) {
            throw xml.bad(
                    "the polygon is in metres, but the trace is in longitude and latitude; write the polygons in degrees,"
                            + " or the trace without --fcd-output.geo");
        }

        buildings.add(projection
                .map(plane -> outline.stream().map(plane::project).toList())
                .orElse(outline));
    }

    private static double width(List<Position> outline) {
        return outline.stream().mapToDouble(outline.get(0)::distanceTo).max().orElse(0);
    }

    private static List<Position> outline(XmlFile xml) {
        List<Position> outline = new ArrayList<>();
        for (String point : xml.attribute("shape").split("\\s+", -1)) {
            String[] parts = point.split(",", -1);
            double x = parts.length == 2 || parts.length == 3 ? Numbers.parse(parts[0]) : Double.NaN;
            double y = Double.isNaN(x) ? x : Numbers.parse(parts[1]);
            if (!(Math.abs(x) + Math.abs(y) < 1e9)) {
                throw xml.bad("a shape is points such as '10.5,20 30,20', not " + BadInputException.quote(point));
            }
            outline.add(new Position(x, y, 0));
        }
        return outline;
    }
}
