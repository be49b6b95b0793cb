package org.v2vfade.sim.ofdm;

import java.util.Arrays;

/**
 * Viterbi's recursion over the 64 states. The code is linear, so it can run on the differences from what was sent: the
 * right path is then all zeros and costs nothing, and a decoder errs exactly if another path costs less. That needs no
 * traceback.
 */
final class Trellis {
    /** No path was cheaper. */
    static final int NONE = -1;

    private static final int STATES = 64;
    private static final int UNREACHED = 1 << 30;

    private final int[] even = new int[STATES];
    private final int[] odd = new int[STATES];

    /** The first step before which a path that leaves the right one and joins it again, within a span, is cheaper. */
    int firstError(int[] costs, int fromStep, int toStep) {
        Arrays.fill(even, UNREACHED);
        even[0] = 0;
        return run(costs, fromStep, toStep, false);
    }

    /** The same for any piece of any path, whatever its states at the two ends of the span. */
    int firstDoubt(int[] costs, int fromStep, int toStep) {
        Arrays.fill(even, 0);
        return run(costs, fromStep, toStep, true);
    }

    private int run(int[] costs, int fromStep, int toStep, boolean anyEnd) {
        int[] from = even;
        int[] to = odd;
        for (int step = fromStep; step < toStep; step++) {
            step(from, to, costs[SoftBits.MARGIN + 2 * step], costs[SoftBits.MARGIN + 2 * step + 1]);
            if (to[0] < 0) {
                return step + 1;
            }
            int[] spare = from;
            from = to;
            to = spare;
        }
        int signs = 0;
        for (int cost : from) {
            signs |= cost;
        }
        return anyEnd && signs < 0 ? toStep : NONE;
    }

    /**
     * A state is the last six inputs, the newest lowest. Each line has the cost of input 0 from its state, then of 1.
     */
    private static void step(int[] from, int[] to, int a, int b) {
        int both = a + b;
        butterflies(from, to, 0, 0, both);
        butterflies(from, to, 1, b, a);
        butterflies(from, to, 2, both, 0);
        butterflies(from, to, 3, a, b);
        butterflies(from, to, 4, both, 0);
        butterflies(from, to, 5, a, b);
        butterflies(from, to, 6, 0, both);
        butterflies(from, to, 7, b, a);
        butterflies(from, to, 16, a, b);
        butterflies(from, to, 17, both, 0);
        butterflies(from, to, 18, b, a);
        butterflies(from, to, 19, 0, both);
        butterflies(from, to, 20, b, a);
        butterflies(from, to, 21, 0, both);
        butterflies(from, to, 22, a, b);
        butterflies(from, to, 23, both, 0);
    }

    /** Neither generator looks at a state's bit 3. */
    private static void butterflies(int[] from, int[] to, int state, int same, int other) {
        butterfly(from, to, state, same, other);
        butterfly(from, to, state + 8, same, other);
    }

    private static void butterfly(int[] from, int[] to, int state, int same, int other) {
        int low = from[state];
        int high = from[state + STATES / 2];
        to[2 * state] = Math.min(low + same, high + other);
        to[2 * state + 1] = Math.min(low + other, high + same);
    }
}
