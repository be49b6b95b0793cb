/** A JBotSim message engine with path loss and fading. */
@SuppressWarnings({"requires-automatic", "requires-transitive-automatic"}) // JBotSim has no descriptor.
module org.v2vfade.jbotsim {
    requires static org.jspecify;
    requires transitive jbotsim.core;
    requires transitive org.v2vfade.radio;

    exports org.v2vfade.jbotsim;
}
