/** 802.11p for any host: rates, error models, path loss, delay taps and the receiver. */
@SuppressWarnings({"module", "requires-automatic"}) // The simulator is built later; Commons Math has no descriptor.
module org.v2vfade.radio {
    requires static org.jspecify;
    requires transitive org.v2vfade.api;
    requires commons.math3;

    exports org.v2vfade.sim.ofdm;
    exports org.v2vfade.sim.radio;
    exports org.v2vfade.radio.random to
            org.v2vfade.sim;
}
