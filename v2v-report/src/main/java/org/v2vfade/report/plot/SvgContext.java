package org.v2vfade.report.plot;

import java.text.DecimalFormat;
import java.text.FieldPosition;
import org.apache.batik.svggen.DefaultErrorHandler;
import org.apache.batik.svggen.DefaultExtensionHandler;
import org.apache.batik.svggen.DefaultStyleHandler;
import org.apache.batik.svggen.ImageHandlerBase64Encoder;
import org.apache.batik.svggen.SVGGeneratorContext;
import org.apache.batik.svggen.SVGIDGenerator;
import org.w3c.dom.Document;

/** Batik's settings for one figure. */
final class SvgContext extends SVGGeneratorContext {
    /** Figures share a page, so the ids of their clip paths start with their names. */
    SvgContext(Document document, String name) {
        super(document);
        setExtensionHandler(new DefaultExtensionHandler());
        setImageHandler(new ImageHandlerBase64Encoder());
        setStyleHandler(new DefaultStyleHandler());
        setErrorHandler(new DefaultErrorHandler());
        setIDGenerator(new SVGIDGenerator() {
            @Override
            public String generateID(String prefix) {
                return name + "-" + super.generateID(prefix);
            }
        });
        decimalFormat = new Hundredths();
    }

    /**
     * The general way to format a number is slow in a JVM that has just started, and a report holds tens of thousands.
     */
    private static final class Hundredths extends DecimalFormat {
        private static final long serialVersionUID = 1;

        /** With grouping, the JDK would take a short cut of its own, past the method below. */
        Hundredths() {
            setGroupingUsed(false);
        }

        @Override
        public StringBuffer format(double number, StringBuffer text, FieldPosition unused) {
            long hundredths = Math.round(Math.abs(number) * 100);
            text.append(number < 0 && hundredths > 0 ? "-" : "").append(hundredths / 100);
            long rest = hundredths % 100;
            text.append(rest > 0 ? "." : "");
            for (int place = 10; rest > 0; place /= 10) {
                text.append(rest / place);
                rest %= place;
            }
            return text;
        }
    }
}
