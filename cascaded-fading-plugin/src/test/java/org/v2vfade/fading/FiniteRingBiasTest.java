package org.v2vfade.fading;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.special.Gamma;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.v2vfade.api.ChannelModel;
import org.v2vfade.api.ChannelStatistics;
import org.v2vfade.api.Gain;
import org.v2vfade.api.LinkConditions;
import org.v2vfade.api.Query;
import org.v2vfade.fading.estimate.EnvelopeEstimator;
import org.v2vfade.fading.theory.CascadedTheory;

/**
 * Simulated envelopes against the reference tables for infinitely many sinusoids. The code supplies only its claimed
 * bias.
 */
@Tag("slow")
class FiniteRingBiasTest {
    private static final int BATCHES = 40;

    /** Each batch's estimator, after so many records of so many samples, each on a link of its own. */
    private static List<EnvelopeEstimator> simulate(
            ChannelModel model, LinkConditions link, double[] levels, int records, int samples, double step) {
        return IntStream.range(0, BATCHES)
                .parallel()
                .mapToObj(batch -> {
                    EnvelopeEstimator estimator = new EnvelopeEstimator(levels, step);
                    Query query = new Query();
                    Gain gain = new Gain();
                    for (int record = 0; record < records; record++) {
                        query.receiver().setId(1L + (long) batch * records + record);
                        for (int i = 0; i < samples; i++) {
                            query.setPathMetres(-link.losDopplerHz() * i * step)
                                    .transmitter()
                                    .setTravelledMetres(link.firstDopplerHz() * i * step);
                            query.receiver().setTravelledMetres(link.secondDopplerHz() * i * step);
                            model.gain(query, gain);
                            estimator.add(gain.re(), gain.im());
                        }
                        estimator.endRecord();
                    }
                    return estimator;
                })
                .toList();
    }

    private static void assertWithin(
            List<EnvelopeEstimator> batches,
            ToDoubleFunction<EnvelopeEstimator> statistic,
            double expected,
            double bias) {
        SummaryStatistics values = new SummaryStatistics();
        batches.forEach(batch -> values.addValue(statistic.applyAsDouble(batch)));
        assertThat(values.getMean())
                .isCloseTo(expected, within(bias + 5 * values.getStandardDeviation() / Math.sqrt(BATCHES)));
    }

    /** The rows of a table that start with some text, as the numbers after it. */
    private static List<double[]> reference(String table, String start) throws IOException {
        try (InputStream in = FiniteRingBiasTest.class.getResourceAsStream("/reference/" + table + ".csv")) {
            List<double[]> rows = new String(in.readAllBytes(), StandardCharsets.UTF_8)
                    .lines()
                    .filter(line -> line.startsWith(start + ","))
                    .map(line -> Stream.of(line.substring(start.length() + 1).split(","))
                            .mapToDouble(Double::parseDouble)
                            .toArray())
                    .toList();
            assertThat(rows).hasSizeGreaterThan(4);
            return rows;
        }
    }

    private static double[] levels(List<double[]> rows) {
        return rows.stream().mapToDouble(row -> Math.pow(10, row[0] / 20)).toArray();
    }

    private static ChannelModel model(String name, String parameters) {
        return Channels.PROVIDERS.create(
                name,
                Stream.of(parameters.split(" "))
                        .map(pair -> pair.split("="))
                        .collect(Collectors.toMap(pair -> pair[0], pair -> pair[1])),
                Channels.CARRIER_HZ,
                1);
    }

    /** A claim that is too generous would cover anything, so where one is made it must stay under 100 % up to 0 dB. */
    private static void assertDistribution(ChannelModel model, double[] levels, IntToDoubleFunction expected) {
        LinkConditions link = LinkConditions.of(100, 60, -80);
        ChannelStatistics claims = model.statistics(link).orElseThrow();
        List<EnvelopeEstimator> batches = simulate(model, link, levels, 2000, 16, 3e-4);
        assertThat(claims.relativeBias(1)).isLessThan(1);
        IntStream.range(0, levels.length)
                .filter(i -> Math.abs(expected.applyAsDouble(i) - 0.5) < 0.498)
                .forEach(i -> {
                    double share = expected.applyAsDouble(i);
                    assertWithin(
                            batches,
                            batch -> batch.distribution(i),
                            share,
                            claims.relativeBias(levels[i]) * Math.min(share, 1 - share));
                });
    }

