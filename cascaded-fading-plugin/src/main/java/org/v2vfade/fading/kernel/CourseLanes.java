package org.v2vfade.fading.kernel;

import java.lang.ref.WeakReference;
import java.util.Arrays;
import org.v2vfade.api.Courses;

/**
 * Follows a cascade through a frame for many links side by side, one in each vector lane. A sinusoid's values at evenly
 * spaced instants obey c[k + 1] = 2 cos(d) c[k] - c[k - 1], so each after the second costs two operations. One for each
 * thread.
 */
public final class CourseLanes {
    /** The most that a sinusoid may turn in a step, in turns. */
    public static final double MOST_TURNS = 0.17;

    // Minimax fit of 2 cos(2 pi x) - 2 up to there, within 1e-6.
    private static final double C2 = -39.47789844144757;
    private static final double C4 = 129.76937777777178;
    private static final double C6 = -164.34174592663956;

    /** Weak, or a host's thread would keep the plugin's class loader alive. */
    private static final ThreadLocal<WeakReference<CourseLanes>> OWN =
            ThreadLocal.withInitial(() -> new WeakReference<>(null));

    /** The caller fills these: the links at the start, and what one step adds to each of their distances. */
    public final Lanes start = Lanes.ofThisThread();

    public final double[] firstStep = lane();
    public final double[] secondStep = lane();
    public final double[] driftStep = lane();
    public final double[] turnsStep = lane();

    /** By step: the scattered gains, and the direct paths' phasors. */
    public final double[][] re = rows();

    public final double[][] im = rows();
    public final double[][] cos = rows();
    public final double[][] sin = rows();

    private final double[] p = lane();
    private final double[] u = lane();
    private final double[] v = lane();
    private final double[] uStep = lane();
    private final double[] vStep = lane();
    private final double[] phase = lane();
    private final double[] turn = lane();
    private final double[] older = lane();
    private final double[] newer = lane();
    private int count;
    private int steps;

    private CourseLanes() {}

    private static double[] lane() {
        return new double[Lanes.CAPACITY];
    }

    private static double[][] rows() {
        return new double[Courses.MAX_STEPS + 1][Lanes.CAPACITY];
    }

    public static CourseLanes ofThisThread() {
        CourseLanes lanes = OWN.get().get();
        if (lanes == null) {
            lanes = new CourseLanes();
            OWN.set(new WeakReference<>(lanes));
        }
        return lanes;
    }

    /** The second ring waits in the rows of the phasors. */
    void cascade(RingTable first, RingTable second, double scale, int links, int mostSteps) {
        count = links;
        steps = mostSteps + mostSteps % 2;
        for (int i = 0; i < count; i++) {
            p[i] = Phases.ofLink(start.links[i]);
        }
        ring(first, true, re, im);
        ring(second, false, cos, sin);
        for (int step = 0; step <= steps; step++) {
            multiply(re[step], im[step], cos[step], sin[step], scale);
        }
    }

    private void multiply(double[] a, double[] c, double[] b, double[] d, double scale) {
        for (int i = 0; i < count; i++) {
            double real = scale * (a[i] * b[i] - c[i] * d[i]);
            c[i] = scale * (a[i] * d[i] + c[i] * b[i]);
            a[i] = real;
        }
    }

    void addRing(RingTable ring, int part, boolean isFirst, double kept, double weight) {
        for (int i = 0; i < count; i++) {
            long link = LinkHash.part(start.links[i], part);
            p[i] = Phases.ofLink(link);
            phase[i] = ring.spacing * LinkHash.upperTurns(link);
        }
        terms(ring, isFirst, cos, sin);
        for (int step = 0; step <= steps; step++) {
            mix(re[step], kept, cos[step], weight);
            mix(im[step], kept, sin[step], weight);
        }
    }

    private void mix(double[] sums, double kept, double[] added, double weight) {
        for (int i = 0; i < count; i++) {
            sums[i] = kept * sums[i] + weight * added[i];
        }
    }

