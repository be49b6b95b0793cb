/** The reference host. Only its radio models are public API; the rest serves the studies. */
@SuppressWarnings({"module", "requires-automatic"
}) // Later modules are not built yet; two libraries have no descriptor.
module org.v2vfade.sim {
    requires static org.jspecify;
    requires transitive org.v2vfade.api;
    requires com.carrotsearch.hppc;
    requires commons.math3;
    requires de.siegmar.fastcsv;
    requires java.xml;
    requires org.locationtech.jts;

    exports org.v2vfade.sim.ofdm;
    exports org.v2vfade.sim.radio;
    exports org.v2vfade.sim.channel to
            org.v2vfade.study,
            org.v2vfade.validation,
            org.v2vfade.cli;
    exports org.v2vfade.sim.environment to
            org.v2vfade.study,
            org.v2vfade.report;
    exports org.v2vfade.sim.input to
            org.v2vfade.study,
            org.v2vfade.report,
            org.v2vfade.validation,
            org.v2vfade.cli;
    exports org.v2vfade.sim.metrics to
            org.v2vfade.study,
            org.v2vfade.report,
            org.v2vfade.validation;
    exports org.v2vfade.sim.mobility to
            org.v2vfade.study,
            org.v2vfade.report,
            org.v2vfade.cli;
    exports org.v2vfade.sim.run to
            org.v2vfade.study;
    exports org.v2vfade.sim.scenario to
            org.v2vfade.study,
            org.v2vfade.report,
            org.v2vfade.validation;
    exports org.v2vfade.sim.trace to
            org.v2vfade.study;
}
