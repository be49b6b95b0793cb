package org.v2vfade.sim.metrics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.mockito.Mockito.mock;

import java.nio.ByteBuffer;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.v2vfade.api.ChannelModel;
import org.v2vfade.api.ChannelStatistics;
import org.v2vfade.api.Gain;
import org.v2vfade.api.LinkConditions;
import org.v2vfade.api.Query;
import org.v2vfade.sim.Scenarios;
import org.v2vfade.sim.environment.Buildings;
import org.v2vfade.sim.environment.Environment;
import org.v2vfade.sim.environment.VehicleBlocking;
import org.v2vfade.sim.mobility.Highway;
import org.v2vfade.sim.mobility.LateStart;
import org.v2vfade.sim.mobility.ListedVehicles;
import org.v2vfade.sim.mobility.Position;
import org.v2vfade.sim.mobility.RoadTraffic;
import org.v2vfade.sim.mobility.Route;
import org.v2vfade.sim.mobility.VehicleId;
import org.v2vfade.sim.radio.Decibels;
import org.v2vfade.sim.radio.ErrorModel;
import org.v2vfade.sim.radio.Rate;
import org.v2vfade.sim.run.Replication;
import org.v2vfade.sim.scenario.Sampling;
import org.v2vfade.sim.scenario.Scenario;
import org.v2vfade.sim.scenario.Traffic;

/** Packets with chosen fates, and the metrics worked out by hand. */
class SummaryTest {
    private static final VehicleId END = VehicleId.of("end");

    private final Scenarios scenarios = new Scenarios();

    /** One replication of a link, with a packet in each interval: x is a loss. It passes through its stored form. */
    private static Outcome packets(Scenario scenario, String fates) {
        Recorder recorder = new Recorder(scenario, null);
        for (int i = 0; i < fates.length(); i++) {
            recorder.packet(
                    i * scenario.traffic().intervalNanos(),
                    END,
                    END,
                    1,
                    0.5,
                    i,
                    fates.charAt(i) == 'x' ? Fate.WEAK : Fate.RECEIVED);
        }
        return OutcomeCodec.decode(OutcomeCodec.encode(recorder.finish()));
    }

    private static Summary of(Scenario scenario, String... replications) {
        Summary summary = new Summary(scenario);
        Stream.of(replications).forEach(fates -> summary.add(packets(scenario, fates)));
        return summary;
    }

    private static Summary run(Scenario scenario, int replications) {
        Summary summary = new Summary(scenario);
        IntStream.range(0, replications)
                .forEach(i -> summary.add(new Replication(scenario, i, null, false).run(done -> {})));
        return summary;
    }

    @Test
    void burstsAndGapsAreCounted() {
        Summary summary = of(scenarios.link(30, 1), "x.xx..xxx", "..x.");
        assertThat(List.of(
                        summary.losses().attempts(),
                        summary.losses().count(Fate.WEAK),
                        summary.losses().count(Fate.RECEIVED)))
                .containsExactly(13L, 7L, 6L);
        assertThat(summary.losses().rate().value()).isEqualTo(7 / 13.0);
        assertThat(summary.bursts().mean().value()).isEqualTo(7 / 4.0);
        assertThat(summary.bursts().bins())
                .extracting(
                        Bursts.Bin::shortest,
                        Bursts.Bin::count,
                        bin -> bin.atLeast().value())
                .containsExactly(tuple(1L, 2L, 1.0), tuple(2L, 1L, 0.5), tuple(3L, 1L, 0.25));
        assertThat(summary.bursts().bins().get(0).atLeast()).isEqualTo(new Interval(1, 1, 1));
        assertThat(summary.gaps().mean().value()).isEqualTo(0.175);
        assertThat(summary.gaps().bins())
                .extracting(ReceptionGaps.Bin::seconds, ReceptionGaps.Bin::count)
                .containsExactly(tuple(0.1, 2L), tuple(0.2, 1L), tuple(0.3, 1L));
        assertThat(summary.gaps().exceededBy(0.25).value()).isEqualTo(0.2);
        assertThat(summary.gaps().exceededBy(0.24).value()).isEqualTo(0.3);
    }

