package org.v2vfade.fading.theory;

import org.apache.commons.math3.special.Erf;

/** The constellations of 802.11p, with Gray coding. */
public enum Modulation {
    /** One bit a symbol. */
    BPSK(1),
    /** Two. */
    QPSK(2),
    /** Four. */
    QAM16(4),
    /** Six. */
    QAM64(6);

    /** The energy that separates two neighbouring points: the square of half their distance. */
    private final double gap;

    /** For each odd multiple of that half distance, how many bit errors a shift by it adds, for each bit sent. */
    @SuppressWarnings("ImmutableEnumChecker") // Never changed after construction.
    private final double[] weights;

    Modulation(int bits) {
        int bitsOnAxis = Math.max(1, bits / 2);
        int levels = 1 << bitsOnAxis;
        gap = bits == 1 ? 1 : 1.5 / (levels * levels - 1);
        weights = new double[levels - 1];
        for (int sent = 0; sent < levels; sent++) {
            for (int heard = sent + 1; heard < levels; heard++) {
                weights[heard - sent - 1] +=
                        2.0 * (wrongBits(sent, heard) - wrongBits(sent, heard - 1)) / (levels * bitsOnAxis);
            }
        }
    }

    private static int wrongBits(int sent, int heard) {
        return Integer.bitCount(sent ^ (sent >> 1) ^ heard ^ (heard >> 1));
    }

    /**
     * Gives the uncoded bit error rate with no fading. It is exact.
     *
     * @param snr for each symbol, linear
     * @return from 0 to 1/2
     */
    public double bitErrorRate(double snr) {
        double sum = 0;
        for (int i = 0; i < weights.length; i++) {
            sum += weights[i] * Erf.erfc((2 * i + 1) * Math.sqrt(gap * snr)) / 2;
        }
        return sum;
    }

    /** How fast that falls with the logarithm of the SNR. */
    double fall(double snr) {
        double sum = 0;
        for (int i = 0; i < weights.length; i++) {
            double x = (2 * i + 1) * Math.sqrt(gap * snr);
            sum += weights[i] * x * Math.exp(-x * x);
        }
        return sum / (2 * Math.sqrt(Math.PI));
    }
}