    @ParameterizedTest
    @CsvSource({
        "cascaded-a, sinusoids=4, 0",
        "cascaded-a, sinusoids=8, 0",
        "cascaded-b, sinusoids=3, 0",
        "cascaded-b, sinusoids=4, 0",
        "cascaded-b, sinusoids=16, 0",
        "cascaded-c, sinusoids=4 k=3, 3",
        "cascaded-d, sinusoids=8 k=0.5, 0.5",
        "cascaded-d, sinusoids=4 k=10, 10",
        "cascaded-d, sinusoids=8 k=100, 100",
        "multiple-scattering, sinusoids=4 los=3 double=1, 3"
    })
    void theStatedBiasCoversTheDistanceToTheTable(String name, String parameters, String k) throws IOException {
        List<double[]> rows = reference("envelope", k);
        assertDistribution(model(name, parameters), levels(rows), i -> rows.get(i)[2]);
    }

    /** Rice's distribution is a Poisson mixture of gamma distributions, and Rayleigh's at K = 0. */
    @ParameterizedTest
    @CsvSource({
        "fixed-to-mobile, sinusoids=4 k=3, 3",
        "double-ring, sinusoids=3, 0",
        "multiple-scattering, sinusoids=4 single=1, 0"
    })
    void theStatedBiasCoversTheDistanceToRice(String name, String parameters, double k) {
        double[] levels = {0.1, 0.3, 0.7, 1, 1.4};
        assertDistribution(
                model(name, parameters),
                levels,
                i -> IntStream.range(0, 20)
                        .mapToDouble(j -> Math.exp(-k - Gamma.logGamma(j + 1))
                                * Math.pow(k, j)
                                * Gamma.regularizedGammaP(j + 1, (k + 1) * levels[i] * levels[i]))
                        .sum());
    }

    @ParameterizedTest
    @CsvSource({"A, 0, 0, 4", "B, 0, 0, 4", "B, 0, 0, 16", "C, 3, -100, 4", "D, 1, 0, 8"})
    void theStatedBiasCoversTheCrossingRates(Simulator simulator, int k, int losHz, String sinusoids)
            throws IOException {
        List<double[]> rows = reference("crossings", simulator + ",100,100," + k + "," + losHz);
        ChannelModel model = Channels.model(simulator, k, sinusoids, 1);
        LinkConditions link = LinkConditions.of(100, 100, losHz);
        double[] levels = levels(rows);
        List<EnvelopeEstimator> batches = simulate(model, link, levels, 2000, 64, 3e-5);
        IntStream.range(0, levels.length)
                .forEach(i -> assertWithin(
                        batches,
                        batch -> batch.levelCrossingRate(i),
                        rows.get(i)[1],
                        model.statistics(link).orElseThrow().relativeBias(levels[i]) * rows.get(i)[1]));
    }

    /** At least 20,000 crossings at every level make the sampling error 0.7 % or less. */
    @ParameterizedTest
    @CsvSource({"A, 0, 0", "B, 0, 0", "C, 3, -100", "D, 1, 0", "D, 3, -100"})
    void withSixtyFourSinusoidsCrossingRatesAreWithinFourPercent(Simulator simulator, int k, int losHz)
            throws IOException {
        List<double[]> rows = reference("crossings", simulator + ",100,100," + k + "," + losHz);
        CascadedLink link =
                CascadedLink.of(simulator, 100, 100).withSinusoids(64, 64).withLineOfSight(k, losHz);
        double[] levels = levels(rows);
        double step = rows.get(0)[2] / 10;
        double rarest = rows.stream().mapToDouble(row -> row[1]).min().orElseThrow();
        int records = (int) Math.ceil(20_000 / rarest / (step * 100_000));
        List<EnvelopeEstimator> estimators = IntStream.range(0, records)
                .parallel()
                .mapToObj(seed -> {
                    double[] re = new double[100_000];
                    double[] im = new double[re.length];
                    link.channel(seed).gains(0, step, re, im);
                    EnvelopeEstimator estimator = new EnvelopeEstimator(levels, step);
                    IntStream.range(0, re.length).forEach(i -> estimator.add(re[i], im[i]));
                    return estimator;
                })
                .toList();
        for (int i = 0; i < levels.length; i++) {
            int level = i;
            double ratio = estimators.stream()
                            .mapToDouble(estimator -> estimator.levelCrossingRate(level))
                            .sum()
                    / records
                    / rows.get(i)[1];
            System.out.printf(Locale.ROOT, "%s, K = %s: crossing rate over the table's %.4f%n", simulator, k, ratio);
            assertThat(ratio).isCloseTo(1, within(0.04));
        }
    }

    @Test
    void tinyRingsClaimNoBound() {
        assertThat(CascadedTheory.of(CascadedLink.of(Simulator.A, 1, 1).withSinusoids(2, 2))
                        .relativeBias(0.1))
                .isInfinite();
    }
}
