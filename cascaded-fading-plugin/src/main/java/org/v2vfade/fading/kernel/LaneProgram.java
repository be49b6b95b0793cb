package org.v2vfade.fading.kernel;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * A cascade as a list of steps over {@link Lanes}, which gives each link the bits of a single query. Each step is a
 * loop or two that the JIT compiler vectorises. The steps are of many classes, so it compiles each once, and not again
 * inside every caller. Immutable.
 */
final class LaneProgram {
    /** The first of the eight rows of {@link Lanes#sums} in which a block's terms are added up two by two. */
    private static final int FIRST_PAIR_SUM = 4;

    private interface Step {
        void run(Lanes lanes, int count);
    }

    private final Step[] steps;

    LaneProgram(RingTable first, RingTable second, double scale) {
        List<Step> all = new ArrayList<>(List.of(new Hash()));
        for (RingTable ring : List.of(first, second)) {
            boolean isFirst = ring.equals(first);
            all.add(ring.narrow ? new NarrowCosine(ring.spacing, isFirst) : new WideRotation(ring.spacing, isFirst));
            if (ring.narrow) {
                all.add(new NarrowSine(ring.spacing, isFirst));
            }
            int terms = ring.ring().count();
            sum(ring, ring.end() - 2 * terms, isFirst ? 0 : 2, all);
            sum(ring, ring.end() - terms, isFirst ? 1 : 3, all);
        }
        all.add(new Product(scale));
        steps = all.toArray(new Step[0]);
    }

    /** In the order of {@link Sums#of}. */
    private static void sum(RingTable ring, int from, int total, List<Step> steps) {
        int terms = ring.ring().count();
        for (int n = 0; n < terms; n++) {
            int term = from + n;
            boolean inBlock = n < terms - terms % Sums.BLOCK;
            steps.add(new Term(
                    ring.cos[term],
                    ring.sin[term],
                    ring.multiplier[term],
                    ring.shift[term],
                    ring.alpha[term],
                    ring.speed[term],
                    inBlock ? FIRST_PAIR_SUM + n % Sums.BLOCK / 2 : total,
                    n == 0 || (inBlock && n % 2 == 0)));
            if (n % Sums.BLOCK == Sums.BLOCK - 1) {
                steps.add(new Four(FIRST_PAIR_SUM));
                steps.add(new Four(FIRST_PAIR_SUM + 4));
                steps.add(new Block(total, n < Sums.BLOCK));
            }
        }
    }

    void run(Lanes lanes, int count) {
        for (Step step : steps) {
            step.run(lanes, count);
        }
    }

    static void cosines(double[] turns, double lag, double[] out, int count) {
        for (int i = 0; i < count; i++) {
            out[i] = Turns.cos(turns[i] - lag);
        }
    }

    /** The rings' offsets wait in the arrays of the result. */
    private record Hash() implements Step {
        @Override
        public void run(Lanes lanes, int count) {
            for (int i = 0; i < count; i++) {
                long link = lanes.links[i];
                lanes.p[i] = Phases.ofLink(link);
                lanes.re[i] = LinkHash.upperTurns(link);
                lanes.im[i] = LinkHash.lowerTurns(link);
            }
        }
    }

    private record NarrowCosine(double spacing, boolean isFirst) implements Step {
        @Override
        public void run(Lanes lanes, int count) {
            double[] offsets = isFirst ? lanes.re : lanes.im;
            double[] wavelengths = isFirst ? lanes.first : lanes.second;
            for (int i = 0; i < count; i++) {
                lanes.u[i] = wavelengths[i] * SmallAngle.cos(offsets[i] * spacing, true);
            }
        }
    }

    private record NarrowSine(double spacing, boolean isFirst) implements Step {
        @Override
        public void run(Lanes lanes, int count) {
            double[] offsets = isFirst ? lanes.re : lanes.im;
            double[] wavelengths = isFirst ? lanes.first : lanes.second;
            for (int i = 0; i < count; i++) {
                lanes.v[i] = wavelengths[i] * SmallAngle.sin(offsets[i] * spacing, true);
            }
        }
    }