    @Test
    void theShortestBurstSeenIsNotSureToBeTheShortest() {
        assertThat(of(scenarios.link(30, 1), "xx.", "xx.")
                        .bursts()
                        .bins()
                        .get(0)
                        .atLeast()
                        .low())
                .isStrictlyBetween(0.0, 0.5);
        assertThat(of(scenarios.link(30, 1), "x.xx.xxx", "x.xx.").bursts().bins())
                .extracting(bin -> bin.atLeast().low() > 0)
                .containsExactly(true, true, false);
    }

    @ParameterizedTest
    @CsvSource({"128, 128, 128", "129, 129, 256", "256, 129, 256", "257, 257, 512", "5000, 4097, 8192"})
    void longBurstsAreBinnedByOctave(int length, long from, long to) {
        Bursts.Bin bin =
                of(scenarios.link(30, 1), "x".repeat(length)).bursts().bins().get(0);
        assertThat(List.of(bin.shortest(), bin.longest())).containsExactly(from, to);
    }

    /**
     * Each replication has 90 gaps of 0.1 s, 9 of 0.2 s and one of 4 s; Wilson's interval for 20 of 200 is 0.066 to
     * 0.149.
     */
    @Test
    void aPercentileLiesWhereTheTailsIntervalPassesItsShare() {
        String fates = ".".repeat(91) + "x.".repeat(9) + "x".repeat(39) + ".";
        Summary summary = of(scenarios.link(30, 1), fates, fates);
        assertThat(summary.gaps().exceededBy(0.12)).isEqualTo(new Interval(0.1, 0.1, 0.2));
        assertThat(summary.gaps().exceededBy(0.08)).isEqualTo(new Interval(0.2, 0.1, 0.2));
        assertThat(summary.gaps().exceededBy(0.001)).isEqualTo(new Interval(4, 4 - 4 / 32.0, Double.NaN));
    }

    /** Twelve links each have 1e9 s of gaps, and a long holds only 9.2e9 s of nanoseconds. */
    @Test
    void sumsOfGapsDoNotOverflow() {
        scenarios.durationNanos = 1_000_000_000_000_000_000L;
        scenarios.traffic = new Traffic(300, 10_000_000_000_000_000L, false);
        Summary summary = run(
                scenarios.network(Scenarios.parked(0, 1, 2, 3, 4, 5, 6), 100, Scenarios.edca(Scenarios.DEFAULTS)), 2);
        assertThat(summary.gaps().mean().value()).isCloseTo(1e7, within(1e-3));
        assertThat(summary.gaps().exceededBy(0.05).value()).isCloseTo(1e7, within(1e-3));
        assertThat(summary.load().busyRatio().value()).isCloseTo(7 * 448e-6 / 1e7, withinPercentage(1e-6));
    }

    /** With no fading the receiver reaches 1,434 m. The bins around that have their centres at 1,410 and 1,450 m. */
    @Test
    void receptionIsBinnedByDistanceAndTheRangeIsInterpolated() {
        Summary summary = run(scenarios.network(Scenarios.parked(0, 1405, 2850), 1455, null), 2);
        assertThat(summary.reach().bins()).hasSize(73);
        assertThat(Stream.of(69, 70, 71, 72).map(summary.reach().bins()::get))
                .extracting(Reach.Bin::received, Reach.Bin::attempts)
                .containsExactly(tuple(0L, 0L), tuple(400L, 400L), tuple(0L, 0L), tuple(0L, 400L));
        assertThat(summary.reach().bins().get(72).toMetres()).isEqualTo(1455);
        assertThat(summary.reach().reliableMetres().value()).isCloseTo(1410 + 0.1 * (1447.5 - 1410), within(1e-9));
        assertThat(summary.bursts().mean().value()).isEqualTo(100);
        assertThat(run(scenarios.network(Scenarios.parked(0, 1450), 1500, null), 2)
                        .reach()
                        .reliableMetres()
                        .value())
                .isNaN();
        scenarios.model = (query, gain) -> gain.set(0, 0);
        assertThat(run(scenarios.network(Scenarios.parked(0, 5), 1500, null), 2)
                        .reach()
                        .reliableMetres()
                        .value())
                .isZero();
    }

