package org.v2vfade.sim.mac;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.v2vfade.sim.Scenarios;
import org.v2vfade.sim.channel.Propagation;
import org.v2vfade.sim.event.EventQueue;
import org.v2vfade.sim.metrics.BusyCounts;
import org.v2vfade.sim.metrics.Fate;
import org.v2vfade.sim.metrics.Recorder;
import org.v2vfade.sim.metrics.Tally;
import org.v2vfade.sim.mobility.Fleet;
import org.v2vfade.sim.mobility.ListedVehicles;
import org.v2vfade.sim.mobility.Mobility;
import org.v2vfade.sim.mobility.Position;
import org.v2vfade.sim.mobility.Route;
import org.v2vfade.sim.mobility.VehicleId;
import org.v2vfade.sim.ofdm.Estimator;
import org.v2vfade.sim.radio.Decibels;
import org.v2vfade.sim.radio.ErrorModel;
import org.v2vfade.sim.radio.Rate;
import org.v2vfade.sim.run.Replication;
import org.v2vfade.sim.scenario.AccessCategory;
import org.v2vfade.sim.scenario.Network;
import org.v2vfade.sim.scenario.Scenario;
import org.v2vfade.sim.scenario.Thresholds;

/**
 * Cases worked out by hand, with no fading. With 23 dBm in free space at 5.9 GHz, the SNR is 70.1 - 20 lg d dB: carrier
 * sense (10 dB) reaches 1016 m, and a lock (4 dB) 2027 m. A frame lasts 448 us.
 */
class EdcaTest {
    private final Map<String, Fate> fates = new LinkedHashMap<>();
    private final Map<String, Long> startMicros = new HashMap<>();

    private final Scenarios scenarios = new Scenarios();
    private Thresholds thresholds = Scenarios.DEFAULTS;

    /** Vehicles named 0, 1 and so on at places along a line; each send is a vehicle and a time in microseconds. */
    private Tally run(double[] places, long[]... sends) {
        return run(Scenarios.parked(places), sends);
    }

    private Tally run(Mobility mobility, long[]... sends) {
        fates.clear();
        Scenario scenario = scenarios.network(mobility, 5000, Scenarios.edca(thresholds));
        Network network = (Network) scenario.topology();
        EventQueue events = new EventQueue(0);
        Fleet fleet = network.fleet(events, network.mobility().open(1), scenario.endNanos());
        Recorder recorder = new Recorder(scenario, attempt -> {
            fates.merge(attempt.tx().name() + ">" + attempt.rx().name(), attempt.fate(), (first, later) -> first);
            startMicros.put(attempt.tx().name(), attempt.nanos() / 1000);
        });
        Propagation propagation = new Propagation(scenario, network, fleet, 1);
        propagation.keepPositions();
        Mac mac = Mac.of(scenario, network, scenarios.seed, events, propagation, recorder);
        fleet.onEntry(vehicle -> {
            mac.enter(vehicle);
            Stream.of(sends)
                    .filter(send -> send[0] == vehicle.id().number())
                    .forEach(send -> events.at(1000 * send[1], EventQueue.Priority.SEND, () -> mac.send(vehicle)));
        });
        events.run(nanos -> {});
        mac.finish();
        return recorder.finish().tallies().get(0);
    }

    private static double ratio(BusyCounts counts) {
        return counts.busyNanos() / counts.observedNanos();
    }

    private static long[] send(int vehicle, long micros) {
        return new long[] {vehicle, micros};
    }

    @ParameterizedTest
    @CsvSource({"VOICE, 58", "VIDEO, 71", "BEST_EFFORT, 110", "BACKGROUND, 149"})
    void aifsIsTheStandards(AccessCategory category, long micros) {
        assertThat(category.aifsNanos()).isEqualTo(1000 * micros);
    }

