package org.v2vfade.fading.kernel;

import java.lang.invoke.MethodHandles;
import org.v2vfade.api.Gain;

/**
 * A {@link CascadeKernel} whose sizes and tables are constants. Loops this short spend much of their time on bounds and remainders, and constants spare them that. {@link Cascade} loads this class anew for each pair of rings, so that the JIT compiler makes code for each; it is never loaded by its name.
 */
final class SizedKernel implements CascadeKernel {
    private static final RingTable FIRST = table(0);
    private static final RingTable SECOND = table(1);
    private static final int N = FIRST.ring().count();
    private static final int M = SECOND.ring().count();
    private static final int ALL = 2 * (N + M);
    private static final double SPACING1 = FIRST.spacing;
    private static final double SPACING2 = SECOND.spacing;
    private static final boolean NARROW1 = FIRST.narrow;
    private static final boolean NARROW2 = SECOND.narrow;
    private static final boolean SHIFTED = FIRST.ring().shape() != Ring.Shape.QUADRATURE;
    private static final double SCALE = 1 / Math.sqrt((double) N * M);
    private static final double[] COS = join(FIRST.cos, SECOND.cos);
    private static final double[] SIN = join(FIRST.sin, SECOND.sin);
    private static final double[] MULTIPLIER = join(FIRST.multiplier, SECOND.multiplier);
    private static final double[] SHIFT = join(FIRST.shift, SECOND.shift);

    private static RingTable table(int index) {
        try {
            return MethodHandles.classDataAt(MethodHandles.lookup(), "_", RingTable.class, index);
        } catch (IllegalAccessException e) {
            throw new LinkageError("a class may read its own data", e);
        }
    }

    private static double[] join(double[] first, double[] second) {
        double[] both = second.clone();
        System.arraycopy(first, 0, both, 0, first.length);
        return both;
    }

    @Override
    public void gain(long link, double wavelengths1, double wavelengths2, Gain result) {
        double[] terms = Scratch.atLeast(ALL);
        double p = Phases.ofLink(link);
        double offset1 = LinkHash.upperTurns(link) * SPACING1;
        double offset2 = LinkHash.lowerTurns(link) * SPACING2;
        double u1 = wavelengths1 * SmallAngle.cos(offset1, NARROW1);
        double v1 = wavelengths1 * SmallAngle.sin(offset1, NARROW1);
        double u2 = wavelengths2 * SmallAngle.cos(offset2, NARROW2);
        double v2 = wavelengths2 * SmallAngle.sin(offset2, NARROW2);
        // The work is split where JDK 17 and 25 both vectorise each loop well.
        for (int i = 0; i < 2 * N; i++) {
            terms[i] = Turns.fraction((u1 * COS[i] - v1 * SIN[i]) + phase(p, i));
        }
        for (int i = 2 * N; i < ALL; i++) {
            terms[i] = Turns.fraction((u2 * COS[i] - v2 * SIN[i]) + phase(p, i));
        }
        for (int i = 0; i < ALL; i++) {
            terms[i] = Turns.cosOfFraction(terms[i]);
        }
        double a = sum(terms, 0, N);
        double c = sum(terms, N, N);
        double b = sum(terms, 2 * N, M);
        double d = sum(terms, 2 * N + M, M);
        result.set(SCALE * (a * b - c * d), SCALE * (a * d + c * b));
    }

    private static double phase(double p, int i) {
        double turns = Phases.turns(p, MULTIPLIER[i]);
        return SHIFTED ? turns + SHIFT[i] : turns;
    }

    /** As {@link Sums#of}, with a profile of its own. */
    private static double sum(double[] terms, int from, int count) {
        double sum = count < Sums.BLOCK ? terms[from] : Sums.block(terms, from);
        for (int i = Sums.BLOCK; i + Sums.BLOCK <= count; i += Sums.BLOCK) {
            sum += Sums.block(terms, from + i);
        }
        for (int i = Math.max(1, count - count % Sums.BLOCK); i < count; i++) {
            sum += terms[from + i];
        }
        return sum;
    }
}
