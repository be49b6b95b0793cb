package org.v2vfade.study.estimate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.mockito.Mockito.mock;

import java.nio.ByteBuffer;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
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
import org.v2vfade.scenario.SweepPoint;
import org.v2vfade.sim.channel.AverageErrorRate;
import org.v2vfade.sim.metrics.Fate;
import org.v2vfade.sim.metrics.Outcome;
import org.v2vfade.sim.metrics.OutcomeCodec;
import org.v2vfade.sim.metrics.Recorder;
import org.v2vfade.sim.mobility.VehicleId;
import org.v2vfade.sim.radio.Decibels;
import org.v2vfade.sim.radio.ErrorModel;
import org.v2vfade.sim.radio.Rate;
import org.v2vfade.sim.run.Replication;
import org.v2vfade.sim.scenario.Sampling;
import org.v2vfade.sim.scenario.Scenario;
import org.v2vfade.study.Study;

/** Packets with chosen fates, and the metrics worked out by hand. */
class SummaryTest {
    private static final VehicleId END = VehicleId.of("end");

    private final Points points = new Points();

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

    private static Summary of(SweepPoint point, String... replications) {
        Summary summary = new Summary(point.scenario(), point.traits(), false);
        Stream.of(replications).forEach(fates -> summary.add(packets(point.scenario(), fates)));
        return summary;
    }

    private static Summary repeated(SweepPoint point, int replications, String fates) {
        return of(point, Collections.nCopies(replications, fates).toArray(String[]::new));
    }

    private static Summary run(SweepPoint point, int replications) {
        Summary summary = new Summary(point.scenario(), point.traits(), false);
        IntStream.range(0, replications)
                .forEach(i -> summary.add(new Replication(point.scenario(), i, null, false).run(done -> {})));
        return summary;
    }

    private static Optional<String> blindSpot(SweepPoint point) {
        return PacketDependence.blindSpot(point.scenario(), point.traits());
    }

    @Test
    void burstsAndGapsAreCounted() {
        Summary summary = of(points.link(30), "x.xx..xxx", "..x.");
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

        assertThat(summary.gaps().mean().value()).isEqualTo(0.175);
        assertThat(summary.gaps().bins())
                .extracting(ReceptionGaps.Bin::seconds, ReceptionGaps.Bin::count)
                .containsExactly(tuple(0.1, 2L), tuple(0.2, 1L), tuple(0.3, 1L));
        assertThat(summary.gaps().exceededBy(0.25).value()).isEqualTo(0.2);
        assertThat(summary.gaps().exceededBy(0.24).value()).isEqualTo(0.3);
    }

    @Test
    void theShortestBurstSeenIsNotSureToBeTheShortest() {
        assertThat(repeated(points.link(30), 5, "xx.")
                        .bursts()
                        .bins()
                        .get(0)
                        .atLeast()
                        .low())
                .isCloseTo(1 - 3.689 / 5, within(1e-9));
        assertThat(repeated(points.link(30), 5, "x.xx.").bursts().bins().get(0).atLeast())
                .isEqualTo(new Interval(1, 1, 1));
    }

    @Test
    void timingNeedsFiveReplicationsThatHaveSomethingToMeasure() {
        assertThat(of(points.link(30), "x.", "x.", "x.", "x.", "..", "..")
                        .bursts()
                        .mean())
                .isEqualTo(Interval.bare(1));
        assertThat(repeated(points.link(30), 5, "x.").bursts().mean()).isEqualTo(new Interval(1, 1, 1 + 3.689 / 5));
        assertThat(Study.parse("channel: nakagami\nreplications: 4\nlink: {mean-snr: 10 dB}")
                        .run()
                        .warnings())
                .singleElement()
                .asString()
                .contains("no interval on pir_mean_s", "burst_mean", "need 5");
    }

    @ParameterizedTest
    @CsvSource({"128, 128, 128", "129, 129, 256", "256, 129, 256", "257, 257, 512", "5000, 4097, 8192"})
    void longBurstsAreBinnedByOctave(int length, long from, long to) {
        Bursts.Bin bin = of(points.link(30), "x".repeat(length)).bursts().bins().get(0);
        assertThat(List.of(bin.shortest(), bin.longest())).containsExactly(from, to);
    }