    /** The ends hear each other at 2.4 dB, so neither defers. The middle hears both at 8.4 dB, which leaves -0.6 dB. */
    @Test
    void hiddenTerminalsRuinEachOtherInTheMiddle() {
        run(new double[] {0, 1220, 2440}, send(0, 1000), send(2, 1447));
        assertThat(startMicros).containsEntry("0", 1000L).containsEntry("2", 1447L);
        assertThat(fates)
                .isEqualTo(Map.of("0>1", Fate.COLLISION, "2>1", Fate.BUSY, "0>2", Fate.WEAK, "2>0", Fate.WEAK));
    }

    @Test
    void hiddenTerminalsThatJustMissEachOtherBothGetThrough() {
        run(new double[] {0, 1220, 2440}, send(0, 1000), send(2, 1448));
        assertThat(fates).containsEntry("0>1", Fate.RECEIVED).containsEntry("2>1", Fate.RECEIVED);
    }

    /** At 200 m the first frame has 24.1 dB, and the hidden one's 3.1 dB leaves it 19.3 dB. */
    @Test
    void aStrongFrameSurvivesAHiddenOne() {
        run(new double[] {0, 200, 2440}, send(0, 1000), send(2, 1200));
        assertThat(fates).containsEntry("0>1", Fate.RECEIVED);
    }

    /** Two hidden frames of 2.5 dB each leave a 12.1 dB frame 7.7 dB alone, and 5.5 dB together. */
    @Test
    void interferenceFromSeveralSendersAddsUp() {

        run(new double[] {0, 800, 3200, 3201}, send(0, 1000), send(2, 1100));
        assertThat(fates).containsEntry("0>1", Fate.RECEIVED);
        run(new double[] {0, 800, 3200, 3201}, send(0, 1000), send(2, 1100), send(3, 1100));
        assertThat(fates).containsEntry("0>1", Fate.COLLISION);
    }

    /** How many slots after an instant vehicle 1 last starts, for each of 1,600 seeds. */
    private Map<Long, Long> waits(long fromMicros, double[] places, long[]... sends) {
        Map<Long, Long> seeds = new TreeMap<>();
        for (scenarios.seed = 0; scenarios.seed < 1600; scenarios.seed++) {
            run(places, sends);
            assertThat((startMicros.get("1") - fromMicros) % 13).isZero();
            seeds.merge((startMicros.get("1") - fromMicros) / 13, 1L, Long::sum);
        }
        return seeds;
    }

    /** Each of 16 backoffs comes 100 times, give or take five standard deviations of 9.7. */
    private static void assertUniformBackoff(Map<Long, Long> waits) {
        assertThat(waits.keySet())
                .containsExactlyElementsOf(LongStream.range(0, 16).boxed().toList());
        assertThat(waits.values()).allSatisfy(count -> assertThat(count).isBetween(52L, 148L));
    }

    @Test
    void aNeighbourWaitsForTheFrameThenAifsThenAUniformBackoff() {
        assertUniformBackoff(waits(1000 + 448 + 110, new double[] {0, 100}, send(0, 1000), send(1, 1200)));
        assertThat(fates.values()).containsOnly(Fate.RECEIVED);
    }

    @Test
    void aBackoffFollowsEachTransmission() {
        assertUniformBackoff(waits(1000 + 448 + 110, new double[] {0, 100}, send(1, 1000), send(1, 1449)));
    }

    @Test
    void aMessageThatFindsTheMediumIdleWaitsOnlyForAifs() {
        assertThat(waits(1000 + 448 + 110, new double[] {0, 100}, send(0, 1000), send(1, 1449)))
                .containsOnlyKeys(0L);
    }

    /**
     * Vehicle 2 is hidden from vehicle 0, and starts 30 us after vehicle 1's AIFS has ended: three slot boundaries
     * later. So a backoff of up to 2 has run out, and a longer one goes on with 3 fewer after that frame and another
     * AIFS.
     */
    @Test
    void aBackoffIsFrozenWhileTheMediumIsBusy() {
        double[] places = {0, 800, 2100};
        for (scenarios.seed = 0; scenarios.seed < 100; scenarios.seed++) {
            run(places, send(0, 1000), send(1, 1200));
            long slots = (startMicros.get("1") - 1558) / 13;
            run(places, send(0, 1000), send(1, 1200), send(2, 1588));
            assertThat(startMicros.get("1"))
                    .isEqualTo(slots <= 2 ? 1558 + 13 * slots : 1588 + 448 + 110 + 13 * (slots - 3));
        }
    }

