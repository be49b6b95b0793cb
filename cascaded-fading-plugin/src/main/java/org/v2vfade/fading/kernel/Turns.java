package org.v2vfade.fading.kernel;

/** Cosine and sine of a phase in turns, without a branch or a call, so that a loop over them vectorises. */
public final class Turns {
    // Minimax fit of sin(2 pi y) on |y| <= 1/4, by Remez exchange. Its greatest error is 1.4e-11.
    private static final double C1 = 6.283185306487505;
    private static final double C3 = -41.34170192977276;
    private static final double C5 = 81.60520943110704;
    private static final double C7 = -76.70366782922086;
    private static final double C9 = 41.999989858475395;
    private static final double C11 = -14.337024896093874;

    private Turns() {}

    /** cos(2 pi turns). */
    public static double cos(double turns) {
        return cosOfFraction(fraction(turns));
    }

    /** sin(2 pi turns). */
    public static double sin(double turns) {
        return cos(turns - 0.25);
    }

    /** The same phase, within half a turn of zero. Exact. */
    static double fraction(double turns) {
        return turns - Math.rint(turns);
    }

    /** {@link #cos} of a phase that is already a {@link #fraction}, for work that is split between two loops. */
    static double cosOfFraction(double fraction) {
        return quarterSine(0.25 - Math.abs(fraction));
    }

    /**
     * sin(2 pi y) within a quarter turn of zero. Estrin's grouping has a shorter chain of dependent steps than
     * Horner's.
     */
    private static double quarterSine(double y) {
        double z = y * y;
        double w = z * z;
        return y * ((C1 + z * C3) + w * ((C5 + z * C7) + w * (C9 + z * C11)));
    }

    /** {@link #cosOfFraction} within 1e-6, for two thirds of the work. */
    static double roughCos(double fraction) {
        double y = 0.25 - Math.abs(fraction);
        double z = y * y;
        return y * (6.283164037750499 + z * (-41.33714130879915 + z * (81.34072773874622 - z * 70.99299191691784)));
    }

    /** Replaces the first {@link #fraction}s of an array by their cosines. */
    static void cosines(double[] fractions, int count) {
        for (int i = 0; i < count; i++) {
            fractions[i] = cosOfFraction(fractions[i]);
        }
    }
}
