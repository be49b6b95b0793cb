/** The reference host. Only its radio models are public API; the rest serves the command line. */
@SuppressWarnings({"module", "requires-automatic"}) // The cli module is built later; two libraries have no descriptor.
module org.v2vfade.sim {
    requires static org.jspecify;
    requires transitive org.v2vfade.api;
    requires com.carrotsearch.hppc;
    requires commons.math3;
    requires java.xml;

    exports org.v2vfade.sim.radio;
}