    private static Thresholds levels(double lockDb, double captureDb, double senseDbm, double energyDbm) {
        return new Thresholds(
                Decibels.toRatio(lockDb),
                Decibels.toRatio(captureDb),
                Decibels.toWatts(senseDbm),
                Decibels.toWatts(energyDbm));
    }

    /** Vehicle 1 is locked on to 7.2 dB when a hidden frame of 16.1 dB starts, at an SINR of 8.2 dB. */
    @ParameterizedTest
    @CsvSource({"Infinity, COLLISION, BUSY", "8.3, COLLISION, BUSY", "8.1, COLLISION, RECEIVED"})
    void aStrongerFrameTakesTheLockOnlyWithCapture(double captureDb, Fate older, Fate newer) {
        thresholds = levels(5, captureDb, -85, -65);
        run(new double[] {0, 1400, 1900}, send(0, 1000), send(2, 1200));
        assertThat(fates).containsEntry("0>1", older).containsEntry("2>1", newer);
    }

    /** The receiver needs only -20 dB here, so the older frame is lost to the capture and not to the interference. */
    @Test
    void theFrameThatLosesTheLockIsLost() {
        scenarios.errorModel = ErrorModel.threshold(0.01);
        thresholds = levels(5, 6, -85, -65);
        run(new double[] {0, 1400, 1900}, send(0, 1000), send(2, 1200));
        assertThat(fates).containsEntry("0>1", Fate.COLLISION).containsEntry("2>1", Fate.RECEIVED);
        thresholds = levels(5, 20, -85, -65);
        run(new double[] {0, 1400, 1900}, send(0, 1000), send(2, 1200));
        assertThat(fates).containsEntry("0>1", Fate.RECEIVED).containsEntry("2>1", Fate.BUSY);
    }

    @Test
    void ofTwoFramesThatStartTogetherTheStrongerIsLockedOnTo() {
        scenarios.errorModel = ErrorModel.threshold(0.01);
        thresholds = levels(-10, 99, -85, -65);
        for (int first : new int[] {0, 2}) {
            run(new double[] {0, 100, 220}, send(first, 1000), send(2 - first, 1000));
            assertThat(fates).containsEntry("0>1", Fate.RECEIVED).containsEntry("2>1", Fate.COLLISION);
        }
    }

    /** At 3 km a frame arrives at -94.4 dBm, which is 0.6 dB over the noise. */
    @ParameterizedTest
    @CsvSource({"0.7, -94.3, -94.3, false", "0.5, -85, -65, true", "4, -94.5, -65, true", "4, -85, -94.5, true"})
    void eachThresholdAloneMakesANeighbourWait(double lockDb, double senseDbm, double energyDbm, boolean waits) {
        thresholds = levels(lockDb, 99, senseDbm, energyDbm);
        run(new double[] {0, 3000}, send(0, 1000), send(1, 1200));
        assertThat(startMicros.get("1")).isBetween(waits ? 1558L : 1200, waits ? 1753L : 1200);
    }

    /** The gain falls to nothing for the frame's last 48 us. */
    @ParameterizedTest
    @CsvSource({"true, WEAK", "false, RECEIVED"})
    void aFadeWithinAFrameCountsOnlyIfAskedFor(boolean frameFading, Fate fate) {
        scenarios.frameFading = frameFading;
        scenarios.model =
                (query, gain) -> gain.set(query.timeNanos() > 1_400_000 && query.timeNanos() < 1_448_000 ? 0 : 1, 0);
        run(new double[] {0, 100}, send(0, 1000));
        assertThat(fates).containsEntry("0>1", fate);
    }