    private void ring(RingTable ring, boolean isFirst, double[][] inPhase, double[][] quadrature) {
        for (int i = 0; i < count; i++) {
            long link = start.links[i];
            phase[i] = ring.spacing * (isFirst ? LinkHash.upperTurns(link) : LinkHash.lowerTurns(link));
        }
        terms(ring, isFirst, inPhase, quadrature);
    }

    private void terms(RingTable ring, boolean isFirst, double[][] inPhase, double[][] quadrature) {
        rotate(ring.narrow, isFirst ? start.first : start.second, isFirst ? firstStep : secondStep);
        clear(inPhase);
        clear(quadrature);
        int terms = ring.ring().count();
        for (int term = ring.end() - 2 * terms; term < ring.end(); term++) {
            phases(ring, term);
            addSinusoid(term < ring.end() - terms ? inPhase : quadrature);
        }
    }

    /** Turns each link's travel by its ring's offset, which waits in the phases. */
    private void rotate(boolean narrow, double[] wavelengths, double[] step) {
        for (int i = 0; i < count; i++) {
            double along = SmallAngle.cos(phase[i], narrow);
            u[i] = wavelengths[i] * along;
            uStep[i] = step[i] * along;
        }
        for (int i = 0; i < count; i++) {
            double across = SmallAngle.sin(phase[i], narrow);
            v[i] = wavelengths[i] * across;
            vStep[i] = step[i] * across;
        }
    }

    private void clear(double[][] sums) {
        for (int step = 0; step <= steps; step++) {
            Arrays.fill(sums[step], 0, count, 0);
        }
    }

    /** A term's phase at the start, and its turn in a step. The loops are short enough for C2 to vectorise. */
    private void phases(RingTable ring, int term) {
        double alpha = ring.alpha[term];
        double speed = ring.speed[term];
        for (int i = 0; i < count; i++) {
            turn[i] = Drift.turns(Drift.SCALE, p[i], alpha, speed);
        }
        double multiplier = ring.multiplier[term];
        double shift = ring.shift[term];
        double drifted = start.drifted;
        double along = ring.cos[term];
        double across = ring.sin[term];
        for (int i = 0; i < count; i++) {
            phase[i] = Turns.fraction(
                    (u[i] * along - v[i] * across) + (Phases.turns(p[i], multiplier) + shift + drifted * turn[i]));
        }
        for (int i = 0; i < count; i++) {
            turn[i] = (uStep[i] * along - vStep[i] * across) + driftStep[i] * turn[i];
        }
    }

    private void addSinusoid(double[][] sums) {
        double[] first = sums[0];
        for (int i = 0; i < count; i++) {
            double value = Turns.roughCos(phase[i]);
            older[i] = value;
            first[i] += value;
        }
        double[] second = sums[1];
        for (int i = 0; i < count; i++) {
            double value = Turns.roughCos(Turns.fraction(phase[i] + turn[i]));
            newer[i] = value;
            second[i] += value;
        }
        double[] third = sums[2];
        for (int i = 0; i < count; i++) {
            double z = turn[i] * turn[i];
            turn[i] = 2 + z * (C2 + z * (C4 + z * C6));
            double value = turn[i] * newer[i] - older[i];
            older[i] = value;
            third[i] += value;
        }
        for (int step = 3; step <= steps; step += 2) {
            recurTwice(sums[step], sums[step + 1]);
        }
    }

    private void recurTwice(double[] odd, double[] even) {
        for (int i = 0; i < count; i++) {
            double next = turn[i] * older[i] - newer[i];
            double after = turn[i] * next - older[i];
            newer[i] = next;
            older[i] = after;
            odd[i] += next;
            even[i] += after;
        }
    }

    /** Call it after the cascade. */
    public void directPaths() {
        directPaths(0, cos);
        directPaths(0.25, sin);
    }

    private void directPaths(double lag, double[][] out) {
        for (int i = 0; i < count; i++) {
            phase[i] = Turns.fraction(start.turns[i] - lag);
            turn[i] = turnsStep[i];
        }
        clear(out);
        addSinusoid(out);
    }
}
