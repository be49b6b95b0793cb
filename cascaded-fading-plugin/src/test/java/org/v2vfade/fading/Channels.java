package org.v2vfade.fading;

import java.util.Locale;
import java.util.Map;
import org.apache.commons.math3.complex.Complex;
import org.v2vfade.api.ChannelModel;
import org.v2vfade.api.ChannelProviders;
import org.v2vfade.api.Gain;
import org.v2vfade.api.Query;

/** Queries the providers as a host would, with a wavelength of one metre so that metres are wavelengths. */
final class Channels {
    static final double CARRIER_HZ = 299_792_458;
    static final ChannelProviders PROVIDERS = ChannelProviders.load();

    private Channels() {}

    static ChannelModel model(Simulator simulator, double k, String sinusoids, long seed) {
        return model(simulator, k, sinusoids, 0, seed);
    }

    static ChannelModel model(Simulator simulator, double k, String sinusoids, double fs, long seed) {
        Map<String, String> parameters = simulator.hasLineOfSight()
                ? Map.of("sinusoids", sinusoids, "scatterer-speed", fs + " m/s", "k", Double.toString(k))
                : Map.of("sinusoids", sinusoids, "scatterer-speed", fs + " m/s");
        return PROVIDERS.create("cascaded-" + simulator.name().toLowerCase(Locale.ROOT), parameters, CARRIER_HZ, seed);
    }

    static Query query(long tx, long rx, double txMetres, double rxMetres, double shortenedMetres) {
        Query query = new Query().setPathMetres(-shortenedMetres);
        query.transmitter().setId(tx).setTravelledMetres(txMetres);
        query.receiver().setId(rx).setTravelledMetres(rxMetres);
        return query;
    }

    static Complex gain(ChannelModel model, Query query) {
        Gain gain = new Gain();
        model.gain(query, gain);
        return complex(gain);
    }

    static Complex complex(Gain gain) {
        return new Complex(gain.re(), gain.im());
    }
}
