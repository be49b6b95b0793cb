package org.v2vfade.sim.radio;

/** Conversions for the edges of a program. */
public final class Decibels {
    private Decibels() {}

    /** {@return the power ratio of so many decibels} */
    public static double toRatio(double decibels) {
        return StrictMath.pow(10, decibels / 10);
    }

    /** {@return the decibels of a power ratio} */
    public static double ofRatio(double ratio) {
        return 10 * StrictMath.log10(ratio);
    }

    /** {@return the watts of a power in dBm} */
    public static double toWatts(double dbm) {
        return toRatio(dbm - 30);
    }
}
