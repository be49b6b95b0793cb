package org.v2vfade.fading.kernel;

/** Adds terms in a fixed order. A sum inside a vector loop would stop its vectorisation. */
final class Sums {
    static final int BLOCK = 16;

    private Sums() {}

    /** Whole blocks as balanced trees, whose additions overlap in the CPU, then the rest from the left. */
    static double of(double[] terms, int from, int count) {
        if (count == BLOCK) {
            return block(terms, from);
        }
        double sum = 0;
        int i = from;
        for (; from + count - i >= BLOCK; i += BLOCK) {
            sum += block(terms, i);
        }
        for (; i < from + count; i++) {
            sum += terms[i];
        }
        return sum;
    }

    static double block(double[] t, int i) {
        return (four(t, i) + four(t, i + 4)) + (four(t, i + 8) + four(t, i + 12));
    }

    private static double four(double[] t, int i) {
        return (t[i] + t[i + 1]) + (t[i + 2] + t[i + 3]);
    }
}
