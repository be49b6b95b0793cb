/** Reads users' files, and turns them into motion and buildings. It has no public API. */
@SuppressWarnings({"module", "requires-automatic"}) // Later modules are not built yet; a library has no descriptor.
module org.v2vfade.traces {
    requires static org.jspecify;
    requires com.carrotsearch.hppc;
    requires de.siegmar.fastcsv;
    requires java.xml;
    requires org.v2vfade.sim;

    exports org.v2vfade.sim.input to
            org.v2vfade.study,
            org.v2vfade.report,
            org.v2vfade.validation;
    exports org.v2vfade.sim.trace to
            org.v2vfade.study;
}