    /** The car is beyond the range from 2 s to 6 s, so neither link has a gap or a burst that spans that time. */
    @ParameterizedTest
    @ValueSource(ints = {0, 1})
    void leavingTheRangeEndsABurstAndAGap(int gain) {
        scenarios.model = (query, result) -> result.set(gain, 0);
        Position near = new Position(50, 0, 0);
        Position far = new Position(900, 0, 0);
        Route car = new Route(VehicleId.of("car"), 0, near, 0)
                .driveTo(near, 2_000_000_000L)
                .jumpTo(far)
                .driveTo(far, 6_000_000_000L)
                .jumpTo(near);
        Summary summary = run(
                scenarios.network(
                        new ListedVehicles(
                                List.of(car.cruise(0), new Route(END, 0, new Position(0, 0, 0), 0).cruise(0))),
                        100,
                        null),
                1);
        assertThat(summary.losses().attempts()).isEqualTo(120);
        assertThat(summary.bursts().bins())
                .extracting(Bursts.Bin::shortest)
                .isEqualTo(gain == 0 ? List.of(20L, 40L) : List.of());
        assertThat(summary.gaps().bins())
                .extracting(ReceptionGaps.Bin::count)
                .isEqualTo(gain == 0 ? List.of() : List.of(116L));
    }

    /** Three vehicles: a clash has a chance of 0.896 %, and one more in 200 replications would cost 2 / 3 / 200. */
    @ParameterizedTest
    @CsvSource({"10, 0.01792", "200, 0.0033333", "3800, 0"})
    void underContentionTheIntervalLeavesRoomForAnUnseenClash(int replications, double room) {
        Scenario scenario = scenarios.network(Scenarios.parked(0, 1, 2), 100, Scenarios.edca(Scenarios.DEFAULTS));
        Summary summary = of(scenario, Collections.nCopies(replications, "....").toArray(String[]::new));
        double plain = 1 - Math.pow(0.025, 1.0 / replications);
        assertThat(summary.losses().rate().high()).isCloseTo(plain + room * (1 - plain), within(1e-6));
    }

    /** At 2.54 cm/s an end goes through 1 + 5 states in 10 s. One more replication would be a tenth of all. */
    @ParameterizedTest
    @CsvSource({"0, 0.1", "0.0254061, 0.0166667", "30, 0"})
    void withASlowEndTheIntervalLeavesRoomForAnUnseenFade(double speed, double room) {
        scenarios.name = "fading";
        double plain = 1 - Math.pow(0.025, 1.0 / 9);
        assertThat(of(scenarios.link(speed, 1), Collections.nCopies(9, "....").toArray(String[]::new))
                        .losses()
                        .rate()
                        .high())
                .isCloseTo(plain + room * (1 - plain), within(1e-6));
    }

    @Test
    void withAParkedEndTheLossesThatTheIntervalAllowsMayComeInARow() {
        scenarios.name = "fading";
        Summary summary =
                of(scenarios.link(0, 1), "xx.".repeat(30) + "...".repeat(70), "xx.".repeat(10) + "...".repeat(90));
        Interval per = summary.losses().rate();
        assertThat(summary.bursts().mean().high()).isCloseTo(2 * per.high() / per.value(), within(1e-9));
        assertThat(summary.gaps().mean().high()).isGreaterThanOrEqualTo(0.1 / (1 - per.high()) * 0.99);
    }

    /** Half of the batches lose everything: a standard error of 1/6, and Student's t(9) is 2.262. */
    @Test
    void aLoneReplicationTakesItsIntervalFromTenBatches() {
        scenarios.sampling = Sampling.fixed(1);
        Interval per = of(scenarios.link(30, 1), "x".repeat(50) + ".".repeat(50))
                .losses()
                .rate();
        assertThat(per.high()).isCloseTo(0.5 + 0.37703 / Math.sqrt(1 + 4 * 0.37703 * 0.37703), within(1e-4));
    }

