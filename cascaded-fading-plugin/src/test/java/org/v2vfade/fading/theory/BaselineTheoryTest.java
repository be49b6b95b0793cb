package org.v2vfade.fading.theory;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.apache.commons.math3.special.BesselJ;
import org.apache.commons.math3.special.Gamma;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.v2vfade.api.ChannelModel;
import org.v2vfade.api.ChannelProviders;
import org.v2vfade.api.ChannelStatistics;
import org.v2vfade.api.Gain;
import org.v2vfade.api.LinkConditions;
import org.v2vfade.api.Query;
import org.v2vfade.fading.CascadedLink;
import org.v2vfade.fading.Simulator;

/**
 * The baselines' and the printed forms, against textbook formulas with Commons Math's functions and the reference
 * tables.
 */
class BaselineTheoryTest {
    private static final LinkConditions LINK = LinkConditions.of(100, 60, -80);
    private static final double LAG = 1.3e-3;

    private static double j0(double hertz) {
        return BesselJ.value(0, 2 * Math.PI * hertz * LAG);
    }

    private static double rice(double k, double level) {
        return IntStream.range(0, 400)
                .mapToDouble(j -> Math.exp((j == 0 ? 0 : j * Math.log(k)) - k - Gamma.logGamma(j + 1))
                        * Gamma.regularizedGammaP(j + 1, (k + 1) * level * level))
                .sum();
    }

    @ParameterizedTest
    @CsvSource({"0, 0.3", "3, 0.1", "3, 1", "3, 1.6", "3, 6", "100, 0.5", "100, 1.05", "100, 1.2"})
    void oneRingIsRician(double k, double level) {
        ChannelStatistics theory = BaselineTheory.fixedToMobile(LinkConditions.of(100, 60, 0), k, 16);
        double density = (rice(k, level + 1e-5) - rice(k, level - 1e-5)) / 2e-5;
        assertThat(theory.envelopeDistribution(level)).isCloseTo(rice(k, level), withinPercentage(1e-6));
        assertThat(theory.envelopeDensity(level)).isCloseTo(density, within(1e-6));
        assertThat(theory.levelCrossingRate(level))
                .isCloseTo(160 * density * Math.sqrt(Math.PI / 2 / (1 + k)), within(1e-3));
    }

    /**
     * With endless rings the gain is Gaussian, so its power's correlation is 1 + |R|^2, less K^2 / (1 + K)^2 with a
     * line of sight.
     */
    @Test
    void correlationsAreClarkesAndAkkisAndHabers() {
        ChannelStatistics one = BaselineTheory.fixedToMobile(LINK, 3, 4096);
        double re = (j0(160) + 3 * Math.cos(2 * Math.PI * 80 * LAG)) / 4;
        double im = -3 * Math.sin(2 * Math.PI * 80 * LAG) / 4;
        assertThat(new double[] {one.autocorrelationRe(LAG), one.autocorrelationIm(LAG), one.powerAutocorrelation(LAG)})
                .containsExactly(new double[] {re, im, 1 + re * re + im * im - 9 / 16.0}, within(1e-4));
        ChannelStatistics two = BaselineTheory.doubleRing(LINK, 64, 64);
        assertThat(two.autocorrelationRe(LAG)).isCloseTo(j0(100) * j0(60), within(1e-12));
        assertThat(two.powerAutocorrelation(LAG)).isCloseTo(1 + Math.pow(j0(100) * j0(60), 2), within(1e-3));
    }

    /** The mean of |h|^2 |h|^2 at a lag over 250,000 links. Its standard deviation is under 3. */
    @Test
    void aSmallDoubleRingsPowerCorrelationMeetsASimulation() {
        ChannelModel model =
                ChannelProviders.load().create("double-ring", Map.of("sinusoids", "[1, 2]"), 299_792_458, 1);
        Query query = new Query();
        Gain gain = new Gain();
        for (double lag : new double[] {0, LAG, 2 * LAG, 3 * LAG}) {
            double mean = LongStream.rangeClosed(1, 250_000)
                    .mapToDouble(id -> DoubleStream.of(0, lag)
                            .map(t -> {
                                query.transmitter().setTravelledMetres(100 * t);
                                query.receiver().setId(id).setTravelledMetres(60 * t);
                                model.gain(query, gain);
                                return gain.power();
                            })
                            .reduce(1, (a, b) -> a * b))
                    .average()
                    .orElseThrow();
            assertThat(BaselineTheory.doubleRing(LINK, 1, 2).powerAutocorrelation(lag))
                    .isCloseTo(mean, within(4 * 3 / 500.0));
        }
    }

