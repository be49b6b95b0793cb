package org.v2vfade.sim.ofdm;

import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * Bounds the margins of a frame's symbols from the nodes of its course alone. That clears most frames, and most of the
 * rest but for one fade. The band is taken for a steady part, at the first tap's delay, and the echoes' ripple.
 */
final class FrameBound {
    /** The steady power may bend so much more between two nodes than its second differences show. */
    private static final double BEND = 2;

    private final TapCourse course;
    private final SymbolQuality quality;

    /** For each tap: the share of its gain in the steady part, and of its power in the ripple. */
    private final double[] steadyShares;

    private final double[] rippleShares;

    /** How old an estimate is at most, as a share of the frame. */
    private final double age;

    /** An estimate's noise over a symbol's. */
    private final double estimateNoise;

    /** By node. */
    private double[] steady = new double[0];

    private double[] ripple = steady;

    /** The shares of the frame between which a symbol may lack the margin. */
    double doubtfulFrom;

    double doubtfulUntil;

    FrameBound(DelayProfile profile, TapCourse course, SymbolQuality quality, double age, double estimateNoise) {
        this.course = course;
        this.quality = quality;
        this.age = age;
        this.estimateNoise = estimateNoise;
        steadyShares = IntStream.range(0, profile.taps().size())
                .mapToDouble(tap -> tap == 0 ? 1 : profile.overlap(0, tap))
                .toArray();
        rippleShares =
                DoubleStream.of(steadyShares).map(share -> 1 - share * share).toArray();
    }

    /** Whether every symbol of the course's present frame has over a margin, given the greatest noise in it. */
    boolean clears(double noise, double margin) {
        int steps = course.steps();
        double bend = weigh(course.nodes(), steps);
        double misfit = quality.mindsDrift() ? course.greatestMisfit() * (steps * age) * (steps * age) : 0;
        double level = quality.level(noise * (1 + estimateNoise), misfit);
        int doubts = 0;
        for (int step = 0, spaces = Math.max(1, steps); step < spaces; step++) {
            // A parabola dips under its lower end by at most a quarter of the excess of half its bend over its rise.
            double rise = Math.abs(steady[step + 1] - steady[step]);
            double excess = BEND / 2 * bend - rise;
            double least = (steady[step] + steady[step + 1] - rise) / 2 - (excess + Math.abs(excess)) / 8;
            double change = Math.abs(ripple[step + 1] - ripple[step]);
            double most = (ripple[step] + ripple[step + 1] + change) / 2;
            doubts |= (quality.exceeds(margin, least, most - change, most, level) ? 0 : 1) << Math.min(31, step);
        }
        if (doubts != 0) {
            double perStep = 1.0 / Math.max(1, steps);
            doubtfulFrom = Integer.numberOfTrailingZeros(doubts) * perStep;
            // A fade lingers in the estimates that were made during it.
            doubtfulUntil = doubts < 0 ? 1 : (32 - Integer.numberOfLeadingZeros(doubts)) * perStep + age;
        }
        return doubts == 0;
    }

    /** Fills in the powers, and returns the steady one's greatest second difference. */
    private double weigh(double[] nodes, int steps) {
        if (steady.length < steps + 2) {
            steady = new double[steps + 2];
            ripple = new double[steps + 2];
        }
        double bend = steps == 1 ? course.greatestBend() : 0;
        double power = 0;
        double rise = 0;
        for (int node = 0, at = 0; node <= steps; node++) {
            double before = power;
            double rest = 0;
            power = 0;
            int end = at + course.width();
            do {
                double re = nodes[at++];
                double im = nodes[at++];
                for (int tap = 1; tap < steadyShares.length; tap++, at += 2) {
                    re += steadyShares[tap] * nodes[at];
                    im += steadyShares[tap] * nodes[at + 1];
                    rest += rippleShares[tap] * (nodes[at] * nodes[at] + nodes[at + 1] * nodes[at + 1]);
                }
                power += re * re + im * im;
            } while (at != end);
            steady[node] = power;
            ripple[node] = rest;
            double own = node < 2 ? 0 : Math.abs(power - before - rise);
            bend = (bend + own + Math.abs(bend - own)) / 2;
            rise = power - before;
        }
        steady[steps + 1] = power;
        ripple[steps + 1] = ripple[steps];
        return bend;
    }
}