    @Test
    void batchesThatCannotSeeTheSpreadGiveNoInterval() {
        scenarios.sampling = Sampling.fixed(1);
        scenarios.name = "fading";
        Summary summary = of(scenarios.link(0, 1), "x.xx.".repeat(20));
        assertThat(List.of(
                        summary.losses().rate(),
                        summary.bursts().mean(),
                        summary.gaps().mean(),
                        summary.gaps().exceededBy(0.05),
                        summary.bursts().bins().get(0).atLeast()))
                .allSatisfy(estimate -> assertThat(estimate.value()).isPositive())
                .noneMatch(Interval::hasInterval);
    }

    /**
     * A batch lasts 1 s and a wavelength is 5.08 cm, so ten of them take 0.508 m/s. Blocking takes 1 km at each end.
     */
    @Test
    void eachBlindSpotIsNamed() {
        scenarios.sampling = Sampling.fixed(1);
        assertThat(Correlation.blindSpot(scenarios.link(0, 1))).isEmpty();
        assertThat(Correlation.blindSpot(scenarios.network(new Highway(100, 1, new RoadTraffic(2, 30, 30)), 9, null))
                        .orElseThrow())
                .contains("places the vehicles");
        assertThat(Correlation.blindSpot(scenarios.network(Scenarios.parked(0), 9, Scenarios.edca(Scenarios.DEFAULTS)))
                        .orElseThrow())
                .contains("edca");
        scenarios.name = "fading";
        assertThat(Correlation.blindSpot(scenarios.link(0, 1)).orElseThrow()).contains("parked");
        assertThat(Correlation.blindSpot(scenarios.link(0.5, 1)).orElseThrow()).contains("slow");
        assertThat(Correlation.blindSpot(scenarios.link(0.51, 1)).orElseThrow()).contains("need not average out");
        scenarios.timeCorrelated = false;
        assertThat(Correlation.blindSpot(scenarios.link(0, 1))).isEmpty();
        Environment.Branch path = scenarios.environment.open();
        scenarios.environment = new Environment(path, path, VehicleBlocking.HIGHWAY, Buildings.NONE, false);
        assertThat(Correlation.blindSpot(scenarios.network(Scenarios.driving(999, 0), 9, null))
                        .orElseThrow())
                .contains("blocking");
        assertThat(Correlation.blindSpot(scenarios.network(Scenarios.driving(1001, 0), 9, null)))
                .isEmpty();
    }

    /**
     * Wilson's interval for 10 of 100 reaches 74.4 % above the value, so 50 % takes 1.1 x 1.487^2 times the
     * replications.
     */
    @Test
    void replicationsGrowWithTheSquareOfWhatIsMissing() {
        String[] ten = Collections.nCopies(10, "x.........").toArray(String[]::new);
        for (double[] row : new double[][] {{0.8, 10}, {0.74, 13}, {0.5, 25}, {0.01, 40}}) {
            scenarios.sampling = new Sampling(10, row[0], 1000);
            assertThat(new StoppingRule(
                                    scenarios.sampling,
                                    of(scenarios.link(30, 1), ten).losses())
                            .replicationsWanted())
                    .isEqualTo((int) row[1]);
        }
        scenarios.sampling = new Sampling(1, 0.1, 1);
        scenarios.name = "fading";
        assertThat(new StoppingRule(
                                scenarios.sampling,
                                of(scenarios.link(0, 1), "x.").losses())
                        .replicationsWanted())
                .isEqualTo(1);
    }

    /** Under Rayleigh fading a threshold is missed with chance 1 - exp(-threshold / mean). */
    @ParameterizedTest
    @ValueSource(doubles = {0.5, 10, 1e5})
    void theTheoryAveragesTheErrorModelOverTheEnvelope(double meanSnr) {
        ChannelStatistics rayleigh =
                mock(ChannelStatistics.class, call -> -Math.expm1(-Math.pow(call.<Double>getArgument(0), 2)));
        scenarios.model = new ChannelModel() {
            @Override
            public void gain(Query query, Gain result) {}

            @Override
            public Optional<ChannelStatistics> statistics(LinkConditions link) {
                return Optional.of(rayleigh);
            }
        };
        assertThat(AverageErrorRate.of(scenarios.link(30, meanSnr)))
                .isCloseTo(-Math.expm1(-Decibels.toRatio(7) / meanSnr), withinPercentage(1e-6));
        scenarios.errorModel = ErrorModel.nist(Rate.MBPS_6, 300);
        double sum = IntStream.range(0, 20_000)
                .mapToDouble(i -> scenarios.errorModel.errorRate((i + 0.5) / 1000)
                        * Math.exp(-(i + 0.5) / 1000 / meanSnr)
                        / meanSnr
                        / 1000)
                .sum();
        assertThat(AverageErrorRate.of(scenarios.link(30, meanSnr))).isCloseTo(sum, withinPercentage(1e-3));
    }

