package org.v2vfade.sim.mac;

import org.v2vfade.sim.radio.ErrorModel;
import org.v2vfade.sim.random.Draws;

/** Applies the error model with a random number that belongs to the frame and the receiver alone. */
public final class Decoder {
    private final ErrorModel errorModel;
    private final long key;

    public Decoder(ErrorModel errorModel, long seed) {
        this.errorModel = errorModel;
        this.key = Draws.key(seed, Draws.RECEPTION);
    }

    public long frameKey(long sender, long nanos) {
        return Draws.key(Draws.key(key, sender), nanos);
    }

    public boolean receives(long frameKey, long receiver, double snr) {
        return errorModel.receives(snr, Draws.uniform(frameKey, receiver));
    }
}
