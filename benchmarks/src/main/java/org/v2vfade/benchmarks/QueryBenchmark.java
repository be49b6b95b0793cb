package org.v2vfade.benchmarks;

import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.apache.commons.math3.complex.Complex;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.v2vfade.api.ChannelModel;
import org.v2vfade.api.ChannelProviders;
import org.v2vfade.api.Gain;
import org.v2vfade.api.Query;
import org.v2vfade.fading.CascadedLink;
import org.v2vfade.fading.Simulator;
import org.v2vfade.fading.formula.PlainFormula;

/** One Simulator D gain with 16 + 16 sinusoids: through the SPI, and by the plain formula with {@code Math.cos}. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 5, time = 1)
@Fork(1)
public class QueryBenchmark {
    private final ChannelModel model = ChannelProviders.load().create("cascaded-d", Map.of(), 5.9e9, 1);
    private final PlainFormula formula = new PlainFormula(
            Simulator.D, 3, CascadedLink.of(Simulator.D, 100, 100).realisation(1));
    private final Query query = new Query();
    private final Gain gain = new Gain();
    private long nanos;

    @Benchmark
    public double spi() {
        double seconds = advance();
        query.setTimeNanos(nanos).setPathMetres(100 + 5 * seconds);
        query.transmitter().setTravelledMetres(5 * seconds);
        query.receiver().setTravelledMetres(5 * seconds);
        model.gain(query, gain);
        return gain.power();
    }

    @Benchmark
    public double plainFormula() {
        double seconds = advance();
        Complex h = formula.h(100 * seconds, 100 * seconds, -100 * seconds);
        return h.getReal() + h.getImaginary();
    }

    /** Steps through the paper's ten seconds again and again. */
    private double advance() {
        nanos = nanos < 10_000_000_000L ? nanos + 10_000 : 0;
        return nanos * 1e-9;
    }
}