    /**
     * Each replication has 90 gaps of 0.1 s, 9 of 0.2 s and one of 4 s. The interval for 50 of 500 is 0.0735 to 0.1285.
     */
    @Test
    void aPercentileLiesWhereTheTailsIntervalPassesItsShare() {
        Summary summary = repeated(points.link(30), 5, ".".repeat(91) + "x.".repeat(9) + "x".repeat(39) + ".");
        assertThat(summary.gaps().exceededBy(0.12)).isEqualTo(new Interval(0.1, 0.1, 0.2));
        assertThat(summary.gaps().exceededBy(0.08)).isEqualTo(new Interval(0.2, 0.1, 0.2));
        assertThat(summary.gaps().exceededBy(0.0005)).isEqualTo(new Interval(4, 4 - 4 / 32.0, Double.NaN));
    }

    /** Twelve links each have 1e9 s of gaps, and a long holds only 9.2e9 s of nanoseconds. */
    @Test
    void sumsOfGapsDoNotOverflow() {
        points.set("duration=1e9 s");
        points.set("traffic.interval=1e7 s");
        Summary summary = run(points.row("range: 100 m, mac: edca", 0, 0, 1, 2, 3, 4, 5, 6), 2);
        assertThat(summary.gaps().mean().value()).isCloseTo(1e7, within(1e-3));
        assertThat(summary.gaps().exceededBy(0.05).value()).isCloseTo(1e7, within(1e-3));
        assertThat(summary.load().busyRatio().value()).isCloseTo(7 * 448e-6 / 1e7, withinPercentage(1e-6));
    }

    /** With no fading the receiver reaches 1,434 m. The bins around that have their centres at 1,410 and 1,450 m. */
    @Test
    void receptionIsBinnedByDistanceAndTheRangeIsInterpolated() {
        Summary summary = run(points.row("range: 1455 m", 0, 0, 1405, 2850), 2);
        assertThat(summary.reach().bins()).hasSize(73);
        assertThat(Stream.of(69, 70, 71, 72).map(summary.reach().bins()::get))
                .extracting(Reception::received, Reception::attempts)
                .containsExactly(tuple(0L, 0L), tuple(400L, 400L), tuple(0L, 0L), tuple(0L, 400L));
        assertThat(summary.reach().bins().get(72).toMetres()).isEqualTo(1455);
        assertThat(summary.reach().reliableMetres().value()).isCloseTo(1410 + 0.1 * (1447.5 - 1410), within(1e-9));
        assertThat(summary.bursts().mean().value()).isEqualTo(100);
        assertThat(run(points.row("range: 1500 m", 0, 0, 1450), 2)
                        .reach()
                        .reliableMetres()
                        .value())
                .isNaN();
        points.model = (query, gain) -> gain.set(0, 0);
        assertThat(run(points.row("range: 1500 m", 0, 0, 5), 2)
                        .reach()
                        .reliableMetres()
                        .value())
                .isZero();
    }

    /**
     * Three vehicles: a frame overlaps another with a chance of 2 x 0.896 %. One clash would cost 2 x sqrt(6) of 6
     * links.
     */
    @ParameterizedTest
    @CsvSource({"50, 0.01792", "200, 0.015060"})
    void underContentionTheIntervalLeavesRoomForAnUnseenClash(int replications, double room) {
        points.set("duration=1 s");
        Summary summary = repeated(points.row("range: 100 m, mac: edca", 0, 0, 1, 2), replications, ".".repeat(60));
        assertThat(summary.losses().rate().high()).isCloseTo(room, within(1e-6));
    }

    /** A fade lasts a wavelength of travel: all 100 packets at rest, and 20 of them at 2.54 cm/s. */
    @ParameterizedTest
    @CsvSource({"0, 100", "0.0254061, 20", "30, 1"})
    void withASlowEndTheIntervalLeavesRoomForAnUnseenFade(double speed, double packets) {
        points.model = new Points.Constant() {
            @Override
            public double maxDopplerHz(Query query) {
                return 1;
            }
        };
        assertThat(repeated(points.link(speed), 9, ".".repeat(100))
                        .losses()
                        .rate()
                        .high())
                .isCloseTo(3.689 * packets / 900, within(1e-6));
    }

    @Test
    void vehiclesOutOfRangeChangeNoInterval() {
        points.fading();
        assertThat(run(points.row("range: 100 m", 0, 0, 50, 5000, 10_000, 15_000), 10)
                        .losses()
                        .rate())
                .isEqualTo(
                        run(points.row("range: 100 m", 0, 0, 50), 10).losses().rate());
    }

