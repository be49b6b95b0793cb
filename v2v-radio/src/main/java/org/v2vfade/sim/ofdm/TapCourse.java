package org.v2vfade.sim.ofdm;

import org.v2vfade.api.Courses;
import org.v2vfade.api.Gain;

/**
 * A link's taps at each antenna through a frame, each at its share of the power. They are taken at evenly spaced nodes,
 * and a polynomial through the five nearest gives them in between. That misses a sinusoid at the greatest Doppler shift
 * by at most 3 %. A smooth error moves a fade a little, and hardly changes how often there is one.
 */
public final class TapCourse {
    /** How far the fastest sinusoid may turn between two nodes. */
    private static final double RADIANS = 1;

    private static final int WINDOW = 5;

    private final double[] amplitudes;
    private final int antennas;
    private final int width;
    private final long spanNanos;
    private final Gain gain = new Gain();

    /** Real and imaginary parts in turn, by node, then by antenna, and then by tap. */
    private double[] nodes = new double[0];

    /** Newton's coefficients for each part, in the window that starts at one node. */
    private final double[] coefficients;

    private int window;
    private int steps;

    /** About the angle by which the taps turn together from node to node. A receiver's pilots undo that. */
    private double spin;

    private double stray;

    TapCourse(DelayProfile profile, int antennas, long airtimeNanos) {
        this.antennas = antennas;
        amplitudes = profile.amplitudes();
        width = 2 * antennas * amplitudes.length;
        spanNanos = airtimeNanos;
        coefficients = new double[WINDOW * width];
    }

    /**
     * A polynomial through fewer than five nodes needs them closer together. A model that promises nothing is asked
     * once a symbol.
     */
    static int steps(double maxDopplerHz, long airtimeNanos) {
        double radians = 2e-9 * Math.PI * maxDopplerHz * airtimeNanos;
        if (radians < 2.6 * RADIANS) {
            return radians == 0 ? 0 : radians < 0.3 * RADIANS ? 1 : radians < 1.3 * RADIANS ? 2 : 3;
        }
        int symbols = (int) (airtimeNanos / Symbols.SYMBOL_NANOS);
        return radians < symbols * RADIANS ? Math.max(4, (int) Math.ceil(radians / RADIANS)) : symbols;
    }

    /** The number of spaces between the nodes. It is 0 if the taps never change. */
    int steps() {
        return steps;
    }

    void sample(FrameChannel channel) {
        double hertz = 0;
        for (int tap = 0; tap < amplitudes.length; tap++) {
            hertz = Math.max(hertz, Math.abs(channel.maxDopplerHz(tap)));
        }
        resize(steps(hertz, spanNanos));
        for (int node = 0; node <= steps; node++) {
            long nanos = node == 0 ? 0 : spanNanos * node / steps;
            for (int antenna = 0, at = width * node; antenna < antennas; antenna++) {
                for (int tap = 0; tap < amplitudes.length; tap++) {
                    TapSampler.ask(channel.antenna(antenna), tap, nanos, gain);
                    nodes[at++] = amplitudes[tap] * gain.re();
                    nodes[at++] = amplitudes[tap] * gain.im();
                }
            }
        }
    }

    /** Takes the gains from a host that has them for each tap, with a link for each antenna in turn. */
    void take(Courses[] courses, int firstLink) {
        resize(courses[0].steps(firstLink));
        for (int part = 0, tap = 0, link = firstLink; part < width; part += 2) {
            for (int node = 0; node <= steps; node++) {
                nodes[width * node + part] = amplitudes[tap] * courses[tap].re(link, node);
                nodes[width * node + part + 1] = amplitudes[tap] * courses[tap].im(link, node);
            }
            if (++tap == amplitudes.length) {
                tap = 0;
                link++;
            }
        }
    }

    private void resize(int wanted) {
        steps = wanted;
        window = -1;
        if (nodes.length < width * (steps + 1)) {
            nodes = new double[width * (steps + 1)];
        }
    }

    /** The number of real and imaginary parts at a node. */
    int width() {
        return width;
    }

    /** The greatest squared distance from one node to the next that is left once their common phase is undone. */
    double greatestMisfit() {
        double most = 0;
        for (int at = 0; at < width * steps; ) {
            double powers = 0;
            double re = 0;
            double im = 0;
            for (int end = at + width; at < end; at += 2) {
                double a = nodes[at];
                double b = nodes[at + 1];
                double c = nodes[at + width];
                double d = nodes[at + width + 1];
                powers += (a * a + b * b) + (c * c + d * d);
                re += a * c + b * d;
                im += a * d - b * c;
            }
            most = Math.max(most, powers - 2 * Math.sqrt(re * re + im * im));
        }
        return most;
    }