    /** Double scattering alone is Simulator B or D: envelope.csv at K = 0 and -10 dB. Any mixture has unit power. */
    @Test
    void multipleScatteringMeetsItsSpecialCasesAndItsMoments() {
        double level = Math.sqrt(0.1);
        ChannelStatistics twice = BaselineTheory.multipleScattering(LINK, 0, 0, 5, 0, 16);
        assertThat(new double[] {twice.envelopeDensity(level), twice.envelopeDistribution(level)})
                .containsExactly(new double[] {0.931907, 0.233433}, within(1e-5));
        assertThat(BaselineTheory.multipleScattering(LINK, 6, 2, 0, 0, 16).envelopeDistribution(level))
                .isCloseTo(rice(3, level), within(1e-5));
        ChannelStatistics mixed = BaselineTheory.multipleScattering(LINK, 0, 5, 3, 2, 16);
        // The scattered power v has mean 1 and variance 0.3^2 + 3 x 0.2^2, and E|h|^4 is 2 E v^2.
        for (double[] moment : new double[][] {{2, 1}, {4, 2 * 1.21}}) {
            assertThat(IntStream.range(0, 1000)
                            .mapToDouble(i -> 0.02 * Math.pow(0.02 * i, moment[0]) * mixed.envelopeDensity(0.02 * i))
                            .sum())
                    .isCloseTo(moment[1], within(1e-3));
        }
        assertThat(mixed.autocorrelationRe(LAG))
                .isCloseTo(0.25 * (j0(100) + j0(60)) + (0.3 + 0.2 * j0(80)) * j0(100) * j0(60), within(1e-12));
        assertThat(mixed.powerAutocorrelation(LAG)).isNaN();
    }

    /** The formula of docs/validation.md. */
    @Test
    void theClaimedBiasIsTheDocumentedOne() {
        Map.of(
                        BaselineTheory.fixedToMobile(LINK, 0, 5), 0.15,
                        BaselineTheory.doubleRing(LINK, 3, 5), 0.05,
                        BaselineTheory.multipleScattering(LINK, 0, 5, 3, 2, 15), 1.7 * 0.05,
                        CascadedTheory.of(CascadedLink.of(Simulator.A, 1, 1).withSinusoids(4, 5)), 0.45,
                        CascadedTheory.of(CascadedLink.of(Simulator.B, 1, 1).withSinusoids(3, 5)), 0.4)
                .forEach((theory, d) -> DoubleStream.of(0.1, 2).forEach(level -> {
                    double p = Math.min(theory.envelopeDistribution(level), 1 - theory.envelopeDistribution(level));
                    assertThat(theory.relativeBias(level))
                            .isCloseTo(d * (0.5 + 0.06 * Math.pow(Math.log(p), 2)) * (1 + 2 * d), within(1e-12));
                }));
    }

    /** The paper's g has mean power 2. The numbers are envelope.csv's and crossings.csv's at -10 dB. */
    @Test
    void thePrintedFormsAreForTheirOwnPower() {
        PrintedForms ofB = PrintedForms.of(CascadedLink.of(Simulator.B, 100, 100));
        double level = Math.sqrt(0.2);
        assertThat(new double[] {
                    ofB.envelopeDensity(level),
                    ofB.envelopeDistribution(level),
                    ofB.levelCrossingRate(level, 0) / 1000,
                    ofB.inPhaseAutocorrelation(LAG)
                })
                .containsExactly(
                        new double[] {0.931907 / Math.sqrt(2), 0.233433, 0.1158, j0(100) * j0(100)}, within(1e-4));
        PrintedForms ofD = PrintedForms.of(CascadedLink.of(Simulator.D, 100, 60).withLineOfSight(3, 80));
        assertThat(ofD.timeAverageCrossCorrelation(LAG))
                .isCloseTo(3 * Math.sin(2 * Math.PI * 80 * LAG) / 8, within(1e-12));
        // (r5) is (r4) over 4 (1 + K)^2.
        assertThat(ofD.timeAverageVariance(LAG))
                .isCloseTo(
                        PrintedForms.of(CascadedLink.of(Simulator.B, 100, 60)).timeAverageVariance(LAG) / 64,
                        within(1e-15));
        assertThat(PrintedForms.relativeDopplerHz(80, 30, Math.PI / 3)).isCloseTo(70, within(1e-12));
        assertThat(PrintedForms.losDopplerHz(80, 30, 0, Math.PI / 3)).isCloseTo(65, within(1e-12));
    }
}
