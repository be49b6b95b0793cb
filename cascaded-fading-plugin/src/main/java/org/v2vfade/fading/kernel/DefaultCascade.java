package org.v2vfade.fading.kernel;

import org.v2vfade.api.Gain;

/**
 * {@link Cascade#gain} for Simulator B's default rings, with the same bits. Here the sizes and tables are constants,
 * which spares loops this short their bounds and remainders, and a query a seventh of its time.
 */
final class DefaultCascade {
    private static final Ring RING = new Ring(Ring.Shape.QUADRATURE, Sums.BLOCK);

    private static final int N = Sums.BLOCK;
    private static final double SPACING = RING.spacing();
    private static final RingTable FIRST = new RingTable(RING, 1, 0);
    private static final RingTable SECOND = new RingTable(RING, 2, 2 * N);
    private static final double[] COS = join(FIRST.cos, SECOND.cos);
    private static final double[] SIN = join(FIRST.sin, SECOND.sin);
    private static final double[] MULTIPLIER = join(FIRST.multiplier, SECOND.multiplier);
    private static final double[] ALPHA = join(FIRST.alpha, SECOND.alpha);
    private static final double[] SPEED = join(FIRST.speed, SECOND.speed);

    private DefaultCascade() {}

    /** Not the record's own equals: on JDK 25 that leaves a class of the plugin in a cache of the JDK's. */
    static boolean has(Ring ring) {
        return ring.shape() == RING.shape() && ring.count() == RING.count();
    }

    private static double[] join(double[] first, double[] second) {
        double[] both = second.clone();
        System.arraycopy(first, 0, both, 0, first.length);
        return both;
    }

    static void gain(long link, double wavelengths1, double wavelengths2, double drifted, Gain result) {
        double[] terms = Scratch.atLeast(4 * N);
        cosines(terms, link, wavelengths1, wavelengths2, drifted);
        double a = Sums.block(terms, 0);
        double c = Sums.block(terms, N);
        double b = Sums.block(terms, 2 * N);
        double d = Sums.block(terms, 3 * N);
        result.set((a * b - c * d) / N, (a * d + c * b) / N);
    }

    static void cosines(double[] terms, long link, double wavelengths1, double wavelengths2, double drifted) {
        double p = Phases.ofLink(link);
        double offset1 = LinkHash.upperTurns(link) * SPACING;
        double offset2 = LinkHash.lowerTurns(link) * SPACING;
        double u1 = wavelengths1 * SmallAngle.cos(offset1, true);
        double v1 = wavelengths1 * SmallAngle.sin(offset1, true);
        double u2 = wavelengths2 * SmallAngle.cos(offset2, true);
        double v2 = wavelengths2 * SmallAngle.sin(offset2, true);
        if (drifted == 0) {
            still(terms, p, u1, v1, u2, v2);
        } else {
            drifting(terms, p, u1, v1, u2, v2, Drift.SCALE * drifted);
        }
        for (int i = 0; i < 4 * N; i++) {
            terms[i] = Turns.cosOfFraction(terms[i]);
        }
    }

    private static void still(double[] terms, double p, double u1, double v1, double u2, double v2) {
        for (int i = 0; i < 2 * N; i++) {
            terms[i] = Turns.fraction((u1 * COS[i] - v1 * SIN[i]) + Phases.turns(p, MULTIPLIER[i]));
        }
        for (int i = 2 * N; i < 4 * N; i++) {
            terms[i] = Turns.fraction((u2 * COS[i] - v2 * SIN[i]) + Phases.turns(p, MULTIPLIER[i]));
        }
    }

    private static void drifting(double[] terms, double p, double u1, double v1, double u2, double v2, double reach) {
        for (int i = 0; i < 4 * N; i++) {
            terms[i] = Phases.turns(p, MULTIPLIER[i]) + Drift.turns(reach, p, ALPHA[i], SPEED[i]);
        }
        for (int i = 0; i < 2 * N; i++) {
            terms[i] = Turns.fraction((u1 * COS[i] - v1 * SIN[i]) + terms[i]);
        }
        for (int i = 2 * N; i < 4 * N; i++) {
            terms[i] = Turns.fraction((u2 * COS[i] - v2 * SIN[i]) + terms[i]);
        }
    }
}
