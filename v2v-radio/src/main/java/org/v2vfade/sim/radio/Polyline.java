package org.v2vfade.sim.radio;

import java.util.Arrays;

/** Straight lines between points, whose x rises. Immutable. */
final class Polyline {
    private final double[] xs;
    private final double[] ys;

    Polyline(double[] xs, double[] ys) {
        boolean sound = xs.length == ys.length && xs.length >= 2;
        for (int i = 0; sound && i < xs.length; i++) {
            sound = Double.isFinite(xs[i] + ys[i]) && (i == 0 || xs[i] > xs[i - 1]);
        }
        if (!sound) {
            throw new IllegalArgumentException("a table needs two or more finite points, in rising order");
        }
        this.xs = xs.clone();
        this.ys = ys.clone();
    }

    /** Beyond the ends, the first and the last line go on. */
    double extended(double x) {
        int found = Arrays.binarySearch(xs, x);
        if (found >= 0) {
            return ys[found];
        }
        int to = Math.max(1, Math.min(xs.length - 1, -found - 1));
        return ys[to - 1] + (ys[to] - ys[to - 1]) * (x - xs[to - 1]) / (xs[to] - xs[to - 1]);
    }

    /** Beyond the ends, it is constant. */
    double held(double x) {
        return extended(Math.max(xs[0], Math.min(xs[xs.length - 1], x)));
    }
}