    /** The 24.1 dB frame fades to 10.1 dB in its second half, which a hidden frame's 3.1 dB ruins only there. */
    @ParameterizedTest
    @CsvSource({"700, RECEIVED", "1300, COLLISION"})
    void interferenceMeetsTheGainOfItsOwnStretch(long hiddenMicros, Fate fate) {
        scenarios.frameFading = true;
        scenarios.model =
                (query, gain) -> gain.set(query.transmitter().id() == 0 && query.timeNanos() > 1_224_000 ? 0.2 : 1, 0);
        run(new double[] {0, 200, 2440}, send(0, 1000), send(2, hiddenMicros));
        assertThat(fates).containsEntry("0>1", fate);
    }

    @Test
    void twoThatSendInTheSameInstantAreDeafToEachOther() {
        run(new double[] {0, 100, 50}, send(0, 1000), send(1, 1000));
        assertThat(fates)
                .isEqualTo(Map.of("0>1", Fate.BUSY, "1>0", Fate.BUSY, "0>2", Fate.COLLISION, "1>2", Fate.COLLISION));
    }

    @Test
    void aWaitingMessageIsDroppedForTheNext() {
        Tally tally = run(new double[] {0, 100}, send(0, 1000), send(1, 1100), send(1, 1200));
        assertThat(tally.count(Fate.DROPPED)).isEqualTo(1);
        assertThat(tally.count(Fate.RECEIVED)).isEqualTo(2);
    }

    /** Two frames of 448 us in 10 s. At 1,500 m the radio locks on to them, but they are under ETSI's -85 dBm. */
    @ParameterizedTest
    @CsvSource({"100, 2, 1", "1500, 2, 0", "2500, 1, 0"})
    void theBusyRatiosCountOverTheWholeRun(double metres, int frames, int etsiFrames) {
        Tally tally = run(new double[] {0, metres}, send(0, 1000), send(1, 5000));
        assertThat(ratio(tally.busy())).isCloseTo(frames * 448e-6 / 10, within(1e-15));
        assertThat(ratio(tally.etsiBusy())).isCloseTo(etsiFrames * 448e-6 / 10, within(1e-15));
    }

    /** The first frame runs over the end and counts in full. The second has to wait until after the end. */
    @Test
    void aFrameCountsAsBusyTimeIfItStartsWithinTheRun() {
        Tally tally = run(new double[] {0, 100}, send(0, 9_999_900), send(1, 9_999_950));
        assertThat(ratio(tally.busy())).isCloseTo(448e-6 / 10, within(1e-15));
    }

    /** Vehicle 1 is there for the first 2 s, and vehicle 2 takes its slot for the last 5 s. Each hears one frame. */
    @Test
    void aVehicleIsObservedOnlyWhileItIsPresent() {
        Position near = new Position(100, 0, 0);
        Mobility mobility = new ListedVehicles(List.of(
                new Route(VehicleId.of("0"), 0, new Position(0, 0, 0), 0).cruise(0),
                new Route(VehicleId.of("1"), 0, near, 0).driveTo(near, 2_000_000_000L),
                new Route(VehicleId.of("2"), 5_000_000_000L, near, 0).cruise(0)));
        Tally tally = run(mobility, send(0, 1000), send(0, 6_000_000));
        assertThat(ratio(tally.busy())).isCloseTo(4 * 448e-6 / 17, within(1e-15));
    }

    @Test
    void aVehicleThatHasJustAppearedSendsAtOnce() {
        run(new double[] {0, 100}, send(0, 0));
        assertThat(startMicros).containsEntry("0", 0L);
    }

    /** A frame of 8.4 dB keeps 7.4 dB beside one hidden frame of -5.9 dB, and 6.6 dB beside two at once. */
    @ParameterizedTest
    @CsvSource({"600, 1100, RECEIVED", "700, 1100, COLLISION", "1100, 1200, COLLISION", "100, 560, RECEIVED"})
    void interferenceComesAndGoesWithEachFrame(long firstMicros, long secondMicros, Fate fate) {
        run(
                new double[] {0, 1220, 1220 + 6300, 1220 - 6300},
                send(0, 1000),
                send(2, firstMicros),
                send(3, secondMicros));
        assertThat(fates).containsEntry("0>1", fate);
    }

