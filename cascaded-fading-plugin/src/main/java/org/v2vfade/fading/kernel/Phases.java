package org.v2vfade.fading.kernel;

/**
 * A link's random phases, worked out in the vector lanes so that nothing is stored for a link.
 *
 * <p>Phase i is frac(p A[i]), a Weyl sequence: p in [1, 2) comes from the link's key, and A[i] is a fixed random number
 * near 2^35. The product keeps 16 bits of fraction or more. A joint moment of the phases differs from that of
 * independent ones only if its exponents nearly annul A, which has a chance of about 2^-35 for each.
 */
final class Phases {
    private static final long PURPOSE = 0xD1342543DE82EF95L;

    private Phases() {}

    /** The link's p. */
    static double ofLink(long link) {
        return oneToTwo(LinkHash.stir(link, PURPOSE));
    }

    /** The A of a phase; terms that share an id share their phase. */
    static double multiplier(long phaseId) {
        return 0x1p35 * oneToTwo(LinkHash.derive(1, phaseId));
    }

    static double turns(double p, double multiplier) {
        return Turns.fraction(p * multiplier);
    }

    private static double oneToTwo(long key) {
        return Double.longBitsToDouble(Double.doubleToRawLongBits(1.0) | key >>> 12);
    }
}