    private record WideRotation(double spacing, boolean isFirst) implements Step {
        @Override
        public void run(Lanes lanes, int count) {
            double[] offsets = isFirst ? lanes.re : lanes.im;
            double[] wavelengths = isFirst ? lanes.first : lanes.second;
            for (int i = 0; i < count; i++) {
                lanes.u[i] = wavelengths[i] * SmallAngle.cos(offsets[i] * spacing, false);
                lanes.v[i] = wavelengths[i] * SmallAngle.sin(offsets[i] * spacing, false);
            }
        }
    }

    /** One sinusoid. Its work is split between two loops where JDK 17 and 25 both vectorise each well. */
    private record Term(
            double cos,
            double sin,
            double multiplier,
            double shift,
            double alpha,
            double speed,
            int target,
            boolean isFirst)
            implements Step {
        @Override
        public void run(Lanes lanes, int count) {
            double[] phases = lanes.phases;
            if (lanes.drifted != 0) {
                drifting(lanes, count);
            } else if (shift == 0) {
                for (int i = 0; i < count; i++) {
                    phases[i] = Turns.fraction(
                            (lanes.u[i] * cos - lanes.v[i] * sin) + Phases.turns(lanes.p[i], multiplier));
                }
            } else {
                for (int i = 0; i < count; i++) {
                    phases[i] = Turns.fraction(
                            (lanes.u[i] * cos - lanes.v[i] * sin) + (Phases.turns(lanes.p[i], multiplier) + shift));
                }
            }
            double[] out = lanes.sums[target];
            if (isFirst) {
                for (int i = 0; i < count; i++) {
                    out[i] = Turns.cosOfFraction(phases[i]);
                }
            } else {
                for (int i = 0; i < count; i++) {
                    out[i] += Turns.cosOfFraction(phases[i]);
                }
            }
        }

        private void drifting(Lanes lanes, int count) {
            double[] phases = lanes.phases;
            double reach = Drift.SCALE * lanes.drifted;
            for (int i = 0; i < count; i++) {
                double p = lanes.p[i];
                phases[i] = (Phases.turns(p, multiplier) + shift) + Drift.turns(reach, p, alpha, speed);
            }
            for (int i = 0; i < count; i++) {
                phases[i] = Turns.fraction((lanes.u[i] * cos - lanes.v[i] * sin) + phases[i]);
            }
        }
    }

    private record Four(int from) implements Step {
        @Override
        public void run(Lanes lanes, int count) {
            double[] a = lanes.sums[from];
            double[] b = lanes.sums[from + 1];
            double[] c = lanes.sums[from + 2];
            double[] d = lanes.sums[from + 3];
            for (int i = 0; i < count; i++) {
                a[i] = (a[i] + b[i]) + (c[i] + d[i]);
            }
        }
    }

    private record Block(int target, boolean isFirst) implements Step {
        @Override
        public void run(Lanes lanes, int count) {
            double[] a = lanes.sums[FIRST_PAIR_SUM];
            double[] b = lanes.sums[FIRST_PAIR_SUM + 4];
            double[] out = lanes.sums[target];
            if (isFirst) {
                Arrays.fill(out, 0, count, 0);
            }
            for (int i = 0; i < count; i++) {
                out[i] += a[i] + b[i];
            }
        }
    }

    private record Product(double scale) implements Step {
        @Override
        public void run(Lanes lanes, int count) {
            double[] a = lanes.sums[0];
            double[] c = lanes.sums[1];
            double[] b = lanes.sums[2];
            double[] d = lanes.sums[3];
            for (int i = 0; i < count; i++) {
                lanes.re[i] = scale * (a[i] * b[i] - c[i] * d[i]);
                lanes.im[i] = scale * (a[i] * d[i] + c[i] * b[i]);
            }
        }
    }
}
