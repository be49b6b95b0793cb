package org.v2vfade.benchmarks;

import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Param;
import org.v2vfade.fading.CascadedChannel;
import org.v2vfade.fading.CascadedLink;
import org.v2vfade.fading.Simulator;

/** Each sample of a block of Simulator B at 100 Hz. */
public class BlockBenchmark extends Settings {
    private static final int SAMPLES = 100_000;

    @Param({"1e-5", "1e-3"})
    public double step;

    private final CascadedChannel channel =
            CascadedLink.of(Simulator.B, 100, 100).channel(1);
    private final double[] re = new double[SAMPLES];
    private final double[] im = new double[SAMPLES];

    @Benchmark
    @OperationsPerInvocation(SAMPLES)
    public double[] block() {
        channel.gains(0, step, re, im);
        return re;
    }
}
