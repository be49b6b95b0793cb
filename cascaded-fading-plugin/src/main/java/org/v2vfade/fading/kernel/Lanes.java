package org.v2vfade.fading.kernel;

import java.lang.ref.WeakReference;

/**
 * Many links side by side, one in each vector lane: the arrays that a {@link LaneProgram} works on. One for each
 * thread.
 */
public final class Lanes {
    /** The arrays of so many links stay in the first-level cache. With its header, each fills whole cache lines. */
    public static final int CAPACITY = 166;

    /** Weak, or a host's thread would keep the plugin's class loader alive. */
    private static final ThreadLocal<WeakReference<Lanes>> OWN =
            ThreadLocal.withInitial(() -> new WeakReference<>(null));

    /**
     * The caller fills these: each link's key, the wavelengths that its ends have travelled, and its direct path's
     * phase.
     */
    public final long[] links = new long[CAPACITY];

    public final double[] first = lane();
    public final double[] second = lane();
    public final double[] turns = lane();

    /** The caller also sets how far the scatterers have drifted, v t / lambda, which all the links share. */
    public double drifted;

    /** The scattered gains, and the direct paths' phasors. */
    public final double[] re = lane();

    public final double[] im = lane();
    public final double[] cos = lane();
    public final double[] sin = lane();

    final double[] p = lane();
    final double[] u = lane();
    final double[] v = lane();
    final double[] phases = lane();

    /** The sums a, c, b and d, and then the eight pairs of a block of terms. */
    final double[][] sums = new double[4 + Sums.BLOCK / 2][CAPACITY];

    private Lanes() {}

    private static double[] lane() {
        return new double[CAPACITY];
    }

    public static Lanes ofThisThread() {
        Lanes lanes = OWN.get().get();
        if (lanes == null) {
            lanes = new Lanes();
            OWN.set(new WeakReference<>(lanes));
        }
        return lanes;
    }

    public void directPaths(int count) {
        LaneProgram.cosines(turns, 0, cos, count);
        LaneProgram.cosines(turns, 0.25, sin, count);
    }
}
