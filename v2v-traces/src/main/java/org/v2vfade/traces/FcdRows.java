package org.v2vfade.traces;

import java.io.IOException;
import java.nio.file.Path;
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

    private final XmlFile xml;
    private final FieldParser fields;
    private final ActorTypes types;
    private long nanos = -1;

    private FcdRows(Path file, TraceOptions options) throws IOException {
        xml = new XmlFile(file);
        fields = new FieldParser(file, xml::line);
        types = new ActorTypes(options.classes());
    }

    static Source source(Path file, TraceOptions options) throws IOException {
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
    public @Nullable TraceRow next() throws IOException {
        while (xml.next()) {
            if (xml.starts("vehicle")) {
                // A co-simulation puts CARLA's pedestrians into SUMO as vehicles.
                String type = xml.attribute("type");
                return row(type, !type.startsWith("walker.") || types.keeps(type));
            } else if (xml.starts("timestep")) {
                nanos = fields.nanos(xml.attribute("time"), 1);
                return TraceRow.ofNobody("", nanos, xml.line());
            } else if (xml.ends("timestep")) {
                nanos = -1;
            } else if (xml.starts("person") || xml.starts("container")) {
                return row(xml.name(), types.keeps(xml.name()));
            }
        }
        return null;
    }

    private TraceRow row(String type, boolean kept) {
        if (nanos < 0) {
            throw xml.bad("a <" + xml.name() + "> must be inside a <timestep>");
        }
        return !kept
                ? TraceRow.ofNobody(type, nanos, xml.line())
                : new TraceRow(
                        fields.vehicle(xml.attribute("id")).ofType(type),
                        nanos,
                        new Position(
                                fields.number("x", xml.attribute("x")),
                                fields.number("y", xml.attribute("y")),
                                optional("z")),
                        optional("speed"),
                        Math.toRadians(optional("angle")),
                        xml.line());
    }

    private double optional(String name) {
        return fields.optional(name, xml.attribute(name));
    }

    @Override
    public void close() throws IOException {
        xml.close();
    }
}
