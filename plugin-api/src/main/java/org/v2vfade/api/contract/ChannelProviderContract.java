package org.v2vfade.api.contract;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.lang.ref.Reference;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.v2vfade.api.BatchQuery;
import org.v2vfade.api.ChannelModel;
import org.v2vfade.api.ChannelProvider;
import org.v2vfade.api.ChannelProviders;
import org.v2vfade.api.Query;

/**
 * One JUnit 5 test for each rule of {@link ChannelModel}. Implement it in a test class, and supply the provider. Seeds
 * are fixed, and a correct provider fails by chance less than once in 50,000 attempts. Do not run it in parallel with
 * other tests, as one rule measures the heap.
 */
@SuppressWarnings("exports") // JUnit is deliberately not passed on to hosts.
public interface ChannelProviderContract {
    /** {@return the provider to test} */
    ChannelProvider provider();

    /** {@return the values to test it with; by default, its defaults} */
    default Map<String, String> parameters() {
        return Map.of();
    }

    private Probe probe() {
        return new Probe(provider(), parameters());
    }

    /** The provider is registered, and a host can vet it. */
    @Test
    default void isFoundByItsName() {
        ChannelProvider provider = provider();
        assertEquals(
                provider.getClass(),
                ChannelProviders.load(provider.getClass().getClassLoader())
                        .get(provider.name())
                        .getClass());
    }

    /** Rule 1: order, threads and earlier queries change no bit. */
    @Test
    default void isPure() {
        IntFunction<Query> query = i -> Probe.query(i % 5, 5 + i % 13, i * 0.003);
        ChannelModel first = probe().model(1);
        List<Probe.Value> inOrder = IntStream.range(0, 20_000)
                .mapToObj(i -> Probe.gain(first, query.apply(i)))
                .toList();
        List<Integer> shuffled =
                new ArrayList<>(IntStream.range(0, inOrder.size()).boxed().toList());
        Collections.shuffle(shuffled, new Random(1));
        ChannelModel second = probe().model(1);
        shuffled.parallelStream()
                .forEach(i -> assertEquals(
                        inOrder.get(i), Probe.gain(second, query.apply(i)), "a query asked in another order"));
        Query reused = query.apply(7);
        Probe.gain(first, reused);
        assertEquals(query.apply(7).toString(), reused.toString(), "the query after the call");
    }

    /** Rule 1 for a batch: each gain has the bits of its own query, whatever else is in the batch. */
    @Test
    default void givesTheSameGainsInABatch() {
        ChannelModel model = probe().model(1);
        BatchQuery batch = new BatchQuery();
        for (int size : new int[] {0, 1, 2, 7, 33, 100, 1000, 5}) {
            IntFunction<Query> query = i -> Probe.query(size / 2, i < size / 2 ? i : i + 1L, 0.37 * size)
                    .setBlocked(i % 5 == 1)
                    .setBlockedByVehicle(i % 3 == 1);
            Probe.drive(batch.start(query.apply(0).timeNanos()), size / 2, 0.37 * size);
            for (int i = 0; i < size; i++) {
                Query one = query.apply(i);
                Probe.drive(
                        batch.add(one.pathMetres(), one.blocked(), one.blockedByVehicle()),
                        one.receiver().id(),
                        0.37 * size);
                batch.gain(i).set(Double.NaN, Double.NaN);
            }
            model.gains(batch);
            for (int i = 0; i < size; i++) {
                assertEquals(
                        Probe.gain(model, query.apply(i)),
                        new Probe.Value(batch.gain(i).re(), batch.gain(i).im()),
                        "receiver " + i + " of " + size);
            }
        }
    }

    /** Rule 2: both directions have one gain. */
    @Test
    default void isReciprocal() {
        ChannelModel model = probe().model(1);
        Random random = new Random(2);
        for (int i = 0; i < 1000; i++) {
            long one = i % 2 == 0 ? random.nextLong() : i;
            long other = i + 1L + random.nextInt(9);
            assertEquals(
                    Probe.gain(model, Probe.query(one, other, i * 0.01)),
                    Probe.gain(model, Probe.query(other, one, i * 0.01)),
                    "the way back");
        }
    }

    /** Rule 3: unit mean power, on clear and on blocked paths. */
    @Test
    default void hasUnitMeanPower() {
        for (boolean blocked : new boolean[] {false, true}) {
            Probe probe = probe();
            List<ChannelModel> models =
                    LongStream.range(0, 100).mapToObj(probe::model).toList();
            Probe.assertMean(
                    1,
                    IntStream.range(0, 400_000)
                            .mapToDouble(i -> Probe.gain(
                                            models.get(i % 100),
                                            Probe.query(0, 1 + i, i * 1e-4).setBlocked(blocked))
                                    .power())
                            .toArray(),
                    "the mean power on a " + (blocked ? "blocked" : "clear") + " path");
        }
    }

