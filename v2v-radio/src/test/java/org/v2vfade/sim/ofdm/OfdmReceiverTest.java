package org.v2vfade.sim.ofdm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.v2vfade.api.Gain;
import org.v2vfade.radio.random.Draws;
import org.v2vfade.sim.radio.Decibels;
import org.v2vfade.sim.radio.Rate;

class OfdmReceiverTest {
    private static final FrameChannel STILL = (tap, nanos, gain) -> gain.set(1, 0);

    /** Each tap is one tone, which is the worst case for interpolation. */
    private record Tones(long seed, double hertz, boolean promised) implements FrameChannel {
        @Override
        public void gain(int tap, long nanos, Gain result) {
            double phase = 2 * Math.PI * (Draws.uniform(seed, tap) + (tap % 2 == 0 ? hertz : -hertz) * nanos * 1e-9);
            result.set(Math.cos(phase), Math.sin(phase));
        }

        @Override
        public double maxDopplerHz(int tap) {
            return promised ? hertz : Double.POSITIVE_INFINITY;
        }
    }

    private static boolean plainDecoderFinds(Transmitter sent, int[] costs) {
        int[] bits = PlainViterbi.input(sent, sent.steps);
        int[] coded = PlainViterbi.encode(bits);
        // A tie goes to the right path.
        return Arrays.equals(
                bits,
                PlainViterbi.decode(IntStream.range(0, coded.length)
                        .mapToDouble(i -> (2 * coded[i] - 1) * (costs[SoftBits.MARGIN + i] + 1e-5))
                        .toArray()));
    }

    /** The SNR follows the decisions, so that the frames stay where they are hardest to tell. */
    @ParameterizedTest
    @EnumSource(Rate.class)
    void theTunedDecoderDecidesAsAPlainOneDoes(Rate rate) {
        Random random = new Random(1);
        int lost = 0;
        for (Estimator estimator : Estimator.values()) {
            for (DelayProfile profile : List.of(DelayProfile.FLAT, DelayProfile.named("urban-los"))) {
                double decibels = 2 + rate.bitsPerSecond() / 1.5e6;
                for (int i = 0; i < 200; i++) {
                    OfdmReceiver receiver =
                            new OfdmReceiver(rate, 1 + random.nextInt(i % 4 == 0 ? 400 : 40), estimator, profile);
                    receiver.listen(
                            new Tones(random.nextLong(), 50, true), Decibels.toRatio(decibels), i, random.nextLong());
                    boolean received = receiver.decodes(estimator, Interference.NONE);
                    assertThat(received)
                            .isEqualTo(receiver.softBits(estimator).stream()
                                    .allMatch(part -> plainDecoderFinds(part.getKey(), part.getValue())));
                    decibels += received ? -0.3 : 0.3;
                    lost += received ? 0 : 1;
                }
            }
        }
        assertThat(lost).isBetween(400, 800);
    }

    @ParameterizedTest
    @CsvSource({
        "0, 54, 10",
        "100, 54, 0",
        "1312, 54, 20",
        "1312, 54, 50",
        "3000, 54, 30",
        "900, 400, 30",
        "1312, 1369, 30"
    })
    void interpolationStays40DecibelsUnderTheNoiseAndTheSignal(double hertz, int instants, double decibels) {
        TapSampler quick = new TapSampler(DelayProfile.FLAT, instants);
        TapSampler exact = new TapSampler(DelayProfile.FLAT, instants);
        quick.sample(new Tones(1, hertz, true), Decibels.toRatio(decibels));
        exact.sample(new Tones(1, hertz, false), Decibels.toRatio(decibels));
        for (int i = 0; i < instants; i++) {
            assertThat(Math.hypot(quick.re[0][i] - exact.re[0][i], quick.im[0][i] - exact.im[0][i]))
                    .isLessThan(0.01);
        }
        assertThat(exact.meanPower()).isCloseTo(2 * Decibels.toRatio(decibels) * 64 / 52, withinPercentage(1e-4));
    }

