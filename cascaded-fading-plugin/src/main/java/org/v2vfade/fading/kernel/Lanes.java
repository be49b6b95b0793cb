package org.v2vfade.fading.kernel;

/** Many links side by side, one in each vector lane: the arrays that a {@link LaneProgram} works on. One for each thread. */
public final class Lanes {
    /** The arrays of so many links stay in the first-level cache. With its header, each fills whole cache lines. */
    public static final int CAPACITY = 166;

    private static final ThreadLocal<Lanes> OWN = ThreadLocal.withInitial(Lanes::new);

    /** The caller fills these: each link's key, the wavelengths that its ends have travelled, and its direct path's phase. */
    public final long[] links = new long[CAPACITY];

    public final double[] first = lane();
    public final double[] second = lane();
    public final double[] turns = lane();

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
        return OWN.get();
    }

    public void directPaths(int count) {
        LaneProgram.cosines(turns, 0, cos, count);
        LaneProgram.cosines(turns, 0.25, sin, count);
    }
}
