package org.v2vfade.fading;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.v2vfade.api.ChannelModel;
import org.v2vfade.api.Query;

class MotionTest {
    private final ChannelModel model = Channels.model(Simulator.D, 3, "16", 7);

    /** A vehicle brakes from 600 to 100 wavelengths a second at t = 1e5 s; the other keeps 300. */
    private Complex braking(double t) {
        double travelled = t < 1e5 ? 600 * t : 6e7 + 100 * (t - 1e5);
        Query query =
                Channels.query(1, 2, travelled, 300 * t, travelled - 300 * t).setTimeNanos(Math.round(t * 1e9));
        query.transmitter().setVelocity(t < 1e5 ? 600 : 100, 0, 0);
        query.receiver().setVelocity(300, 0, 0);
        return Channels.gain(model, query);
    }

    @Test
    void aChangeOfSpeedCausesNoJump() {
        // The gain is at most 17 and its highest frequency 900 Hz, which bounds its slope (Bernstein's inequality).
        assertThat(braking(1e5 + 1e-8).subtract(braking(1e5 - 1e-8)).abs()).isLessThan(17 * 2 * Math.PI * 900 * 2e-8);
    }

    @ParameterizedTest
    @CsvSource({"cascaded-c, 9, 1", "cascaded-d, 9, 1", "cascaded-d, 0.5, 0.5", "fixed-to-mobile, 9, 1"})
    void behindAVehicleKIsAtMostOne(String name, String k, String left) {
        ChannelModel full = Channels.PROVIDERS.create(name, Map.of("k", k), Channels.CARRIER_HZ, 7);
        ChannelModel reduced = Channels.PROVIDERS.create(name, Map.of("k", left), Channels.CARRIER_HZ, 7);
        ChannelModel none = Channels.PROVIDERS.create(name, Map.of("k", "0"), Channels.CARRIER_HZ, 7);
        Query clear = Channels.query(1, 2, 3.3, 4.4, 5.5);
        Query behind = Channels.query(1, 2, 3.3, 4.4, 5.5).setBlockedByVehicle(true);
        assertThat(Channels.gain(full, behind)).isEqualTo(Channels.gain(reduced, clear));
        assertThat(Channels.gain(full, behind.setBlocked(true))).isEqualTo(Channels.gain(none, clear));
    }

    @Test
    void twoCarsAtEqualVelocityStillFade() {
        DoubleSummaryStatistics power = IntStream.range(0, 1000)
                .mapToDouble(i -> Math.pow(
                        Channels.gain(model, Channels.query(1, 2, i, i, -50)).abs(), 2))
                .summaryStatistics();
        // At K = 3, 2 % of the time is below -10 dB and 8 % above +3 dB (envelope.csv).
        assertThat(power.getMin()).isLessThan(0.1);
        assertThat(power.getMax()).isGreaterThan(2);
    }

    @Test
    void aParkedPairAtDistanceZeroHasAFiniteConstantGain() {
        Complex first = Channels.gain(model, new Query());
        assertThat(first.abs()).isFinite().isPositive();
        assertThat(Channels.gain(model, new Query().setTimeNanos(Long.MAX_VALUE)))
                .isEqualTo(first);
    }

    @Test
    void theFirstRingBelongsToTheLowerId() {
        ChannelModel uneven = Channels.model(Simulator.A, 0, "[1, 16]", 7);
        // A ring of one exponential turns the phase and leaves the envelope alone.
        double parked = Channels.gain(uneven, Channels.query(9, -4, 0, 0, 0)).abs();
        assertThat(Channels.gain(uneven, Channels.query(9, -4, 0, 3.3, 0)).abs())
                .isCloseTo(parked, within(1e-9));
        assertThat(Channels.gain(uneven, Channels.query(9, -4, 3.3, 0, 0)).abs())
                .isNotCloseTo(parked, within(1e-6));
    }

    @Test
    void aBlockedPathActsAsWithNoLineOfSight() {
        assertThat(Channels.gain(model, Channels.query(1, 2, 3, 4, 5).setBlocked(true)))
                .isEqualTo(Channels.gain(Channels.model(Simulator.D, 0, "16", 7), Channels.query(1, 2, 3, 4, 5)));
    }

    @Test
    void orderThreadsAndDirectionChangeNoBit() {
        IntFunction<Complex> forward = i -> Channels.gain(model, Channels.query(i % 7, 7 + i % 11, i, 0.3 * i, i % 5));
        IntFunction<Complex> backward = i -> Channels.gain(model, Channels.query(7 + i % 11, i % 7, 0.3 * i, i, i % 5));
        List<Complex> inOrder = IntStream.range(0, 50_000).mapToObj(forward).toList();
        List<Integer> shuffled =
                new ArrayList<>(IntStream.range(0, 50_000).boxed().toList());
        Collections.shuffle(shuffled, new Random(1));
        assertThat(shuffled.parallelStream().filter(i -> !backward.apply(i).equals(inOrder.get(i))))
                .isEmpty();
    }
}
