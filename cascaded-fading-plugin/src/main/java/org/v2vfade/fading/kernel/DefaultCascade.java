package org.v2vfade.fading.kernel;

import java.util.function.Function;
import org.v2vfade.api.Gain;

/**
 * {@link Cascade#gain} for the default rings, those of Simulator B with 16 + 16 sinusoids. It gives the same bits. Loops
 * this short spend much of their time on bounds and remainders, and constant limits and tables spare them that.
 */
final class DefaultCascade {
    private static final Ring RING = new Ring(Ring.Shape.QUADRATURE, Sums.BLOCK);

    private static final int COUNT = Sums.BLOCK;
    private static final double SPACING = RING.spacing();
    private static final RingTable FIRST = new RingTable(RING, 1, 0);
    private static final RingTable SECOND = new RingTable(RING, 2, 2 * COUNT);
    private static final double[] COS = join(table -> table.cos);
    private static final double[] SIN = join(table -> table.sin);
    private static final double[] MULTIPLIER = join(table -> table.multiplier);

    private DefaultCascade() {}

    private static double[] join(Function<RingTable, double[]> column) {
        double[] both = column.apply(SECOND).clone();
        System.arraycopy(column.apply(FIRST), 0, both, 0, 2 * COUNT);
        return both;
    }

    static void gain(long link, double wavelengths1, double wavelengths2, Gain result) {
        double[] terms = Scratch.atLeast(4 * COUNT);
        double p = Phases.ofLink(link);
        double offset1 = LinkHash.upperTurns(link) * SPACING;
        double offset2 = LinkHash.lowerTurns(link) * SPACING;
        double u1 = wavelengths1 * SmallAngle.cos(offset1, true);
        double v1 = wavelengths1 * SmallAngle.sin(offset1, true);
        double u2 = wavelengths2 * SmallAngle.cos(offset2, true);
        double v2 = wavelengths2 * SmallAngle.sin(offset2, true);
        for (int i = 0; i < 2 * COUNT; i++) {
            terms[i] = Turns.fold((u1 * COS[i] - v1 * SIN[i]) + Phases.turns(p, MULTIPLIER[i]));
        }
        for (int i = 2 * COUNT; i < 4 * COUNT; i++) {
            terms[i] = Turns.fold((u2 * COS[i] - v2 * SIN[i]) + Phases.turns(p, MULTIPLIER[i]));
        }
        for (int i = 0; i < 4 * COUNT; i++) {
            terms[i] = Turns.quarterSine(terms[i]);
        }
        double a = Sums.block(terms, 0);
        double c = Sums.block(terms, COUNT);
        double b = Sums.block(terms, 2 * COUNT);
        double d = Sums.block(terms, 3 * COUNT);
        result.set((a * b - c * d) / COUNT, (a * d + c * b) / COUNT);
    }
}
