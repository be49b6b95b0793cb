package org.v2vfade.sim.ofdm;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.v2vfade.sim.radio.Rate;

/** A rate's modulation, puncturing and interleaver. A slot is one bit of one subcarrier. Immutable. */
final class Mode {
    private static final Map<Rate, Mode> MODES = new ConcurrentHashMap<>();

    final Puncturing puncturing;
    final int bitsPerCarrier;
    final int bitsPerAxis;
    final int slots;
    final int dataBits;

    /** For each bit of a subcarrier, and each subcarrier, the place in a symbol's share of the encoder's output. */
    final int[][] places;

    /** The levels on an axis are odd multiples of this, which gives the points unit mean power. */
    final float unit;

    private Mode(Rate rate) {
        puncturing = switch (rate) {
            case MBPS_3, MBPS_6, MBPS_12 -> Puncturing.HALF;
            case MBPS_24 -> Puncturing.TWO_THIRDS;
            case MBPS_4_5, MBPS_9, MBPS_18, MBPS_27 -> Puncturing.THREE_QUARTERS;
        };
        bitsPerCarrier = switch (rate) {
            case MBPS_3, MBPS_4_5 -> 1;
            case MBPS_6, MBPS_9 -> 2;
            case MBPS_12, MBPS_18 -> 4;
            case MBPS_24, MBPS_27 -> 6;
        };
        bitsPerAxis = Math.max(1, bitsPerCarrier / 2);
        slots = Subcarriers.DATA * bitsPerCarrier;
        dataBits = (int) Math.round(rate.bitsPerSecond() * 8e-6);
        int[] kept = puncturing.places(slots);
        places = new int[bitsPerCarrier][Subcarriers.DATA];
        for (int k = 0; k < slots; k++) {
            places[interleave(k) % bitsPerCarrier][interleave(k) / bitsPerCarrier] = kept[k];
        }
        unit = bitsPerCarrier == 1 ? 1 : (float) Math.sqrt(1.5 / ((1 << bitsPerCarrier) - 1));
    }

    static Mode of(Rate rate) {
        return MODES.computeIfAbsent(rate, Mode::new);
    }

    /** The mean of 1 / |x|^2 over the constellation's points x. */
    double meanInversePower() {
        int levels = 1 << (bitsPerAxis - 1);
        double sum = 0;
        for (int re = 1; re < 2 * levels; re += 2) {
            for (int im = 1; im < 2 * levels; im += 2) {
                sum += 1 / ((re * re + im * im) * (double) unit * unit);
            }
        }
        return bitsPerCarrier == 1 ? 1 : sum / (levels * levels);
    }

    /** The slot of a symbol's coded bit k. */
    int interleave(int k) {
        int i = slots / 16 * (k % 16) + k / 16;
        return bitsPerAxis * (i / bitsPerAxis) + (i + slots - 16 * i / slots) % bitsPerAxis;
    }
}
