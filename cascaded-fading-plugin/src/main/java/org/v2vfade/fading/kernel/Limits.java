package org.v2vfade.fading.kernel;

/**
 * How far phases may run before a double has too few digits left for their fractions. The C library has the same
 * limits.
 */
public final class Limits {
    /** A phase is then rounded to an eighth of a turn, which is the coarsest that leaves the mean power right. */
    public static final double WAVELENGTHS = 1e15;

    /**
     * A phase is then rounded to a thousandth of a turn. At 5.9 GHz, a Unix clock's time passes at every scatterer
     * speed.
     */
    private static final double DRIFTED_WAVELENGTHS = 5e12;

    private Limits() {}

    /** Refuses an fs that no speed gives. */
    public static void checkScatterers(double scattererHz) {
        if (!(scattererHz >= 0 && Double.isFinite(scattererHz))) {
            throw new IllegalArgumentException(
                    "the scatterers' Doppler shift must be finite and not negative, not " + scattererHz + " Hz");
        }
    }

    /** Refuses an instant by which the scatterers have drifted too far: v t / lambda. */
    public static void checkDrift(double drifted, double seconds) {
        if (!(Math.abs(drifted) < DRIFTED_WAVELENGTHS)) {
            throw new IllegalArgumentException(
                    "moving scatterers must have covered under 5e12 wavelengths, so a time of " + seconds
                            + " s is too large; count time from the start of the run");
        }
    }

    /** Refuses an instant by which a steady Doppler shift has turned a phase too far. */
    public static void checkTime(double dopplerHz, double seconds) {
        if (!(Math.abs(dopplerHz * seconds) < WAVELENGTHS)) {
            throw new IllegalArgumentException("a time must be finite and under 1e15 periods of the Doppler shift, not "
                    + seconds + " s at " + dopplerHz + " Hz");
        }
    }
}