    /** 10 bytes at 6 Mb/s take three symbols. */
    @Test
    void aChannelThatPromisesNothingIsAskedAtEverySymbol() {
        List<Long> asked = new ArrayList<>();
        OfdmReceiver receiver = new OfdmReceiver(Rate.MBPS_6, 10, Estimator.IDEAL, DelayProfile.FLAT);
        assertThat(receiver.receives(
                        (tap, nanos, gain) -> {
                            asked.add(nanos);
                            gain.set(nanos == 52_800 ? 0 : 1, 0);
                        },
                        1e6,
                        1))
                .isFalse();
        assertThat(asked).containsExactly(22_400L, 28_800L, 36_800L, 44_800L, 52_800L, 60_800L);
    }

    @ParameterizedTest
    @EnumSource(Estimator.class)
    void interferenceIsNoiseInTheSymbolsThatItOverlaps(Estimator estimator) {
        OfdmReceiver receiver = new OfdmReceiver(Rate.MBPS_6, 100, estimator, DelayProfile.FLAT);
        receiver.listen(STILL, 1e3, 1, 1);
        Function<Long, Boolean> hitAt =
                nanos -> receiver.decodes(estimator, (from, to) -> from <= nanos && nanos < to ? 1e5 : 0);
        assertThat(Stream.of(10_000L, 22_000L, 37_000L, 100_000L).map(hitAt))
                .containsExactly(true, estimator == Estimator.IDEAL, false, false);
        int[] lost = new int[2];
        for (int seed = 0; seed < 300; seed++) {
            receiver.listen(STILL, 100 * (estimator == Estimator.IDEAL ? 1.4 : 2.7), seed, seed);
            boolean disturbed = receiver.decodes(estimator, (from, to) -> 99);
            assertThat(receiver.receives(STILL, estimator == Estimator.IDEAL ? 1.4 : 2.7, seed))
                    .isEqualTo(disturbed);
            lost[disturbed ? 0 : 1]++;
        }
        assertThat(lost).doesNotContain(0);
    }

    @ParameterizedTest
    @EnumSource(Rate.class)
    void noSignalIsLostAndAnyStrongOneIsReceived(Rate rate) {
        for (Estimator estimator : Estimator.values()) {
            OfdmReceiver receiver = new OfdmReceiver(rate, Rate.MAX_FRAME_BYTES, estimator, DelayProfile.FLAT);
            assertThat(DoubleStream.of(0, 1e-20, 1e4, 1e20, Double.POSITIVE_INFINITY)
                            .mapToObj(snr -> receiver.receives(STILL, snr, 1)))
                    .containsExactly(false, false, true, true, true);
            assertThat(receiver.decodes(estimator, (from, to) -> Double.POSITIVE_INFINITY))
                    .isFalse();
        }
    }

    /**
     * The normal tails beyond 1, 3 and 4.2 are 0.158655, 0.0013499 and 1.33457e-5. A table's cell adds up to 1/8192 to
     * the first two.
     */
    @Test
    void theNoiseIsNormalFarIntoItsTails() {
        Spectrum noise = new Spectrum();
        double[] sums = new double[5];
        int symbols = 100_000;
        for (int key = 0; key < symbols; key++) {
            Noise.fill(Draws.key(5, key), noise.re, noise.im);
            for (int i = 0; i < 52; i++) {
                sums[0] += noise.re[i] * noise.re[i];
                sums[1] += noise.re[i] * noise.im[i];
                sums[2] += noise.im[i] > 1 ? 1 : 0;
                sums[3] += noise.re[i] < -3 ? 1 : 0;
                sums[4] += (noise.re[i] < -4.2 ? 1 : 0) + (noise.im[i] > 4.2 ? 1 : 0);
            }
        }
        double n = 52.0 * symbols;
        assertThat(sums[0] / n).isCloseTo(1, within(4 * Math.sqrt(2 / n)));
        assertThat(sums[1] / n).isCloseTo(0, within(4 / Math.sqrt(n)));
        assertThat(sums[2] / n).isCloseTo(0.158655, within(4 * Math.sqrt(0.16 / n) + 0.5 / 4096));
        assertThat(sums[3] / n).isCloseTo(0.0013499, within(4 * Math.sqrt(0.00135 / n) + 0.5 / 4096));
        assertThat(sums[4]).isCloseTo(2 * n * 1.33457e-5, within(4 * Math.sqrt(2 * n * 1.33457e-5)));
    }
}
