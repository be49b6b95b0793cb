package org.v2vfade.traces.text;

import java.io.BufferedReader;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.v2vfade.sim.input.BadInputException;

/** Walks through an XML file's elements. It reads no DTD, entity or schema from anywhere. */
public final class XmlFile implements Closeable {
    private static final int MAX_DEPTH = 32;

    private final Path file;
    private final BufferedReader text;
    private final XMLStreamReader xml;
    private final StringBuilder header = new StringBuilder();
    private long skippedLines;

    /** Moves to the root element. */
    public XmlFile(Path file) throws IOException {
        this.file = file;
        text = new BufferedReader(TextFiles.open(file));
        XMLInputFactory factory = XMLInputFactory.newFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        factory.setProperty(XMLInputFactory.IS_NAMESPACE_AWARE, false);
        Map<String, Integer> limits = Map.of(
                "maxElementDepth",
                MAX_DEPTH,
                "maxAttributeSize",
                TextFiles.MAX_LINE,
                "maxTextLength",
                TextFiles.MAX_LINE);
        limits.forEach((property, limit) -> {
            if (factory.isPropertySupported("com.ctc.wstx." + property)) {
                factory.setProperty("com.ctc.wstx." + property, limit);
            }
        });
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
        } catch (XMLStreamException | RuntimeException e) {
            text.close();
            throw malformed(e, 1);
        }
    }

    /** The comments before the root element, where SUMO records its options. */
    public String header() {
        return header.toString();
    }

    /** Moves to the next start or end of an element; false at the end of the file. */
    public boolean next() throws IOException {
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

    /** An attribute of the element that starts here, trimmed; empty if it is missing. */
    public String attribute(String name) {
        String value = xml.getAttributeValue(null, name);
        for (int i = 0; value == null && i < xml.getAttributeCount(); i++) {
            value = xml.getAttributeLocalName(i).equalsIgnoreCase(name) ? xml.getAttributeValue(i) : null;
        }
        return value == null ? "" : value.strip();
    }

    public long line() {
        return skippedLines + xml.getLocation().getLineNumber();
    }

    public BadInputException bad(String cause) {
        return new BadInputException(file, line(), cause);
    }

    /** The parser wraps the reader's own failures, and reports some of its own late and unchecked. */
    private BadInputException malformed(Exception e, long fallbackLine) throws IOException {
        for (Throwable cause = e; cause != null; cause = cause.getCause()) {
            if (cause instanceof BadInputException refusal) {
                return refusal;
            }
            if (cause instanceof IOException failure) {
                throw failure;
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
    public void close() throws IOException {
        text.close();
    }
}
