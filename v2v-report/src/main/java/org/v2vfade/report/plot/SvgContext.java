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

    /** The general way to format a number takes a third of a short run's time for its report. */
    private static final class Hundredths extends DecimalFormat {
        private static final long serialVersionUID = 1;

        @Override
        public StringBuffer format(double number, StringBuffer text, FieldPosition unused) {
            long hundredths = Math.round(Math.abs(number) * 100);
            text.append(number < 0 && hundredths > 0 ? "-" : "").append(hundredths / 100);
            if (hundredths % 100 > 0) {
                text.append('.').append(hundredths / 10 % 10);
            }
            return hundredths % 10 > 0 ? text.append(hundredths % 10) : text;
        }
    }
}
