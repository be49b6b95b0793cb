package org.v2vfade.traces;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.v2vfade.sim.input.BadInputException;
import org.v2vfade.sim.mobility.Position;
import org.v2vfade.traces.text.XmlFile;

/** Streams SUMO's floating-car data in XML. Persons and containers, beside a vehicle or inside it, are not vehicles. */
final class FcdRows implements Rows {
    /** Longitude and latitude go under the names x and y, and only the header's comment says so. */
    private static final Pattern GEO =
            Pattern.compile("(?i)<fcd-output\\.geo\\s+value\\s*=\\s*[\"'](true|1|yes|on|x|t)[\"']");

    private static final Map<String, Integer> PLACES =
            new HashMap<>(Map.of("type", 0, "id", 1, "x", 2, "y", 3, "z", 4, "speed", 5, "angle", 6));

    private final XmlFile xml;
    private final FieldParser fields;
    private final ActorTypes types;
    private long nanos = -1;

    private FcdRows(Path file, TraceOptions options) {
        xml = new XmlFile(file);
        fields = new FieldParser(file, xml::line);
        types = new ActorTypes(options.classes());
    }

    static Source source(Path file, TraceOptions options) {
        try (XmlFile xml = new XmlFile(file)) {
            if (!xml.starts("fcd-export")) {
                throw xml.bad("expected SUMO's <fcd-export>, which sumo --fcd-output writes, not "
                        + BadInputException.quote(xml.name()));
            }
            return new Source(
                    "SUMO FCD XML", GEO.matcher(xml.header()).find(), 1, true, () -> new FcdRows(file, options));
        }
    }

    @Override
    public @Nullable TraceRow next() {
        while (xml.next()) {
            if (xml.starts("vehicle")) {
                // A co-simulation puts CARLA's pedestrians into SUMO as vehicles.
                String[] values = xml.attributes(PLACES);
                return row(values[0], values, !values[0].startsWith("walker.") || types.keeps(values[0]));
            } else if (xml.starts("timestep")) {
                nanos = fields.nanos(xml.attribute("time"), 1);
                return TraceRow.ofNobody("", nanos, xml.line());
            } else if (xml.ends("timestep")) {
                nanos = -1;
            } else if (xml.starts("person") || xml.starts("container")) {
                return row(xml.name(), xml.attributes(PLACES), types.keeps(xml.name()));
            }
        }
        return null;
    }

    private TraceRow row(String type, String[] values, boolean kept) {
        if (nanos < 0) {
            throw xml.bad("a <" + xml.name() + "> must be inside a <timestep>");
        }
        return !kept
                ? TraceRow.ofNobody(type, nanos, xml.line())
                : new TraceRow(
                        fields.vehicle(values[1]).ofType(type),
                        nanos,
                        new Position(
                                fields.number("x", values[2]),
                                fields.number("y", values[3]),
                                fields.optional("z", values[4])),
                        fields.optional("speed", values[5]),
                        Math.toRadians(fields.optional("angle", values[6])),
                        xml.line());
    }

    @Override
    public void close() {
        xml.close();
    }
}
