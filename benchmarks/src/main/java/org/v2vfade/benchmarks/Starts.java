package org.v2vfade.benchmarks;

import java.util.stream.DoubleStream;

/** A figure is the median of several starts of a program. */
final class Starts {
    static final int COUNT = 5;

    private Starts() {}

    static double median(double[] values) {
        double[] sorted = DoubleStream.of(values).sorted().toArray();
        return (sorted[(sorted.length - 1) / 2] + sorted[sorted.length / 2]) / 2;
    }
}
