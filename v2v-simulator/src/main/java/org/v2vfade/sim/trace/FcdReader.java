package org.v2vfade.sim.trace;

import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;
import org.v2vfade.sim.input.BadInputException;
import org.v2vfade.sim.mobility.Position;
import org.v2vfade.sim.mobility.VehicleId;

/** Streams SUMO's floating-car data in XML. It reads no DTD, entity or schema from anywhere. */
final class FcdReader implements TimestepReader {
    private final Path file;
    private final InputStream in;
    private final XMLStreamReader xml;

    FcdReader(Path file, InputStream in) throws IOException {
        this.file = file;
        this.in = in;
        XMLInputFactory factory = XMLInputFactory.newFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        try {
            xml = factory.createXMLStreamReader(in);
            while (!xml.isStartElement()) {
                if (xml.next() == XMLStreamConstants.COMMENT
                        && xml.getText().contains("fcd-output.geo value=\"true\"")) {
                    throw bad("the trace is in longitude and latitude; write it again without --fcd-output.geo");
                }
            }
        } catch (XMLStreamException e) {
            throw malformed(e);
        }
        if (!xml.getLocalName().equals("fcd-export")) {
            throw bad("expected SUMO's <fcd-export>, not " + BadInputException.quote(xml.getLocalName()));
        }
    }

    @Override
    public @Nullable Timestep next() throws IOException {
        try {
            Timestep step = null;
            while (xml.hasNext()) {
                int event = xml.next();
                if (event == XMLStreamConstants.START_ELEMENT
                        && xml.getLocalName().equals("timestep")) {
                    step = new Timestep(Math.round(number("time", true) * 1e9), new ArrayList<>(), line());
                } else if (event == XMLStreamConstants.START_ELEMENT
                        && step != null
                        && xml.getLocalName().equals("vehicle")) {
                    double z = number("z", false);
                    step.samples()
                            .add(new Sample(
                                    VehicleId.of(text("id")),
                                    new Position(number("x", true), number("y", true), Double.isNaN(z) ? 0 : z),
                                    number("speed", false),
                                    Math.toRadians(number("angle", false)),
                                    line()));
                } else if (event == XMLStreamConstants.END_ELEMENT
                        && xml.getLocalName().equals("timestep")) {
                    return step;
                }
            }
            return null;
        } catch (XMLStreamException e) {
            throw malformed(e);
        }
    }

    private String text(String attribute) {
        String text = xml.getAttributeValue(null, attribute);
        if (text == null) {
            throw bad("<" + xml.getLocalName() + "> has no " + attribute);
        }
        return text;
    }

    private double number(String attribute, boolean required) {
        if (!required && xml.getAttributeValue(null, attribute) == null) {
            return Double.NaN;
        }
        try {
            return new BigDecimal(text(attribute).strip()).doubleValue();
        } catch (NumberFormatException e) {
            throw bad(attribute + " must be a number, not " + BadInputException.quote(text(attribute)));
        }
    }

    private long line() {
        return xml.getLocation().getLineNumber();
    }

    private BadInputException bad(String cause) {
        return new BadInputException(file, line(), cause);
    }

    private BadInputException malformed(XMLStreamException e) throws IOException {
        if (e.getCause() instanceof IOException cause) {
            throw cause;
        }
        String cause = String.valueOf(e.getMessage()).lines().findFirst().orElse("");
        return new BadInputException(
                file,
                e.getLocation() == null ? 1 : e.getLocation().getLineNumber(),
                "the XML is truncated or malformed: " + cause);
    }

    @Override
    public void close() throws IOException {
        in.close();
    }
}