    /** Fifty bursts of one: a dead link would add 99 to their sum, and independent packets have no spread here. */
    @Test
    void withAParkedEndOneMoreBurstMayLastAWholeReplication() {
        points.fading();
        assertThat(repeated(points.link(0), 5, "x.........".repeat(10))
                        .bursts()
                        .mean()
                        .high())
                .isCloseTo(1 + 3.689 * 99 / 50, within(1e-9));
    }

    /** Half of the batches lose everything: a standard error of 1/6, and Student's t(9) is 2.262. */
    @Test
    void aLoneReplicationTakesItsIntervalFromTenBatches() {
        points.set("replications=1");
        Interval per =
                of(points.link(30), "x".repeat(50) + ".".repeat(50)).losses().rate();
        assertThat(per.high()).isCloseTo(0.505 + Math.hypot(0.37703, 0.013445), within(1e-4));
    }

    @Test
    void batchesThatCannotSeeTheSpreadGiveNoInterval() {
        points.set("replications=1");
        points.fading();
        Summary summary = of(points.link(0), "x.xx.".repeat(20));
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
        points.set("replications=1");
        assertThat(blindSpot(points.link(0))).isEmpty();
        assertThat(blindSpot(points.of("network: {highway: {}}")).orElseThrow()).contains("places the vehicles");
        assertThat(blindSpot(points.row("range: 9 m, mac: edca", 0, 0, 5)).orElseThrow())
                .contains("edca");
        points.fading();
        assertThat(blindSpot(points.link(0)).orElseThrow()).contains("parked");
        assertThat(blindSpot(points.link(0.5)).orElseThrow()).contains("slow");
        assertThat(blindSpot(points.link(0.51)).orElseThrow()).contains("need not average out");
        points.timeCorrelated = false;
        assertThat(blindSpot(points.link(0))).isEmpty();
        assertThat(blindSpot(points.row("path-loss: highway", 999, 0, 5)).orElseThrow())
                .contains("blocking");
        assertThat(blindSpot(points.row("path-loss: highway", 1001, 0, 5))).isEmpty();
    }

    /**
     * The interval for 10 of 100 reaches 72.6 % above the value, so 50 % takes 1.1 x 1.452^2 times the replications.
     */
    @Test
    void replicationsGrowWithTheSquareOfWhatIsMissing() {
        String[] ten = Collections.nCopies(10, "x.........").toArray(String[]::new);
        for (double[] row : new double[][] {{0.8, 10}, {0.72, 13}, {0.5, 24}, {0.01, 40}}) {
            Sampling sampling = new Sampling(10, row[0], 1000);
            assertThat(new StoppingRule(sampling, of(points.link(30), ten).losses()).replicationsWanted())
                    .isEqualTo((int) row[1]);
        }
        Sampling sampling = new Sampling(1, 0.1, 1);
        points.set("replications=1");
        points.fading();
        assertThat(new StoppingRule(sampling, of(points.link(0), "x.").losses()).replicationsWanted())
                .isEqualTo(1);
    }

    /** Under Rayleigh fading a threshold is missed with chance 1 - exp(-threshold / mean). */
    @ParameterizedTest
    @ValueSource(doubles = {0.5, 10, 1e5})
    void theTheoryAveragesTheErrorModelOverTheEnvelope(double meanSnr) {
        ChannelStatistics rayleigh =
                mock(ChannelStatistics.class, call -> -Math.expm1(-Math.pow(call.<Double>getArgument(0), 2)));
        points.set("link.mean-snr=" + Decibels.ofRatio(meanSnr) + " dB");
        points.model = new ChannelModel() {
            @Override
            public void gain(Query query, Gain result) {}

            @Override
            public Optional<ChannelStatistics> statistics(LinkConditions link) {
                return Optional.of(rayleigh);
            }
        };
        assertThat(AverageErrorRate.of(points.link(30).scenario()))
                .isCloseTo(-Math.expm1(-Decibels.toRatio(7) / meanSnr), withinPercentage(1e-6));
        points.set("radio.error-model=nist");
        ErrorModel nist = ErrorModel.nist(Rate.MBPS_6, 300);
        double sum = IntStream.range(0, 20_000)
                .mapToDouble(
                        i -> nist.errorRate((i + 0.5) / 1000) * Math.exp(-(i + 0.5) / 1000 / meanSnr) / meanSnr / 1000)
                .sum();
        assertThat(AverageErrorRate.of(points.link(30).scenario())).isCloseTo(sum, withinPercentage(1e-3));
    }

