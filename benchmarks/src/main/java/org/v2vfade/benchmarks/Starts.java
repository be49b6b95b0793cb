package org.v2vfade.benchmarks;

import java.util.stream.DoubleStream;

/** A figure is the median of several starts of a program. */
final class Starts {
    /** The variable STARTS sets another number. */
    static final int COUNT = Integer.parseInt(System.getenv().getOrDefault("STARTS", "5"));

    private Starts() {}

    static double median(double[] values) {
        double[] sorted = DoubleStream.of(values).sorted().toArray();
        return (sorted[(sorted.length - 1) / 2] + sorted[sorted.length / 2]) / 2;
    }
}