    /**
     * The far pair's frames overlap without end, so vehicle 1's medium is never empty. Their power must not pile up.
     */
    @Test
    void aFrameThatEndsTakesItsPowerAway() {
        run(
                new double[] {0, 1000, 1000 + 6300, 1000 - 6300},
                Stream.concat(
                                IntStream.range(0, 40).mapToObj(i -> send(2 + i % 2, 400 * i)),
                                Stream.of(send(0, 15_000)))
                        .toArray(long[][]::new));
        assertThat(fates).containsEntry("0>1", Fate.RECEIVED);
    }

    /** One receiver, at the SNR where the error model loses half: each frame has a draw of its own, under both MACs. */
    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void everyFrameHasItsOwnLuck(boolean edca) {
        scenarios.errorModel = ErrorModel.nist(Rate.MBPS_6, 300);
        scenarios.durationNanos = 100_000_000_000L;
        double expected = scenarios.errorModel.errorRate(Decibels.toRatio(70.135 - 20 * Math.log10(1650)));
        Scenario scenario =
                scenarios.network(Scenarios.parked(0, 1650), 5000, edca ? Scenarios.edca(thresholds) : null);
        Tally tally = new Replication(scenario, 0, null, false)
                .run(done -> {})
                .tallies()
                .get(0);
        assertThat(expected).isBetween(0.1, 0.9);
        assertThat(tally.lost() / (double) tally.attempts()).isCloseTo(expected, within(4 * Math.sqrt(0.25 / 2000)));
        assertThat(tally.bursts().losses() / (double) tally.bursts().count()).isLessThan(20);
    }

    /**
     * The 24.1 dB frame is at 10.1 dB in its first 200 us, which the hidden frame that starts later does not reach back
     * to.
     */
    @Test
    void interferenceCountsOnlyFromItsStart() {
        scenarios.frameFading = true;
        scenarios.model =
                (query, gain) -> gain.set(query.transmitter().id() == 0 && query.timeNanos() < 1_200_000 ? 0.2 : 1, 0);
        run(new double[] {0, 200, 2440}, send(0, 1000), send(2, 1300));
        assertThat(fates).containsEntry("0>1", Fate.RECEIVED);
    }

    /** A frame of 8.4 dB starts beside one of 0 dB: 5.4 dB is enough for the lock, but not for the receiver. */
    @Test
    void steadyInterferenceRuinsAFrameThatIsLockedOnTo() {
        run(new double[] {0, 1220, 1220 + 3210}, send(0, 1000), send(2, 1000));
        assertThat(fates).containsEntry("0>1", Fate.COLLISION);
    }

    /** The frame of 0 dB is still there after a much weaker one has ended. */
    @Test
    void aFrameThatEndsLeavesTheOthersPower() {
        run(new double[] {0, 1220, 1220 + 3210, -30_000}, send(3, 500), send(2, 800), send(0, 1000));
        assertThat(fates).containsEntry("0>1", Fate.COLLISION);
    }

    /**
     * 0 and 2 cannot hear each other. At 1, the frame from 0 has an SNR of 16 dB, and that from 2 one of 15 dB or of 3
     * dB. The strong one spoils the symbols that it overlaps, and does no harm if it starts as the frame ends.
     */
    @Test
    void underOfdmInterferenceSpoilsWhatItOverlaps() {
        scenarios.estimator = Estimator.PILOT;
        thresholds = new Thresholds(Decibels.toRatio(12), Double.POSITIVE_INFINITY, 1, 1);
        List<Fate> found = new ArrayList<>();
        for (long[] other : new long[][] {{1070, 200}, {2800, 200}, {1070, 448}}) {
            run(new double[] {0, 510, other[0]}, new long[] {0, 1000}, new long[] {2, 1000 + other[1]});
            found.add(fates.get("0>1"));
        }
        assertThat(found).containsExactly(Fate.COLLISION, Fate.RECEIVED, Fate.RECEIVED);
    }
}
