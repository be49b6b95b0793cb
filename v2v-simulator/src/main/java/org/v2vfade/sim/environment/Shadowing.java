package org.v2vfade.sim.environment;

import org.v2vfade.radio.random.GaussianField;

/** Log-normal shadowing, whose correlation falls by 1/e while the two ends together travel the decorrelation length. */
public record Shadowing(double sigmaDb, double decorrelationMetres) {
    public static final Shadowing NONE = new Shadowing(0, 1);

    /** 3GPP TR 37.885 with a line of sight. */
    public static final Shadowing CLEAR = new Shadowing(3, 10);

    /** 3GPP TR 37.885 behind a building. */
    public static final Shadowing BLOCKED = new Shadowing(4, 13);

    double lossDb(long key, double travelledMetres) {
        return sigmaDb == 0 ? 0 : sigmaDb * GaussianField.exponential(key, travelledMetres / decorrelationMetres);
    }
}
