package org.v2vfade.sim.ofdm;

/**
 * The code of constraint length 7, with generators 133 and 171. It works on 64 steps at once, the earliest in bit 0.
 */
final class ConvolutionalCode {
    static final int MEMORY = 6;

    private ConvolutionalCode() {}

    /** Output A for a word of input, given the word before it. */
    static long first(long word, long before) {
        return word
                ^ delayed(word, before, 2)
                ^ delayed(word, before, 3)
                ^ delayed(word, before, 5)
                ^ delayed(word, before, 6);
    }

    /** Output B. */
    static long second(long word, long before) {
        return word
                ^ delayed(word, before, 1)
                ^ delayed(word, before, 2)
                ^ delayed(word, before, 3)
                ^ delayed(word, before, 6);
    }

    private static long delayed(long word, long before, int steps) {
        return word << steps | before >>> (Long.SIZE - steps);
    }
}