    /** The first half of the run loses everything, as in the test on a link, and the run starts late. */
    @Test
    void aNetworksFramesGoIntoTheirBatchesToo() {
        scenarios.sampling = Sampling.fixed(1);
        scenarios.model = (query, gain) -> gain.set(query.timeNanos() < 105_000_000_000L ? 0 : 1, 0);
        Summary summary = run(scenarios.network(new LateStart(Scenarios.parked(0, 20), 100_000_000_000L), 20, null), 1);
        assertThat(summary.losses().rate().high())
                .isCloseTo(0.5 + 0.37703 / Math.sqrt(1 + 4 * 0.37703 * 0.37703), within(1e-4));
        assertThat(summary.reach().bins()).extracting(Reach.Bin::attempts).containsExactly(200L);
        assertThat(summary.replications()).isEqualTo(1);
    }

    /** The reception ratios are 0.95 at 10 m and 0.75 at 30 m. */
    @Test
    void theRangeIsInterpolatedBetweenTwoBinsWithLosses() {
        scenarios.model =
                (query, gain) -> gain.set(query.timeNanos() < (query.pathMetres() < 20 ? 0.5e9 : 2.5e9) ? 0 : 1, 0);
        Summary summary = run(scenarios.network(Scenarios.parked(0, 5, 1000, 1025), 40, null), 2);
        assertThat(summary.reach().reliableMetres().value()).isCloseTo(15, within(1e-9));
        assertThat(summary.reach().reliableMetres().low()).isLessThan(15);
        assertThat(summary.reach().reliableMetres().high()).isGreaterThan(15);
    }

    /** The second car takes the first one's slot. The first one's burst ends there, and is not lost. */
    @Test
    void aSendersBurstsEndWhenItsSlotIsTaken() {
        scenarios.model = (query, gain) -> gain.set(0, 0);
        Position near = new Position(50, 0, 0);
        Summary summary = run(
                scenarios.network(
                        new ListedVehicles(List.of(
                                new Route(END, 0, new Position(0, 0, 0), 0).cruise(0),
                                new Route(VehicleId.of("first"), 0, near, 0).driveTo(near, 2_000_000_000L),
                                new Route(VehicleId.of("second"), 5_000_000_000L, near, 0).cruise(0))),
                        100,
                        null),
                1);
        assertThat(summary.bursts().bins())
                .extracting(Bursts.Bin::shortest, Bursts.Bin::count)
                .containsExactly(tuple(20L, 2L), tuple(50L, 2L));
    }

    /**
     * Gaps of 0.1 s and 0.2 s in equal numbers: the excess is 0.05 s, from 100 losses, with Poisson's score bounds of
     * 82.23 and 121.61.
     */
    @Test
    void aMeanGapsIntervalIsInSecondsAndWidensOnlyWhereLossesMayLump() {
        String fates = "." + ".x.".repeat(50);
        Interval fast = of(scenarios.link(30, 1), fates, fates).gaps().mean();
        assertThat(new double[] {fast.low(), fast.high()})
                .containsExactly(new double[] {0.141115, 0.160805}, within(1e-5));
        Summary contended =
                of(scenarios.network(Scenarios.parked(0, 1, 2), 100, Scenarios.edca(Scenarios.DEFAULTS)), fates, fates);
        Interval per = contended.losses().rate();
        assertThat(contended.gaps().mean().high())
                .isCloseTo(0.15 * (1 - per.value()) / (1 - per.high()), within(1e-12));
        assertThat(contended.gaps().exceededBy(0.2)).isEqualTo(new Interval(0.2, 0.2 - 0.2 / 32, Double.NaN));
        assertThat(contended.gaps().bins().get(0).atLeast().low()).isLessThan(1);
    }

