package org.v2vfade.sim.radio;

/**
 * A frame needs its header and its payload. Tables bracket its chance of survival, and the formula is evaluated only
 * when the random number falls inside the bracket, so the tables change no decision.
 */
final class NistErrorModel implements ErrorModel {
    private static final int HEADER_BITS = 24;
    private static final double ROUNDING = 1e-14;
    private static final long PAYLOAD_START_NANOS = Rate.PREAMBLE_NANOS + Rate.SYMBOL_NANOS;

    private final Rate rate;
    private final int payloadBits;
    private final long airtimeNanos;
    private final SurvivalTable header = SurvivalTable.of(Rate.MBPS_3);
    private final SurvivalTable payload;

    NistErrorModel(Rate rate, int frameBytes) {
        this.rate = rate;
        this.payloadBits = 8 * frameBytes;
        this.airtimeNanos = rate.airtimeNanos(frameBytes);
        this.payload = SurvivalTable.of(rate);
    }

    @Override
    public double errorRate(double snr) {
        return -Math.expm1(logSurvival(HEADER_BITS, payloadBits, snr));
    }

    @Override
    public boolean receives(double snr, double uniform) {
        int cell = SurvivalTable.cell(snr);
        double low = HEADER_BITS * header.atLeast(cell) + payloadBits * payload.atLeast(cell);
        double high = HEADER_BITS * header.atMost(cell) + payloadBits * payload.atMost(cell);
        return surelyReceived(low, uniform) || (!surelyLost(high, uniform) && uniform >= errorRate(snr));
    }

    @Override
    public boolean receives(double[] snr, long[] endNanos, int stretches, double uniform) {
        double low = 0;
        double high = 0;
        for (int i = 0; i < stretches; i++) {
            int cell = SurvivalTable.cell(snr[i]);
            low += weigh(headerBits(endNanos, i), header.atLeast(cell))
                    + weigh(payloadBits(endNanos, i), payload.atLeast(cell));
            high += weigh(headerBits(endNanos, i), header.atMost(cell))
                    + weigh(payloadBits(endNanos, i), payload.atMost(cell));
        }
        if (surelyReceived(low, uniform)) {
            return true;
        }
        if (surelyLost(high, uniform)) {
            return false;
        }
        double exact = 0;
        for (int i = 0; i < stretches; i++) {
            exact += logSurvival(headerBits(endNanos, i), payloadBits(endNanos, i), snr[i]);
        }
        return uniform >= -Math.expm1(exact);
    }

    /** The first test spares most frames the exponential, since 1 - exp(x) is at most -x. */
    private static boolean surelyReceived(double leastLogSurvival, double uniform) {
        return uniform >= -leastLogSurvival
                || (leastLogSurvival > -40 && uniform >= 1 - Math.exp(leastLogSurvival) + ROUNDING);
    }

    /** A double below 1 is at least exp(-37) away from it. */
    private static boolean surelyLost(double greatestLogSurvival, double uniform) {
        return greatestLogSurvival < -40 || uniform < 1 - Math.exp(greatestLogSurvival) - ROUNDING;
    }

    private double logSurvival(double headerBits, double bits, double snr) {
        return weigh(headerBits, NistBitErrors.logSurvival(Rate.MBPS_3, snr))
                + weigh(bits, NistBitErrors.logSurvival(rate, snr));
    }

    /** No bits survive for certain, even where each bit is certain to fail. */
    private static double weigh(double bits, double logSurvival) {
        return bits == 0 ? 0 : bits * logSurvival;
    }

    private static double headerBits(long[] endNanos, int stretch) {
        return HEADER_BITS * share(endNanos, stretch, Rate.PREAMBLE_NANOS, PAYLOAD_START_NANOS);
    }

    private double payloadBits(long[] endNanos, int stretch) {
        return payloadBits * share(endNanos, stretch, PAYLOAD_START_NANOS, airtimeNanos);
    }

    /** The share of a part of the frame that lies in a stretch. */
    private static double share(long[] endNanos, int stretch, long from, long to) {
        long start = stretch == 0 ? 0 : endNanos[stretch - 1];
        return Math.max(0, Math.min(to, endNanos[stretch]) - Math.max(from, start)) / (double) (to - from);
    }
}
