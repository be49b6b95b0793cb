package org.v2vfade.sim.ofdm;

import java.util.Arrays;
import org.v2vfade.radio.random.Draws;

/**
 * The header or the data of a frame: random bits and a tail, encoded. A symbol is mapped when it is first asked for.
 */
final class Transmitter {
    /**
     * For four steps of A in the upper half of an index and of B in the lower, the signs of the eight outputs in order.
     */
    private static final float[] SIGNS = new float[256 * 8];

    static {
        for (int i = 0; i < SIGNS.length; i++) {
            SIGNS[i] = 2 * (((i / 8) >> (i % 2 == 0 ? 4 : 0) >> (i % 8 / 2)) & 1) - 1;
        }
    }

    /** One symbol's points, with the pilots; and for each of their bits, 1 if its bit is set and otherwise -1. */
    static final class Symbol {
        final float[] re = new float[Subcarriers.ALL];
        final float[] im = new float[Subcarriers.ALL];
        final float[][] signs;
        private long frame = -1;

        Symbol(int bitsPerCarrier) {
            signs = new float[bitsPerCarrier][Subcarriers.DATA];
            Arrays.fill(re, 1);
        }
    }

    final Mode mode;

    /** The bits up to the end of the tail. */
    final int steps;

    final int symbols;

    /** Words of A and of B in turn. */
    private final long[] coded;

    private final Symbol[] mapped;
    private final float[] outputs;
    private long frame;
    private long key;

    Transmitter(Mode mode, int bits) {
        this.mode = mode;
        steps = bits + ConvolutionalCode.MEMORY;
        symbols = (steps + mode.dataBits - 1) / mode.dataBits;
        coded = new long[2 * (symbols * mode.dataBits / Long.SIZE + 1)];
        outputs = new float[2 * mode.dataBits];
        mapped = new Symbol[symbols];
        Arrays.setAll(mapped, unused -> new Symbol(mode.bitsPerCarrier));
    }

    /** The scrambler makes any payload and its padding look random, so that is what they are here. */
    void send(long payloadKey) {
        if (frame > 0 && payloadKey == key) {
            return;
        }
        frame++;
        key = payloadKey;
        long before = 0;
        for (int i = 0; 2 * i < coded.length; i++) {
            long word = input(i);
            coded[2 * i] = ConvolutionalCode.first(word, before);
            coded[2 * i + 1] = ConvolutionalCode.second(word, before);
            before = word;
        }
    }

    /** 64 bits of the encoder's input. */
    long input(int word) {
        long bits = Draws.key(key, word);
        for (int step = steps - ConvolutionalCode.MEMORY; step < steps; step++) {
            bits &= step / Long.SIZE == word ? ~(1L << step) : -1;
        }
        return bits;
    }

    Symbol symbol(int index) {
        Symbol symbol = mapped[index];
        if (symbol.frame != frame) {
            symbol.frame = frame;
            unpack(index * mode.dataBits);
            for (int bit = 0; bit < mode.bitsPerCarrier; bit++) {
                interleave(mode.places[bit], symbol.signs[bit]);
            }
            map(symbol.signs, 0, symbol.re);
            if (mode.bitsPerCarrier > 1) {
                map(symbol.signs, mode.bitsPerAxis, symbol.im);
            }
        }
        return symbol;
    }

    /** A symbol's data bits are a multiple of four. */
    private void unpack(int firstStep) {
        for (int done = 0; done < mode.dataBits; done += 4) {
            int step = firstStep + done;
            int word = 2 * (step >> 6);
            System.arraycopy(
                    SIGNS,
                    ((int) (coded[word] >>> step) & 15) << 7 | ((int) (coded[word + 1] >>> step) & 15) << 3,
                    outputs,
                    2 * done,
                    8);
        }
    }

    private void interleave(int[] places, float[] signs) {
        for (int i = 0; i < Subcarriers.DATA; i++) {
            signs[i] = outputs[places[i]];
        }
    }

    /** Gray's code: the first bit gives the side, and each further one says whether the point is on the inner half. */
    private void map(float[][] signs, int firstBit, float[] axis) {
        Arrays.fill(axis, 0, Subcarriers.DATA, 1);
        for (int bit = mode.bitsPerAxis - 1; bit > 0; bit--) {
            float middle = 1 << (mode.bitsPerAxis - bit);
            float[] inner = signs[firstBit + bit];
            for (int i = 0; i < Subcarriers.DATA; i++) {
                axis[i] = middle - inner[i] * axis[i];
            }
        }
        float[] side = signs[firstBit];
        float unit = mode.unit;
        for (int i = 0; i < Subcarriers.DATA; i++) {
            axis[i] *= unit * side[i];
        }
    }
}
