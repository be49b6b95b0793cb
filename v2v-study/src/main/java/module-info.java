/** Runs scenario files from Java. Its other packages serve the report, validation and the command line. */
@SuppressWarnings({"module", "requires-automatic"}) // Later modules are not built yet; a library has no descriptor.
module org.v2vfade.study {
    requires static org.jspecify;
    requires transitive org.v2vfade.api;
    requires com.carrotsearch.hppc;
    requires com.fasterxml.jackson.core;
    requires commons.math3;
    requires de.siegmar.fastcsv;
    requires org.apache.commons.io;
    requires org.v2vfade.radio;
    requires org.v2vfade.scenario;
    requires org.v2vfade.sim;

    exports org.v2vfade.study;
    exports org.v2vfade.study.run to
            org.v2vfade.cli;
    exports org.v2vfade.study.estimate to
            org.v2vfade.report,
            org.v2vfade.validation;
    exports org.v2vfade.study.files to
            org.v2vfade.report,
            org.v2vfade.validation,
            org.v2vfade.cli;
    exports org.v2vfade.study.results to
            org.v2vfade.report,
            org.v2vfade.validation,
            org.v2vfade.cli;

    uses org.v2vfade.study.results.Reporter;
    uses org.v2vfade.study.run.Cluster;
}
