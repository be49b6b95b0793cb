package org.v2vfade.fading;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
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

/** Simulated envelopes against the forms for infinitely many sinusoids. */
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

    @ParameterizedTest
    @CsvSource({
        "cascaded-a, , 4",
        "cascaded-a, , 8",
        "cascaded-b, , 3",
        "cascaded-b, , 4",
        "cascaded-b, , 16",
        "cascaded-c, 3, 4",
        "cascaded-d, 0.5, 8",
        "cascaded-d, 10, 4",
        "cascaded-d, 1000, 8",
        "fixed-to-mobile, 3, 4",
        "double-ring, , 3",
        "multiple-scattering, , 4"
    })
    void theStatedBiasCoversTheSimulatedOne(String name, String k, String sinusoids) {
        ChannelModel model = Channels.PROVIDERS.create(
                name,
                k == null ? Map.of("sinusoids", sinusoids) : Map.of("sinusoids", sinusoids, "k", k),
                Channels.CARRIER_HZ,
                1);
        LinkConditions link = LinkConditions.of(100, 60, -80);
        ChannelStatistics theory = model.statistics(link).orElseThrow();
        double[] levels = DoubleStream.of(0.003, 0.03, 0.2, 0.5, 0.8, 0.99)
                .map(p -> org.apache.commons.math3.analysis.solvers.UnivariateSolverUtils.solve(
                        z -> theory.envelopeDistribution(z) - p, 0, 20))
                .toArray();
        List<EnvelopeEstimator> batches = simulate(model, link, levels, 2000, 64, 3e-5);
        for (int i = 0; i < levels.length; i++) {
            int level = i;
            double bias = theory.relativeBias(levels[i]);
            double share = theory.envelopeDistribution(levels[i]);
            assertWithin(batches, batch -> batch.distribution(level), share, bias * Math.min(share, 1 - share));
            double rate = theory.levelCrossingRate(levels[i]);
            if (!Double.isNaN(rate)) {
                assertWithin(batches, batch -> batch.levelCrossingRate(level), rate, bias * rate);
            }
        }
    }

    /** At least 20,000 crossings at every level make the sampling error 0.7 % or less. */
    @ParameterizedTest
    @CsvSource({"A, 0", "B, 0", "C, 1", "C, 3", "D, 1", "D, 3"})
    void withSixtyFourSinusoidsCrossingRatesAreWithinFourPercent(Simulator simulator, double k) {
        CascadedLink link =
                CascadedLink.of(simulator, 100, 100).withSinusoids(64, 64).withLineOfSight(k, -100);
        CascadedTheory theory = CascadedTheory.of(link);
        double[] levels = DoubleStream.of(-20, -10, -3, 0, 5)
                .map(db -> Math.pow(10, db / 20))
                .toArray();
        double step = theory.averageFadeDuration(levels[0]) / 10;
        int records = (int) Math.ceil(20_000 / theory.levelCrossingRate(levels[0]) / (step * 100_000));
        double[] rates = IntStream.range(0, records)
                .parallel()
                .mapToObj(seed -> {
                    double[] re = new double[100_000];
                    double[] im = new double[re.length];
                    link.channel(seed).gains(0, step, re, im);
                    EnvelopeEstimator estimator = new EnvelopeEstimator(levels, step);
                    for (int i = 0; i < re.length; i++) {
                        estimator.add(re[i], im[i]);
                    }
                    return IntStream.range(0, levels.length)
                            .mapToDouble(i -> estimator.levelCrossingRate(i) / records)
                            .toArray();
                })
                .reduce(
                        new double[levels.length],
                        (a, b) -> IntStream.range(0, a.length)
                                .mapToDouble(i -> a[i] + b[i])
                                .toArray());
        for (int i = 0; i < levels.length; i++) {

            System.out.printf(
                    Locale.ROOT,
                    "%s, K = %s: crossing rate over theory %.4f%n",
                    simulator,
                    k,
                    rates[i] / theory.levelCrossingRate(levels[i]));
            assertThat(rates[i]).isCloseTo(theory.levelCrossingRate(levels[i]), withinPercentage(4));
        }
    }

    @Test
    void tinyRingsClaimNoBound() {
        assertThat(CascadedTheory.of(CascadedLink.of(Simulator.A, 1, 1).withSinusoids(2, 2))
                        .relativeBias(0.1))
                .isInfinite();
    }
}