    /** The first half of the run loses everything, as in the test on a link, and the run starts late. */
    @Test
    void aNetworksFramesGoIntoTheirBatchesToo() {
        points.set("replications=1");
        points.model = new Points.Constant() {
            @Override
            public void gain(Query query, Gain result) {
                result.set(query.timeNanos() < 105_000_000_000L ? 0 : 1, 0);
            }
        };
        Summary summary = run(points.set("start=100 s").row("range: 20 m", 0, 0, 20), 1);
        assertThat(summary.losses().rate().high()).isCloseTo(0.505 + Math.hypot(0.37703, 0.013445), within(1e-4));
        assertThat(summary.reach().bins()).extracting(Reception::attempts).containsExactly(200L);
        assertThat(summary.replications()).isEqualTo(1);
    }

    /** The reception ratios are 0.95 at 10 m and 0.75 at 30 m. */
    @Test
    void theRangeIsInterpolatedBetweenTwoBinsWithLosses() {
        points.model =
                (query, gain) -> gain.set(query.timeNanos() < (query.pathMetres() < 20 ? 0.5e9 : 2.5e9) ? 0 : 1, 0);
        Summary summary = run(points.row("range: 40 m", 0, 0, 5, 1000, 1025), 5);
        assertThat(summary.reach().reliableMetres().value()).isCloseTo(15, within(1e-9));
        assertThat(summary.reach().reliableMetres().low()).isLessThan(15);
        assertThat(summary.reach().reliableMetres().high()).isGreaterThan(15);
    }

    /** Of 500 gaps, half last 0.1 s and half 0.2 s. Independent losses would give a half-width of 6.198 ms. */
    @Test
    void aMeanGapsIntervalIsInSeconds() {
        String fates = "." + ".x.".repeat(50);
        Interval fast = repeated(points.link(30), 5, fates).gaps().mean();
        assertThat(new double[] {fast.low(), fast.high()})
                .containsExactly(
                        new double[] {
                            0.15 - 1e-4 - Math.hypot(6.198e-3, 2.689e-4), 0.15 + 3e-4 + Math.hypot(6.198e-3, 8.067e-4)
                        },
                        within(1e-6));
        Summary contended = repeated(points.row("range: 100 m, mac: edca", 0, 0, 1, 2), 5, fates);
        assertThat(contended.gaps().exceededBy(0.2).low()).isCloseTo(0.2 - 0.2 / 32, within(1e-12));
        assertThat(contended.gaps().bins().get(0).atLeast().low()).isLessThan(1);
    }

    /** Two vehicles' frames overlap with a chance of 0.896 %. */
    @Test
    void anUnseenClashLowersTheReceptionRatiosBound() {
        assertThat(run(points.row("range: 20 m, mac: edca", 0, 0, 5), 10)
                        .reach()
                        .bins()
                        .get(0)
                        .ratio()
                        .low())
                .isCloseTo(1 - 0.00896, within(1e-9));
    }

    @Test
    void vehiclesThatKeepAnExactDistanceStayInOneBinAndInRange() {
        Summary summary = run(
                points.of("network: {range: 80 m, vehicles: ["
                        + Stream.of(0, 40, 80)
                                .map(x -> "{position: [" + x + " m, 0 m], speed: 33.3 m/s}")
                                .collect(Collectors.joining(", "))
                        + "]}"),
                1);
        assertThat(summary.reach().bins()).extracting(Reception::attempts).containsExactly(0L, 0L, 400L, 200L);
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
        SweepPoint point = points.link(30);
        Summary summary = new Summary(point.scenario(), point.traits(), false);
        summary.add(OutcomeCodec.decode(stored));
        assertThat(summary.load().busyRatio().value()).isEqualTo(0.25);
        assertThat(summary.load().etsiBusyRatio()).isEqualTo(Interval.UNKNOWN);
        assertThat(AverageErrorRate.of(point.scenario())).isNaN();
    }

    @Test
    void aStoredOutcomeKeepsItsBinsAndItsBusyTimes() {
        SweepPoint point = points.row("range: 50 m, mac: edca", 0, 0, 30);
        Summary summary = new Summary(point.scenario(), point.traits(), false);
        summary.add(OutcomeCodec.decode(
                OutcomeCodec.encode(new Replication(point.scenario(), 0, null, false).run(done -> {}))));
        assertThat(summary.reach().bins()).extracting(Reception::received).containsExactly(0L, 200L, 0L);
        assertThat(summary.load().etsiBusyRatio().value()).isCloseTo(448e-6 * 10, within(1e-12));
        assertThat(AverageErrorRate.of(point.scenario())).isNaN();
    }
}
