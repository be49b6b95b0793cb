package org.v2vfade.api.contract;

import java.lang.management.ManagementFactory;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.v2vfade.api.ChannelModel;
import org.v2vfade.api.ChannelProvider;
import org.v2vfade.api.ChannelSettings;
import org.v2vfade.api.Endpoint;
import org.v2vfade.api.Gain;
import org.v2vfade.api.Query;

/** Asks a provider's models for gains, at 5.9 GHz. */
final class Probe {
    private final ChannelProvider provider;
    private final ChannelSettings settings;

    record Value(double re, double im) {
        double power() {
            return re * re + im * im;
        }

        double distanceTo(Value other) {
            return Math.hypot(re - other.re, im - other.im);
        }
    }

    Probe(ChannelProvider provider, Map<String, String> parameters) {
        this.provider = provider;
        this.settings = ChannelSettings.of(provider, parameters, 5.9e9, 0);
    }

    ChannelModel model(long seed) {
        return provider.create(settings.withSeed(seed));
    }

    /** Two vehicles on parallel roads, each at a speed that follows from its id. */
    static Query query(long tx, long rx, double seconds) {
        Query query = new Query().setTimeNanos(Math.round(seconds * 1e9));
        drive(query.transmitter(), tx, seconds);
        drive(query.receiver(), rx, seconds);
        return query.setPathMetres(Math.hypot(
                query.transmitter().x() - query.receiver().x(),
                query.transmitter().y() - query.receiver().y()));
    }

    /** Two vehicles that drove for a second, and have stood since. */
    static Query standing(long tx, long rx, double seconds) {
        Query query = query(tx, rx, 1).setTimeNanos(Math.round(seconds * 1e9));
        query.transmitter().setVelocity(0, 0, 0);
        query.receiver().setVelocity(0, 0, 0);
        return query;
    }

    static void drive(Endpoint end, long id, double seconds) {
        double speed = 10 + Math.floorMod(id, 7);
        end.setId(id)
                .setPosition(speed * seconds, 4.0 * Math.floorMod(id, 11), 0)
                .setVelocity(speed, 0, 0)
                .setTravelledMetres(speed * seconds);
    }

    static Value gain(ChannelModel model, Query query) {
        Gain gain = new Gain();
        gain.set(Double.NaN, Double.NaN);
        model.gain(query, gain);
        if (!Double.isFinite(gain.power())) {
            throw new AssertionError("the gain is " + gain + " for " + query);
        }
        return new Value(gain.re(), gain.im());
    }

    /** Queries links that no earlier call with a lower start has seen, without allocating. */
    static void sweepLinks(ChannelModel model, long firstId, int links) {
        Query query = query(0, 1, 1);
        Gain gain = new Gain();
        for (int i = 0; i < links; i++) {
            query.receiver().setId(firstId + i);
            model.gain(query, gain);
        }
    }

    /** Five standard errors: a correct model fails one such comparison in 1.7 million. */
    static void assertMean(double expected, double[] samples, String what) {
        double mean = DoubleStream.of(samples).average().orElseThrow();
        double variance =
                DoubleStream.of(samples).map(x -> (x - mean) * (x - mean)).sum() / (samples.length - 1);
        double tolerance = 5 * Math.sqrt(variance / samples.length) + 1e-9;
        if (!(Math.abs(mean - expected) <= tolerance)) {
            throw new AssertionError(what + " is " + mean + ", not within " + tolerance + " of " + expected);
        }
    }

    static void assertUncorrelated(double[] x, double[] y, String what) {
        double meanX = DoubleStream.of(x).average().orElseThrow();
        double meanY = DoubleStream.of(y).average().orElseThrow();
        assertMean(
                0,
                IntStream.range(0, x.length)
                        .mapToDouble(i -> (x[i] - meanX) * (y[i] - meanY))
                        .toArray(),
                "the covariance of " + what);
    }

    static long retainedBytes() {
        java.lang.management.MemoryMXBean memory = ManagementFactory.getMemoryMXBean();
        memory.gc();
        return memory.getHeapMemoryUsage().getUsed();
    }

    static long allocatedBytes() {
        return ((com.sun.management.ThreadMXBean) ManagementFactory.getThreadMXBean()).getCurrentThreadAllocatedBytes();
    }
}