    /**
     * Rule 4: no jump when a vehicle changes its velocity, however late. Skipped for a model with no course in time.
     */
    @Test
    default void isContinuous() {
        org.junit.jupiter.api.Assumptions.assumeTrue(
                provider().timeCorrelated(), "the model is independent from instant to instant");
        ChannelModel model = probe().model(1);
        for (int link = 1; link <= 100; link++) {
            Query braked = Probe.query(0, link, 1e5 + 1e-9);
            braked.transmitter().setVelocity(1.2345, 2.3456, 0);
            // In a nanosecond even a Doppler shift of 10 kHz turns a phase by less than 1e-4.
            double jump = Probe.gain(model, Probe.query(0, link, 1e5)).distanceTo(Probe.gain(model, braked));
            assertTrue(jump < 1e-3, "the gain jumps by " + jump + " when the transmitter brakes");
        }
    }

    /**
     * The rules on a link whose ends stand, where only time passes: it is pure, reciprocal and of unit mean power, and
     * changes no faster than its greatest Doppler shift allows. If the model has moving scatterers, it does change.
     */
    @Test
    default void keepsTheRulesOnAStandingLink() {
        ChannelModel model = probe().model(1);
        ChannelModel other = probe().model(1);
        Probe.assertMean(
                1,
                IntStream.range(0, 100_000)
                        .mapToDouble(i -> Probe.gain(model, Probe.standing(0, 1 + i, i * 1e-3))
                                .power())
                        .toArray(),
                "the mean power of standing links");
        double moved = 0;
        for (int link = 1; link <= 100; link++) {
            Query query = Probe.standing(0, link, 1e3);
            Probe.Value gain = Probe.gain(model, query);
            assertEquals(gain, Probe.gain(other, Probe.standing(link, 0, 1e3)), "the way back, on a standing link");
            moved += gain.distanceTo(Probe.gain(model, Probe.standing(0, link, 2e3)));
            if (provider().timeCorrelated()) {
                // Bernstein's inequality bounds the slope by the bandwidth times the peak, which is taken as 100.
                double most = 2 * Math.PI * Math.min(model.maxDopplerHz(query), 1e5) * 1e-9 * 100 + 1e-9;
                double jump = gain.distanceTo(Probe.gain(model, Probe.standing(0, link, 1e3 + 1e-9)));
                assertTrue(jump <= most, "a standing link's gain jumps by " + jump + " in a nanosecond");
            }
        }
        assertTrue(model.scattererSpeed() == 0 || moved > 0, "the scatterers move, but a standing link never changes");
    }

    /** Rule 5: links that share a vehicle, and neighbouring seeds, are uncorrelated. */
    @Test
    default void isIndependent() {
        List<String> names = List.of("link 1-2", "link 1-3", "link 2-3", "link 1-2 under the next seed");
        List<List<Probe.Value>> draws = new ArrayList<>();
        Probe probe = probe();
        for (int seed = 0; seed < 8000; seed += 2) {
            ChannelModel model = probe.model(seed);
            // The same motion on every link, so that only the ids and the seed tell them apart.
            Query query = Probe.query(1, 2, seed * 0.01);
            List<Probe.Value> draw = new ArrayList<>();
            for (long[] ids : new long[][] {{1, 2}, {1, 3}, {2, 3}, {1, 2}}) {
                query.transmitter().setId(ids[0]);
                query.receiver().setId(ids[1]);
                draw.add(Probe.gain(draw.size() < 3 ? model : probe.model(seed + 1L), query));
            }
            draws.add(draw);
        }
        for (ToDoubleFunction<Probe.Value> part :
                List.<ToDoubleFunction<Probe.Value>>of(Probe.Value::re, Probe.Value::im, Probe.Value::power)) {
            IntFunction<double[]> column = i ->
                    draws.stream().map(draw -> draw.get(i)).mapToDouble(part).toArray();
            for (int i = 0; i < names.size(); i++) {
                for (int j = 0; j < i; j++) {
                    Probe.assertUncorrelated(column.apply(i), column.apply(j), names.get(j) + " and " + names.get(i));
                }
            }
        }
    }

    /** Rule 6: after half a million links have filled any cache, as many again leave under 4 bytes each. */
    @Test
    default void isBounded() {
        int links = 500_000;
        ChannelModel model = probe().model(1);
        Probe.sweepLinks(model, 1, links);
        try {
            long before = Probe.retainedBytes();
            Probe.sweepLinks(model, 1L + links, links);
            long growth = Probe.retainedBytes() - before;
            assertTrue(growth < 4L * links, "the heap grew by " + growth + " bytes over " + links + " new links");
        } finally {
            Reference.reachabilityFence(model);
        }
    }

    /** Rule 7: a query allocates nothing. Speed itself is a matter for benchmarks. */
    @Test
    default void allocatesNothing() {
        int queries = 100_000;
        ChannelModel model = probe().model(1);
        Probe.sweepLinks(model, 1, queries);
        long before = Probe.allocatedBytes();
        Probe.sweepLinks(model, 1, queries);
        long allocated = Probe.allocatedBytes() - before;
        // The smallest object has 16 bytes, so under one byte a query is the JVM's own noise.
        assertTrue(allocated < queries, queries + " queries allocated " + allocated + " bytes");
    }
}