    /**
     * Two vehicles clash with a chance of 0.896 %. With no loss in two replications, the plain bound is the root of
     * 0.025.
     */
    @Test
    void anUnseenClashLowersTheReceptionRatiosBound() {
        Summary summary = run(scenarios.network(Scenarios.parked(0, 5), 20, Scenarios.edca(Scenarios.DEFAULTS)), 2);
        assertThat(summary.reach().bins().get(0).ratio().low())
                .isCloseTo(Math.sqrt(0.025) * (1 - 0.00896), within(1e-9));
    }

    /** Format 1 held the busy time in microseconds, at places 5 and 6 of a tally, and nothing of ETSI's. */
    @Test
    void aTallyOfFormatOneGivesItsBusyRatio() {
        byte[] stored = ByteBuffer.allocate(38)
                .putInt(1)
                .putInt(0)
                .putShort((short) 5)
                .putLong(30)
                .putShort((short) 6)
                .putLong(120)
                .putShort((short) -1)
                .array();
        Summary summary = new Summary(scenarios.link(30, 1));
        summary.add(OutcomeCodec.decode(stored));
        assertThat(summary.load().busyRatio().value()).isEqualTo(0.25);
        assertThat(summary.load().etsiBusyRatio()).isEqualTo(Interval.UNKNOWN);
        assertThat(AverageErrorRate.of(scenarios.link(30, 1))).isNaN();
    }

    @Test
    void aStoredOutcomeKeepsItsBinsAndItsBusyTimes() {
        Scenario scenario = scenarios.network(Scenarios.parked(0, 30), 50, Scenarios.edca(Scenarios.DEFAULTS));
        Summary summary = new Summary(scenario);
        summary.add(
                OutcomeCodec.decode(OutcomeCodec.encode(new Replication(scenario, 0, null, false).run(done -> {}))));
        assertThat(summary.reach().bins()).extracting(Reach.Bin::received).containsExactly(0L, 200L, 0L);
        assertThat(summary.load().etsiBusyRatio().value()).isCloseTo(448e-6 * 10, within(1e-12));
        assertThat(AverageErrorRate.of(scenario)).isNaN();
    }

    /** Contention moves a gap by a little either way, which must not split one interval's gaps over two bins. */
    @Test
    void aWholeNumberOfIntervalsIsInTheMiddleOfItsBin() {
        assertThat(DoubleStream.of(1.98, 1.99, 2, 2.03, 2.04).mapToInt(Tally::gapBin))
                .containsExactly(159, 160, 160, 160, 161);
    }

    /**
     * The link is down from 4 s to 5 s, so the close-up starts with the first packet there. At 30 m/s each, 25 cycles
     * take 21 ms.
     */
    @Test
    void aCloseUpIsRecordedInTheRunAndChangesNoCount() {
        scenarios.model = (query, gain) -> gain.set(query.timeNanos() / 1_000_000_000 == 4 ? 0.001 : 1, 0);
        Scenario scenario = scenarios.network(Scenarios.driving(30, 0, 50), 100, Scenarios.edca(Scenarios.DEFAULTS));
        Outcome watched =
                OutcomeCodec.decode(OutcomeCodec.encode(new Replication(scenario, 0, null, true).run(done -> {})));
        CloseUp closeUp = watched.closeUp();
        assertThat(closeUp.packets().get(0).nanos()).isBetween(4_000_000_000L, 4_100_000_000L);
        assertThat(closeUp.packets())
                .filteredOn(packet -> packet.fate() == Fate.WEAK)
                .hasSize(10);
        assertThat(closeUp.curve().get(closeUp.curve().size() - 1).nanos()
                        - closeUp.curve().get(0).nanos())
                .isCloseTo(21_171_784L, within(10L));
        assertThat(closeUp.scene().places())
                .extracting(Position::y)
                .allSatisfy(y -> assertThat(y).isBetween(120.0, 123.1))
                .hasSize(2);
        assertThat(OutcomeCodec.encode(watched.with(CloseUp.NONE)))
                .isEqualTo(OutcomeCodec.encode(new Replication(scenario, 0, null, false).run(done -> {})));
    }
}
