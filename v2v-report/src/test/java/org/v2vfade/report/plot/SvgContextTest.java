package org.v2vfade.report.plot;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.apache.batik.svggen.SVGGeneratorContext;
import org.junit.jupiter.api.Test;
import org.w3c.dom.Document;

class SvgContextTest {
    @Test
    void writesNumbersAsBatikDoes() throws ParserConfigurationException {
        Document document =
                DocumentBuilderFactory.newDefaultInstance().newDocumentBuilder().newDocument();
        SVGGeneratorContext batik = SVGGeneratorContext.createDefault(document);
        batik.setPrecision(2);
        SvgContext ours = new SvgContext(document, "figure");
        DoubleStream.concat(
                        DoubleStream.of(0, 12, -0.5, 0.05, -0.007, 1.101, 9.9996, 3e9),
                        new SplittableRandom(1).doubles(2000, -2000, 2000))
                .forEach(number -> assertThat(ours.doubleString(number)).isEqualTo(batik.doubleString(number)));
    }
}