    /** The second derivative of the taps' power on the straight line between the first two nodes. */
    double greatestBend() {
        double sum = 0;
        for (int at = 0; at < width; at++) {
            sum += (nodes[at + width] - nodes[at]) * (nodes[at + width] - nodes[at]);
        }
        return 2 * sum;
    }

    /** The real and the imaginary part of each tap in turn, node after node. */
    double[] nodes() {
        return nodes;
    }

    /**
     * Call it once the nodes are taken. What follows sees the taps as if they did not spin, which tightens its bounds.
     */
    void measure() {
        double cross = 0;
        double power = Double.MIN_NORMAL;
        for (int at = 0, next = width; at < width * steps; at += 2, next += 2) {
            cross += nodes[at] * nodes[next + 1] - nodes[at + 1] * nodes[next];
            power += (nodes[at] * nodes[at] + nodes[at + 1] * nodes[at + 1])
                    + (nodes[next] * nodes[next] + nodes[next + 1] * nodes[next + 1]);
        }
        spin = steps < 2 ? 0 : 2 * cross / power;
        double cos = unspun(1, 0, 1);
        double sin = unspun(0, 1, 1);
        double most = 0;
        for (int last = 0, at = width, next = 2 * width; at < width * steps; last += 2, at += 2, next += 2) {
            double re = (nodes[last] + nodes[next]) * cos + (nodes[next + 1] - nodes[last + 1]) * sin - 2 * nodes[at];
            double im =
                    (nodes[last + 1] + nodes[next + 1]) * cos + (nodes[last] - nodes[next]) * sin - 2 * nodes[at + 1];
            most = Math.max(most, re * re + im * im);
        }
        stray = Math.sqrt(most) / 5.5;
    }

    /** The real part of the inner product of two channels that are at most a few steps apart, without the spin. */
    double unspun(double re, double im, double stepsApart) {
        double angle = spin * stepsApart;
        double square = angle * angle;
        return re * (1 - square * (0.5 - square * 0.04)) + im * angle * (1 - square * 0.16);
    }

    /**
     * How far the taps may stray from the straight line between two nodes. A parabola does so by an eighth of its
     * second difference, and the bend may be greater at the ends.
     */
    double stray() {
        return stray;
    }

    /** On the straight line between two channels, from their powers and their inner product. */
    static double leastPower(double one, double other, double both) {
        double lower = Math.min(one, other);
        return both >= lower ? lower : Math.abs(one * other - both * both) / (one + other - 2 * both);
    }

    /** Gives the real and the imaginary part of each tap in turn, at a share of the frame's length. */
    void at(double share, double[] taps) {
        double place = share * steps;
        int first = steps < WINDOW ? 0 : Math.max(0, Math.min(steps + 1 - WINDOW, (int) (place + 0.5) - WINDOW / 2));
        if (first != window) {
            turnTo(first);
        }
        double x = place - first;
        double[] c = coefficients;
        for (int part = 0, at = 0; part < width; part++, at += WINDOW) {
            taps[part] = c[at] + x * (c[at + 1] + (x - 1) * (c[at + 2] + (x - 2) * (c[at + 3] + (x - 3) * c[at + 4])));
        }
    }

    /** The differences for which there are too few nodes are zero. */
    private void turnTo(int first) {
        window = first;
        for (int part = 0; part < width; part++) {
            int at = width * first + part;
            double a = nodes[at];
            double b = nodes[at + width * Math.min(1, steps)];
            double c = nodes[at + width * Math.min(2, steps)];
            double d = nodes[at + width * Math.min(3, steps)];
            double e = nodes[at + width * Math.min(4, steps)];
            coefficients[WINDOW * part] = a;
            coefficients[WINDOW * part + 1] = b - a;
            coefficients[WINDOW * part + 2] = steps < 2 ? 0 : 0.5 * (c - 2 * b + a);
            coefficients[WINDOW * part + 3] = steps < 3 ? 0 : 1 / 6.0 * (d - a + 3 * (b - c));
            coefficients[WINDOW * part + 4] = steps < 4 ? 0 : 1 / 24.0 * (e + a - 4 * (b + d) + 6 * c);
        }
    }
}
