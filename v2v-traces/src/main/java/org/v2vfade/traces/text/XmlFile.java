package org.v2vfade.traces.text;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.apache.commons.io.IOUtils;
import org.v2vfade.sim.input.BadInputException;

/** Walks through an XML file's elements. It reads no DTD, entity or schema from anywhere. */
public final class XmlFile implements AutoCloseable {
    private static final int MAX_DEPTH = 32;

    private final Path file;
    private final BufferedReader text;
    private final XMLStreamReader xml;
    private final StringBuilder header = new StringBuilder();
    private long skippedLines;

    /** Moves to the root element. */
    public XmlFile(Path file) {
        this.file = file;
        text = TextFiles.open(file);
        XMLInputFactory factory = XMLInputFactory.newFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        factory.setProperty(XMLInputFactory.IS_NAMESPACE_AWARE, false);
        for (String limit : List.of("ElementDepth", "AttributeSize", "TextLength")) {
            if (factory.isPropertySupported("com.ctc.wstx.max" + limit)) {
                factory.setProperty(
                        "com.ctc.wstx.max" + limit, limit.endsWith("Depth") ? MAX_DEPTH : TextFiles.MAX_LINE);
            }
        }
        try {
            // XML forbids anything before its declaration, but editors leave blank lines there.
            text.mark(1);
            for (int blank = text.read(); Character.isWhitespace(blank); blank = text.read()) {
                skippedLines += blank == '\n' ? 1 : 0;
                text.mark(1);
            }
            text.reset();
            xml = factory.createXMLStreamReader(text);
            while (!xml.isStartElement()) {
                if (xml.next() == XMLStreamConstants.COMMENT && header.length() < TextFiles.MAX_LINE) {
                    header.append(xml.getText());
                }
            }
        } catch (IOException | XMLStreamException | RuntimeException e) {
            close();
            throw malformed(e, 1);
        }
    }

    /** The comments before the root element, where SUMO records its options. */
    public String header() {
        return header.toString();
    }

    /** Moves to the next start or end of an element; false at the end of the file. */
    public boolean next() {
        try {
            while (xml.hasNext()) {
                int event = xml.next();
                if (event == XMLStreamConstants.START_ELEMENT || event == XMLStreamConstants.END_ELEMENT) {

                    return true;
                }
            }
            return false;
        } catch (XMLStreamException | RuntimeException e) {
            throw malformed(e, line());
        }
    }

    public String name() {
        return xml.getLocalName();
    }

    public boolean starts(String name) {
        return xml.isStartElement() && name().equalsIgnoreCase(name);
    }

    public boolean ends(String name) {
        return xml.isEndElement() && name().equalsIgnoreCase(name);
    }

    /**
     * Some attributes of the element that starts here, each at its place. It is trimmed, and empty if it is missing.
     */
    public String[] attributes(Map<String, Integer> places) {
        String[] values = new String[places.size()];
        Arrays.fill(values, "");
        for (int i = xml.getAttributeCount() - 1; i >= 0; i--) {
            Integer place = places.get(xml.getAttributeLocalName(i).toLowerCase(Locale.ROOT));
            if (place != null) {
                values[place] = xml.getAttributeValue(i).strip();
            }
        }
        return values;
    }

    public String attribute(String name) {
        return attributes(Map.of(name, 0))[0];
    }

    public long line() {
        return skippedLines + xml.getLocation().getLineNumber();
    }

    public BadInputException bad(String cause) {
        return new BadInputException(file, line(), cause);
    }

    /** The parser wraps the reader's own failures, and reports some of its own late and unchecked. */
    private BadInputException malformed(Exception e, long fallbackLine) {
        for (Throwable cause = e; cause != null; cause = cause.getCause()) {
            if (cause instanceof BadInputException refusal) {
                return refusal;
            }
            if (cause instanceof IOException failure) {
                return BadInputException.unreadable(file, failure);
            }
        }
        long line = e instanceof XMLStreamException located && located.getLocation() != null
                ? skippedLines + located.getLocation().getLineNumber()
                : fallbackLine;
        String why = String.valueOf(e.getMessage()).lines().findFirst().orElse("");
        return new BadInputException(
                file,
                line,
                (why.contains("limit") ? "the XML is past a limit: " : "the XML is truncated or malformed: ") + why);
    }

    @Override
    public void close() {
        IOUtils.closeQuietly(text);
    }
}
