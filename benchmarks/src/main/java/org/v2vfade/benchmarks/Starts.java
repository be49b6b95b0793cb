package org.v2vfade.benchmarks;

import java.io.IOException;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** A figure is the median of several starts of a program. */
final class Starts {
    /** The variable STARTS sets another number. */
    static final int COUNT = Integer.parseInt(System.getenv().getOrDefault("STARTS", "5"));

    /** One start, which gives a figure such as its time. */
    interface Start {
        double measure() throws IOException, InterruptedException;
    }

    private Starts() {}

    /** The median of each. They take turns, as a shared machine's speed drifts. */
    static double[] medians(int count, Start... starts) throws IOException, InterruptedException {
        return Stream.of(inTurn(count, starts)).mapToDouble(Starts::median).toArray();
    }

    static double[][] inTurn(int count, Start... starts) throws IOException, InterruptedException {
        double[][] figures = new double[starts.length][count];
        for (int round = 0; round < count; round++) {
            for (int i = 0; i < starts.length; i++) {
                figures[i][round] = starts[i].measure();
            }
        }
        return figures;
    }

    static double median(double[] values) {
        double[] sorted = DoubleStream.of(values).sorted().toArray();
        return (sorted[(sorted.length - 1) / 2] + sorted[sorted.length / 2]) / 2;
    }
}
