/** The reference host. It has no public API. */
@SuppressWarnings({"module", "requires-automatic"}) // Later modules are not built yet; libraries have no descriptor.
module org.v2vfade.sim {
    requires static org.jspecify;
    requires com.carrotsearch.hppc;
    requires org.locationtech.jts;
    requires org.v2vfade.radio;

    exports org.v2vfade.sim.channel to
            org.v2vfade.scenario,
            org.v2vfade.study,
            org.v2vfade.validation;
    exports org.v2vfade.sim.environment to
            org.v2vfade.traces,
            org.v2vfade.scenario,
            org.v2vfade.study,
            org.v2vfade.report;
    exports org.v2vfade.sim.input to
            org.v2vfade.traces,
            org.v2vfade.scenario,
            org.v2vfade.study,
            org.v2vfade.report,
            org.v2vfade.validation;
    exports org.v2vfade.sim.metrics to
            org.v2vfade.scenario,
            org.v2vfade.study,
            org.v2vfade.report,
            org.v2vfade.validation;
    exports org.v2vfade.sim.mobility to
            org.v2vfade.traces,
            org.v2vfade.scenario,
            org.v2vfade.study,
            org.v2vfade.report;
    exports org.v2vfade.sim.run to
            org.v2vfade.study;
    exports org.v2vfade.sim.scenario to
            org.v2vfade.traces,
            org.v2vfade.scenario,
            org.v2vfade.study,
            org.v2vfade.report,
            org.v2vfade.validation;
}
