package org.v2vfade.report.plot;

import java.awt.Rectangle;
import java.io.StringWriter;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.apache.batik.svggen.SVGGeneratorContext;
import org.apache.batik.svggen.SVGGraphics2D;
import org.apache.batik.svggen.SVGIDGenerator;
import org.apache.commons.io.function.Uncheck;
import org.jfree.chart.JFreeChart;
import org.w3c.dom.Element;

/** Draws a figure as an {@code svg} element that can stand alone or inside a page. Needs fonts, but no display. */
final class Svg {
    private static final int WIDTH = 540;
    private static final int HEIGHT = 400;

    private Svg() {}

    static String of(Figure figure) {
        return of(figure, Charts.of(figure));
    }

    static String of(Figure figure, JFreeChart chart) {
        // Long legends take more rows; give them room, so that the plot keeps its height.
        int legendLength = figure.series().stream()
                .filter(Series::inLegend)
                .mapToInt(series -> series.label().length() + 5)
                .sum();
        int height =
                HEIGHT + 22 * (legendLength / 55) + (figure.x().categories().size() > 3 ? 100 : 0);
        SVGGraphics2D graphics = new SVGGraphics2D(context(figure.name()), false);
        chart.draw(graphics, new Rectangle(WIDTH, height));
        Element root = graphics.getRoot();
        root.setAttribute("viewBox", "0 0 " + WIDTH + " " + height);
        root.setAttribute("width", Integer.toString(WIDTH));
        root.setAttribute("height", Integer.toString(height));
        root.setAttribute("role", "img");
        root.setAttribute("aria-label", figure.title());
        StringWriter text = new StringWriter();
        Uncheck.run(() -> graphics.stream(root, text, false, false));
        return text.toString().substring(text.toString().indexOf("<svg"));
    }

    /** Figures share a page, so the ids of their clip paths start with their names. */
    private static SVGGeneratorContext context(String name) {
        SVGGeneratorContext context;
        try {
            context = SVGGeneratorContext.createDefault(DocumentBuilderFactory.newDefaultInstance()
                    .newDocumentBuilder()
                    .newDocument());
        } catch (ParserConfigurationException e) {
            throw new IllegalStateException(e);
        }
        context.setComment(null);
        context.setPrecision(2);
        context.setIDGenerator(new SVGIDGenerator() {
            @Override
            public String generateID(String prefix) {
                return name + "-" + super.generateID(prefix);
            }
        });
        return context;
    }
}
