/** Reads users' files, and turns them into motion and buildings. It has no public API. */
@SuppressWarnings({"module", "requires-automatic"}) // Later modules are not built yet; a library has no descriptor.
module org.v2vfade.traces {
    requires static org.jspecify;
    requires com.carrotsearch.hppc;
    requires com.fasterxml.jackson.core;
    requires de.siegmar.fastcsv;
    requires java.xml;
    requires org.apache.commons.io;
    requires org.v2vfade.radio;
    requires org.v2vfade.sim;

    exports org.v2vfade.traces to
            org.v2vfade.scenario;
    exports org.v2vfade.traces.text to
            org.v2vfade.scenario;
}
