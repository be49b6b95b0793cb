package org.v2vfade.sim.radio;

import org.apache.commons.math3.special.Erf;

/**
 * Pei and Henderson's bound on the chance e that a decoded bit is wrong, at an SNR over the whole 10 MHz.
 *
 * <pre>
 * p = a erfc(sqrt(snr / b))      D = sqrt(4p(1 - p))      e = min(1, w sum_d c_d D^d)
 * </pre>
 */
final class NistBitErrors {
    private static final double[] HALF = {36, 211, 1404, 11633, 77433, 502690, 3322763, 21292910, 134365911};
    private static final double[] TWO_THIRDS = {3, 70, 285, 1276, 6160, 27128, 117019, 498860, 2103891, 8784123};
    private static final double[] THREE_QUARTERS = {
        42, 201, 1492, 10469, 62935, 379644, 2253373, 13073811, 75152755, 428005675
    };

    private NistBitErrors() {}

    /** ln(1 - e): n bits survive with the exponential of n times this. It never falls as the SNR rises. */
    static double logSurvival(Rate rate, double snr) {
        double p = switch (rate) {
            case MBPS_3, MBPS_4_5 -> erfcOfRoot(snr) / 2;
            case MBPS_6, MBPS_9 -> erfcOfRoot(snr / 2) / 2;
            case MBPS_12, MBPS_18 -> erfcOfRoot(snr / 10) * 3 / 8;
            case MBPS_24, MBPS_27 -> erfcOfRoot(snr / 42) * 7 / 24;
        };
        double d = Math.sqrt(4 * p * (1 - p));
        double e = switch (rate) {
            case MBPS_3, MBPS_6, MBPS_12 -> Math.pow(d, 10) * polynomial(HALF, d * d) / 2;
            case MBPS_24 -> Math.pow(d, 6) * polynomial(TWO_THIRDS, d) / 4;
            case MBPS_4_5, MBPS_9, MBPS_18, MBPS_27 -> Math.pow(d, 5) * polynomial(THREE_QUARTERS, d) / 6;
        };
        return Math.log1p(-Math.min(1, e));
    }

    private static double erfcOfRoot(double x) {
        return Erf.erfc(Math.sqrt(x));
    }

    private static double polynomial(double[] coefficients, double x) {
        double sum = 0;
        for (int i = coefficients.length - 1; i >= 0; i--) {
            sum = sum * x + coefficients[i];
        }
        return sum;
    }
}
