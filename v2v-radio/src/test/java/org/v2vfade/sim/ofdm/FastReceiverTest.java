package org.v2vfade.sim.ofdm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.v2vfade.sim.radio.Rate;

/** The expected values are the bit-true receiver's. */
class FastReceiverTest {
    private static final FrameChannel STEADY = (tap, nanos, gain) -> gain.set(1, 0);

    private static Receiver fast(Rate rate, int bytes) {
        return ReceiverModel.ofdmFast(rate, bytes, Estimator.TRACKING).receiver(DelayProfile.FLAT);
    }

    @Test
    void theTableIsThatOfTodaysReceivers() {
        for (Hazards.Kind row : Calibration.rows()) {
            assertThat(HazardFit.logLikelihood(
                            Hazards.of(row), new CalibrationFrames(row).draw(Calibration.CHECKED_FRAMES, null)))
                    .as("%s is stale: make it again, as docs/developing.md says. The check of %s", Hazards.TABLE, row)
                    .isCloseTo(Hazards.row(row.name())[0], within(0.001));
        }
    }

    /** The table was not tuned on this seed. {@code -Dv2vfade.drawn=200} measures the figures of docs/receiver.md. */
    @Tag("slow")
    @ParameterizedTest
    @ValueSource(ints = {1, 2})
    void itLosesWhatTheBitTrueReceiverLosesInDrawnSettings(int antennas) {
        int count = Integer.getInteger("v2vfade.drawn", 40);
        int losses = count > 40 ? 1000 : 200;
        List<DrawnSetting> all = IntStream.range(0, count)
                .parallel()
                .mapToObj(number -> DrawnSetting.of(2, number, antennas, losses, 15 * losses))
                .sorted(Comparator.comparingDouble(DrawnSetting::errorBeyondSampling))
                .toList();
        for (boolean flat : new boolean[] {true, false}) {
            List<DrawnSetting> own =
                    all.stream().filter(setting -> setting.flat() == flat).toList();
            DrawnSetting edge = own.get(own.size() * 95 / 100 - 1);
            double[] counted = own.stream()
                    .mapToDouble(setting -> Math.abs(setting.error()))
                    .sorted()
                    .toArray();
            System.out.printf(
                    Locale.ROOT,
                    "%s, %d antennas: median error as counted %.3f; beyond sampling error, 95 %% within %.3f, and at most %.3f in %s%n",
                    flat ? "Flat" : "With taps",
                    antennas,
                    counted[counted.length / 2],
                    edge.errorBeyondSampling(),
                    own.get(own.size() - 1).errorBeyondSampling(),
                    own.get(own.size() - 1));
            assertThat(edge.errorBeyondSampling()).as("%s", edge).isLessThan(flat ? 0.1 : 0.2);
        }
    }

    /**
     * A second frame starts or ends at a drawn instant. Four deviations of the paired difference, and a tenth, are
     * allowed.
     */
    @ParameterizedTest
    @CsvSource({"flat, MBPS_6, 20", "highway-los, MBPS_6, 18", "flat, MBPS_18, 28"})
    void interferenceCostsItWhatItCostsTheBitTrueReceiver(String taps, Rate rate, double db) {
        SplittableRandom random = new SplittableRandom(1);
        DrawnLink link =
                new DrawnLink(random, taps.equals("flat") ? DelayProfile.FLAT : DelayProfile.named(taps), "cascaded-d");
        Receiver bitTrue = ReceiverModel.ofdm(rate, 300, Estimator.TRACKING).receiver(link.profile);
        Receiver fast = ReceiverModel.ofdmFast(rate, 300, Estimator.TRACKING).receiver(link.profile);
        int truth = 0;
        int difference = 0;
        int disputed = 0;
        for (int frame = 0; frame < 2000; frame++) {
            long edge = random.nextLong(rate.airtimeNanos(300));
            boolean begins = random.nextBoolean();
            Interference other = (from, to) ->
                    8.0 * Math.max(0, Math.min(to - from, begins ? to - edge : edge - from)) / (to - from);
            FrameChannel channel = link.frame(frame);
            bitTrue.listen(channel, Math.pow(10, db / 10), frame, frame);
            fast.listen(channel, Math.pow(10, db / 10), frame, frame);
            int lost = bitTrue.decodes(other) ? 0 : 1;
            int excess = (fast.decodes(other) ? 0 : 1) - lost;
            truth += lost;
            difference += excess;
            disputed += Math.abs(excess);
        }
        assertThat(truth).isBetween(200, 1800);
        assertThat((double) difference).isCloseTo(0, within(0.1 * truth + 4 * Math.sqrt(disputed)));
    }

    @ParameterizedTest
    @EnumSource(Rate.class)
    void theShortestAndTheLongestFrameNeedASignalAndNoMore(Rate rate) {
        for (int bytes : new int[] {1, Rate.MAX_FRAME_BYTES}) {
            Receiver receiver = fast(rate, bytes);
            for (int seed = 0; seed < 20; seed++) {
                assertThat(receiver.receives(STEADY, 0, seed)).isFalse();
                assertThat(receiver.receives(STEADY, 0.1, seed)).isFalse();
                assertThat(receiver.receives((tap, nanos, gain) -> gain.set(0, 0), 1e9, seed))
                        .isFalse();
                assertThat(receiver.receives(STEADY, 1e4, seed)).isTrue();
                assertThat(receiver.receives(STEADY, Double.POSITIVE_INFINITY, seed))
                        .isTrue();
            }
        }
    }

    @Test
    void aGainOrAnSnrThatIsNoNumberIsRefused() {
        Receiver receiver = fast(Rate.MBPS_6, 300);
        assertThatIllegalArgumentException()
                .isThrownBy(() ->
                        receiver.receives((tap, nanos, gain) -> gain.set(nanos > 99_000 ? Double.NaN : 1, 0), 100, 1))
                .withMessageContaining("ns into the frame");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> receiver.receives(STEADY, -3, 1))
                .withMessageContaining("linear");
    }
}
