package org.v2vfade.sim.ofdm;

import java.util.Arrays;
import java.util.stream.IntStream;

/** The textbook's encoder and decoder, with a shift register and a traceback. */
final class PlainViterbi {
    private PlainViterbi() {}

    static int[] input(Transmitter sent, int bits) {
        return IntStream.range(0, bits)
                .map(i -> (int) (sent.input(i / 64) >> i) & 1)
                .toArray();
    }

    /** The register holds the newest bit highest, as the generators are written. */
    private static int output(int register, int generator) {
        return Integer.bitCount(register & Integer.parseInt(generator == 0 ? "133" : "171", 8)) % 2;
    }

    private static final int[][] OUTPUT = IntStream.range(0, 128)
            .mapToObj(register -> new int[] {output(register, 0), output(register, 1)})
            .toArray(int[][]::new);

    static int[] encode(int[] bits) {
        int[] coded = new int[2 * bits.length];
        int register = 0;
        for (int i = 0; i < bits.length; i++) {
            register = register >> 1 | bits[i] << 6;
            coded[2 * i] = OUTPUT[register][0];
            coded[2 * i + 1] = OUTPUT[register][1];
        }
        return coded;
    }

    /** A positive ratio favours a 1. */
    static int[] decode(double[] ratios) {
        int[][] registers = new int[ratios.length / 2][64];
        double[] score = new double[64];
        Arrays.fill(score, 1, 64, Double.NEGATIVE_INFINITY);
        for (int step = 0; step < registers.length; step++) {
            double[] next = new double[64];
            Arrays.fill(next, Double.NEGATIVE_INFINITY);
            for (int register = 0; register < 128; register++) {
                double total = score[register & 63]
                        + OUTPUT[register][0] * ratios[2 * step]
                        + OUTPUT[register][1] * ratios[2 * step + 1];
                if (total > next[register >> 1]) {
                    next[register >> 1] = total;
                    registers[step][register >> 1] = register;
                }
            }
            score = next;
        }
        int[] bits = new int[registers.length];
        int state = 0;
        for (int step = bits.length - 1; step >= 0; step--) {
            bits[step] = registers[step][state] >> 6;
            state = registers[step][state] & 63;
        }
        return bits;
    }
}
