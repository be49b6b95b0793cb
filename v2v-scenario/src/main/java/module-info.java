/** Reads a scenario file into a checked plan. It has no public API. */
@SuppressWarnings("module") // Later modules are not built yet.
module org.v2vfade.scenario {
    requires static org.jspecify;
    requires com.fasterxml.jackson.core;
    requires org.apache.commons.io;
    requires org.apache.commons.text;
    requires org.snakeyaml.engine;
    requires org.v2vfade.radio;
    requires org.v2vfade.sim;
    requires org.v2vfade.traces;

    exports org.v2vfade.scenario to
            org.v2vfade.study,
            org.v2vfade.report,
            org.v2vfade.validation,
            org.v2vfade.cli;
    exports org.v2vfade.scenario.document to
            org.v2vfade.study,
            org.v2vfade.report,
            org.v2vfade.cli;
}
