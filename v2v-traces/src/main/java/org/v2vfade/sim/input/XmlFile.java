package org.v2vfade.sim.input;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** Walks through an XML file's elements. It reads no DTD, entity or schema from anywhere. */
public final class XmlFile implements Closeable {
    private static final int MAX_DEPTH = 32;

    private final Path file;
    private final TextReader text;
    private final long skippedLines;
    private final XMLStreamReader xml;
    private final StringBuilder header = new StringBuilder();

    /** Moves to the root element. */
    public XmlFile(TextReader text) throws IOException {
        this.file = text.file();
        this.text = text;
        // XML forbids anything before its declaration, but editors leave blank lines there.
        String head = text.head();
        String blank = head.substring(0, head.length() - head.stripLeading().length());
        skippedLines = text.skip(blank.length()) == 0
                ? 0
                : blank.chars().filter(c -> c == '\n').count();
        text.allowMore();
        XMLInputFactory factory = XMLInputFactory.newFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        factory.setProperty(XMLInputFactory.IS_NAMESPACE_AWARE, false);
        factory.setProperty(XMLInputFactory.IS_COALESCING, false);
        Map.of(
                        "com.ctc.wstx.maxElementDepth",
                        MAX_DEPTH,
                        "com.ctc.wstx.maxAttributesPerElement",
                        1000,
                        "com.ctc.wstx.maxAttributeSize",
                        InputFiles.MAX_LINE)
                .forEach((property, limit) -> {
                    if (factory.isPropertySupported(property)) {
                        factory.setProperty(property, limit);
                    }
                });
        try {
            xml = factory.createXMLStreamReader(text);
            while (!xml.isStartElement()) {
                if (xml.next() == XMLStreamConstants.COMMENT && header.length() < InputFiles.MAX_LINE) {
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
                    text.allowMore();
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
        for (int i = 0; i < xml.getAttributeCount(); i++) {
            if (xml.getAttributeLocalName(i).equalsIgnoreCase(name)) {
                return xml.getAttributeValue(i).strip();
            }
        }
        return "";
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
