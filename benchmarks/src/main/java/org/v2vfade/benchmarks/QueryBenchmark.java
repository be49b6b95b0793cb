package org.v2vfade.benchmarks;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.v2vfade.api.ChannelMatrix;
import org.v2vfade.api.ChannelModel;
import org.v2vfade.api.ChannelProviders;
import org.v2vfade.api.Gain;
import org.v2vfade.api.Query;
import org.v2vfade.fading.CascadedLink;
import org.v2vfade.fading.Simulator;
import org.v2vfade.fading.formula.PlainFormula;

/** One gain through the SPI: Simulator D with 16 + 16 sinusoids on one link or many, and the paper's Table 1. */
public class QueryBenchmark extends Settings {
    /**
     * A model, and links in shuffled order. A setting is the model, its sinusoids, the links, and the scatterers' speed
     * if that is not the default.
     */
    @State(Scope.Thread)
    public static class Links {
        @Param({
            "cascaded-d 16 1",
            "cascaded-d 16 1000",
            "cascaded-d 16 100000",
            "cascaded-d 8 1",
            "cascaded-d 32 1",
            "cascaded-d 64 1",
            "cascaded-d 16 1 0m/s",
            "cascaded-d 64 1 0m/s",
            "double-ring 16 1",
            "double-ring 16 1 0m/s",
            "cascaded-a 8 1",
            "cascaded-b 8 1",
            "double-ring 8 1"
        })
        public String setting = "";

        ChannelModel model;
        int[] receivers;
        int next;

        @Setup
        public void make() {
            String[] words = setting.split(" ", -1);
            model = ChannelProviders.load()
                    .create(
                            words[0],
                            words.length > 3
                                    ? Map.of("sinusoids", words[1], "scatterer-speed", words[3])
                                    : Map.of("sinusoids", words[1]),
                            5.9e9,
                            1);
            List<Integer> ids = new ArrayList<>(
                    IntStream.rangeClosed(1, Integer.parseInt(words[2])).boxed().toList());
            Collections.shuffle(ids, new Random(1));
            receivers = ids.stream().mapToInt(Integer::intValue).toArray();
        }
    }

    private final PlainFormula formula = new PlainFormula(
            Simulator.D, 3, CascadedLink.of(Simulator.D, 100, 100).realisation(1));
    private final ChannelMatrix fourByFour =
            new ChannelMatrix(ChannelProviders.load().create("cascaded-d", Map.of(), 5.9e9, 1), 4, 4, 0.5);
    private final Query query = new Query();
    private final Gain gain = new Gain();
    private long nanos;

    @Benchmark
    public double spi(Links links) {
        double seconds = advance();
        links.next = links.next + 1 == links.receivers.length ? 0 : links.next + 1;
        query.setTimeNanos(nanos).setPathMetres(100 + 5 * seconds);
        query.transmitter().setTravelledMetres(5 * seconds);
        query.receiver().setId(links.receivers[links.next]).setTravelledMetres(5 * seconds);
        links.model.gain(query, gain);
        return gain.power();
    }

    @Benchmark
    public double matrix() {
        double seconds = advance();
        query.setTimeNanos(nanos).setPathMetres(100 + 5 * seconds);
        query.transmitter().setTravelledMetres(5 * seconds).setVelocity(0, 5, 0);
        query.receiver()
                .setId(1)
                .setTravelledMetres(5 * seconds)
                .setPosition(100 + 5 * seconds, 0, 0)
                .setVelocity(5, 0, 0);
        return fourByFour.fill(query).gain(3, 3).power();
    }

    /** Simulator D with {@code Math.cos}. */
    @Benchmark
    public double plainFormula() {
        double seconds = advance();
        Gain h = formula.h(100 * seconds, 100 * seconds, -100 * seconds);
        return h.power();
    }

    /** Steps through the paper's ten seconds again and again. */
    private double advance() {
        nanos = nanos < 10_000_000_000L ? nanos + 10_000 : 0;
        return nanos * 1e-9;
    }
}
