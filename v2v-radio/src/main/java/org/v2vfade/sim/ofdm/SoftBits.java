package org.v2vfade.sim.ofdm;

import java.util.Arrays;

/**
 * The max-log ratios of a header or of the data, weighted by the estimate's power, in the order of the encoder's
 * output. Each is signed so that it is positive if it favours the bit that was sent: it is what a decoder pays to
 * disagree there.
 */
final class SoftBits {
    /** Room before and after, where no path can disagree. */
    static final int MARGIN = 64;

    /** The cost of a bit at the frame's mean power, roughly. */
    static final int TYPICAL = 1 << 16;

    /** The greatest cost. */
    static final int LIMIT = (1 << 22) - 1;

    /**
     * Adding this to a float up to the limit leaves it, rounded, in the lowest bits. Unlike a cast, that vectorises.
     */
    private static final float ROUNDER = 0x1.8p23f;

    /** A punctured bit costs nothing. */
    final int[] costs;

    /** The indices of the negative costs. */
    final int[] wrong;

    int wrongCount;

    private final Transmitter sent;
    private final Mode mode;
    private final Spectrum matched = new Spectrum();
    private final float[] powers = new float[Subcarriers.DATA];

    /** For each bit of a subcarrier, its ratio on every subcarrier. */
    private final float[][] ratios;

    SoftBits(Transmitter sent) {
        this.sent = sent;
        mode = sent.mode;
        costs = new int[2 * sent.symbols * mode.dataBits + 2 * MARGIN];
        wrong = new int[sent.symbols * mode.slots + 1];
        ratios = mode.bitsPerAxis == 1
                ? new float[][] {matched.re, matched.im}
                : new float[mode.bitsPerCarrier][Subcarriers.DATA];
        Arrays.fill(costs, 0, MARGIN, LIMIT);
    }

    /**
     * Adds a symbol, and returns how many of its bits are wrong. The scale brings a typical ratio to {@link #TYPICAL}.
     */
    int add(int symbol, ChannelEstimate[] antennas, float scale) {
        matched.fill(0, 0);
        for (ChannelEstimate channel : antennas) {
            match(channel.heard, channel.estimate, scale * channel.cos, scale * channel.sin);
        }
        int before = wrongCount;
        int first = MARGIN + 2 * mode.dataBits * symbol;
        float[][] signs = sent.symbol(symbol).signs;
        if (mode.bitsPerAxis > 1) {
            Arrays.fill(powers, 0);
            for (ChannelEstimate channel : antennas) {
                weigh(channel.estimate, scale * mode.unit);
            }
            demap(matched.re, 0);
            demap(matched.im, mode.bitsPerAxis);
        }
        int anyWrong = 0;
        for (int bit = 0; bit < mode.bitsPerCarrier; bit++) {
            round(ratios[bit], signs[bit]);
            anyWrong |= deinterleave(ratios[bit], mode.places[bit], first);
        }
        int end = MARGIN + 2 * sent.steps;
        if (symbol == sent.symbols - 1) {
            // After the tail the decoder knows its state, so the padding does not matter.
            Arrays.fill(costs, end, end + MARGIN, LIMIT);
        }
        if (anyWrong < 0) {
            listWrong(first, Math.min(end, first + 2 * mode.dataBits));
        }
        return wrongCount - before;
    }

    /** Adds what was heard, times the conjugate of the turned estimate. */
    private void match(Spectrum heard, Spectrum estimate, float cos, float sin) {
        float[] re = matched.re;
        float[] im = matched.im;
        float[] a = estimate.re;
        float[] b = estimate.im;
        float[] x = heard.re;
        float[] y = heard.im;
        for (int i = 0; i < Subcarriers.DATA; i++) {
            float p = a[i] * x[i] + b[i] * y[i];
            float q = a[i] * y[i] - b[i] * x[i];
            re[i] += cos * p + sin * q;
            im[i] += cos * q - sin * p;
        }
    }

    private void weigh(Spectrum estimate, float unit) {
        for (int i = 0; i < Subcarriers.DATA; i++) {
            powers[i] += 2 * unit * (estimate.re[i] * estimate.re[i] + estimate.im[i] * estimate.im[i]);
        }
    }

    /**
     * On a Gray-coded axis, each ratio is a broken line in the matched value. It bends halfway between levels, at
     * multiples of p.
     */
    private void demap(float[] axis, int firstBit) {
        float[] power = powers;
        float[] first = ratios[firstBit];
        float[] second = ratios[firstBit + 1];

        if (mode.bitsPerAxis == 2) {
            for (int i = 0; i < Subcarriers.DATA; i++) {
                first[i] = axis[i] + beyond(axis[i], power[i]);
                second[i] = power[i] - Math.abs(axis[i]);
            }
            return;
        }
        float[] third = ratios[firstBit + 2];
        for (int i = 0; i < Subcarriers.DATA; i++) {
            first[i] =
                    axis[i] + beyond(axis[i], power[i]) + beyond(axis[i], 2 * power[i]) + beyond(axis[i], 3 * power[i]);
        }
        for (int i = 0; i < Subcarriers.DATA; i++) {
            float p = power[i];
            float a = Math.abs(axis[i]);
            second[i] = 2 * p - a + positive(p - a) - positive(a - 3 * p);
            third[i] = p - Math.abs(a - 2 * p);
        }
    }

    private static float positive(float x) {
        return 0.5f * (x + Math.abs(x));
    }

    /** How far a value is outside the span from minus to plus a limit, with its sign. */
    private static float beyond(float x, float limit) {
        return x + 0.5f * (Math.abs(x - limit) - Math.abs(x + limit));
    }

    private static void round(float[] values, float[] signs) {
        for (int i = 0; i < Subcarriers.DATA; i++) {
            values[i] = Math.max(-LIMIT, Math.min(LIMIT, values[i] * signs[i])) + ROUNDER;
        }
    }

    /**
     * Returns a negative number if any cost is. A ratio of zero counts as slightly wrong, so a frame that says nothing
     * is lost.
     */
    private int deinterleave(float[] rounded, int[] places, int first) {
        int[] all = costs;
        int any = 0;
        for (int i = 0; i < Subcarriers.DATA; i++) {
            int cost = Float.floatToRawIntBits(rounded[i]) - (Float.floatToRawIntBits(ROUNDER) + 1);
            all[first + places[i]] = cost;
            any |= cost;
        }
        return any;
    }

    private void listWrong(int from, int to) {
        for (int index = from; index < to; index++) {
            if (costs[index] < 0) {
                wrong[wrongCount++] = index;
            }
        }
    }
}
