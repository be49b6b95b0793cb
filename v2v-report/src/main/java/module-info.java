/** Charts and pages. Beside {@code org.v2vfade.study}, it gives a study its report. */
@SuppressWarnings({"module", "requires-automatic"}) // Validation is built later; some libraries have no descriptor.
module org.v2vfade.report {
    requires static org.jspecify;
    requires com.samskivert.jmustache;
    requires java.desktop;
    requires org.apache.commons.io;
    requires org.apache.xmlgraphics.batik.svggen;
    requires org.jfree.jfreechart;
    requires org.v2vfade.radio;
    requires org.v2vfade.scenario;
    requires org.v2vfade.sim;
    requires org.v2vfade.study;

    exports org.v2vfade.report.plot to
            org.v2vfade.validation;

    provides org.v2vfade.study.results.Reporter with
            org.v2vfade.report.run.RunReport;
}
