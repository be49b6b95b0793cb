package org.v2vfade.sim.trace;

import java.io.IOException;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.v2vfade.sim.input.BadInputException;
import org.v2vfade.sim.input.TextReader;
import org.v2vfade.sim.input.XmlFile;
import org.v2vfade.sim.mobility.Position;

/** Streams SUMO's floating-car data in XML. Persons and containers, beside a vehicle or inside it, are not vehicles. */
final class FcdReader implements TimestepReader {
    private static final Pattern GEO =
            Pattern.compile("(?i)<fcd-output\\.geo\\s+value\\s*=\\s*[\"'](true|1|yes|on|x|t)[\"']");

    private final XmlFile xml;
    private final FieldParser fields;

    FcdReader(TextReader text) throws IOException {
        xml = new XmlFile(text);
        fields = new FieldParser(text.file(), xml::line);
        if (!xml.starts("fcd-export")) {
            throw xml.bad("expected SUMO's <fcd-export>, which sumo --fcd-output writes, not "
                    + BadInputException.quote(xml.name()));
        }
    }

    /** Longitude and latitude go under the names x and y, and only the header's comment says so. */
    @Override
    public boolean degrees() {
        return GEO.matcher(xml.header()).find();
    }

    @Override
    public @Nullable Timestep next() throws IOException {
        Timestep step = null;
        while (xml.next()) {
            if (xml.starts("vehicle")) {
                if (step == null) {
                    throw xml.bad("a <vehicle> must be inside a <timestep>");
                }
                step.add(sample(step.nanos()), fields.file());
            } else if (xml.starts("timestep")) {
                if (step != null) {
                    throw xml.bad("a <timestep> is inside another");
                }
                step = new Timestep(fields.nanos(xml.attribute("time"), 1), xml.line());
            } else if (xml.ends("timestep")) {
                return step;
            }
        }
        return null;
    }

    private TraceRow sample(long nanos) {
        return new TraceRow(
                fields.vehicle(xml.attribute("id")).ofType(xml.attribute("type")),
                nanos,
                new Position(
                        fields.number("x", xml.attribute("x")),
                        fields.number("y", xml.attribute("y")),
                        fields.optional("z", xml.attribute("z"), Double.NaN)),
                fields.optional("speed", xml.attribute("speed"), Double.NaN),
                Math.toRadians(fields.optional("angle", xml.attribute("angle"), Double.NaN)),
                xml.line());
    }

    @Override
    public void close() throws IOException {
        xml.close();
    }
}
