package org.v2vfade.sim.ofdm;

import org.v2vfade.radio.random.Draws;
import org.v2vfade.radio.random.GaussianField;

/**
 * Independent standard normal numbers, as a hash of a key. Twelve bits choose among equally likely cells, each of which
 * stands for its root mean square. The two outer cells, beyond 3.49, are drawn exactly, so the tails are whole.
 */
final class Noise {
    private static final int BITS = 12;
    private static final int CELLS = 1 << BITS;
    private static final int MASK = CELLS - 1;

    /** By cell, from the outside in, with the sign in the lowest bit. */
    private static final float[] VALUE = new float[CELLS];

    static {
        double below = 0;
        for (int cell = CELLS / 2; cell < CELLS - 1; cell++) {
            double above = GaussianField.quantile((cell + 1.0) / CELLS);
            float value = (float) Math.sqrt(1 + CELLS * (below * density(below) - above * density(above)));
            VALUE[2 * (CELLS - 1 - cell)] = value;
            VALUE[2 * (CELLS - 1 - cell) + 1] = -value;
            below = above;
        }
    }

    private Noise() {}

    private static double density(double x) {
        return StrictMath.exp(-x * x / 2) / Math.sqrt(2 * Math.PI);
    }

    /** One for each subcarrier and axis. */
    static void fill(long key, float[] re, float[] im) {
        for (int i = 0; i < Subcarriers.ALL; i += 2) {
            long random = Draws.key(key, i);
            re[i] = normal(random, 0);
            im[i] = normal(random, 1);
            re[i + 1] = normal(random, 2);
            im[i + 1] = normal(random, 3);
        }
    }

    private static float normal(long random, int part) {
        int cell = (int) (random >>> (part * BITS)) & MASK;
        return cell > 1 ? VALUE[cell] : tail(cell, Draws.key(random, part));
    }

    private static float tail(int sign, long random) {
        return (2 * sign - 1) * (float) GaussianField.quantile(((random >>> 24) + 0.5) * 0x1p-40 / CELLS);
    }
}
