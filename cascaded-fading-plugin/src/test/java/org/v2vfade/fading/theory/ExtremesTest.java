package org.v2vfade.fading.theory;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.apache.commons.math3.special.Gamma;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.v2vfade.api.LinkConditions;
import org.v2vfade.fading.CascadedChannel;
import org.v2vfade.fading.CascadedLink;
import org.v2vfade.fading.Simulator;

class ExtremesTest {
    /**
     * The mean of |d|h|/dt| is twice the integral of the crossing rate over all levels. Measuring that slope on the
     * simulator checks Rice's formula where no table does: with a huge K, and with parked ends. The tolerance is five
     * standard errors, and 1/N for the finite rings.
     */
    @ParameterizedTest
    @CsvSource({
        "D, 100, 0, 0, 0",
        "D, 0, 100, 3, -70",
        "C, 100, 0, 3, 100",
        "C, 0, 100, 0.01, 0",
        "D, 100, 30, 10000, 130",
        "D, 0, 0, 1, 50"
    })
    void crossingRatesAddUpToTheMeanSlope(Simulator simulator, double f1, double f2, double k, double fLos) {
        CascadedLink link =
                CascadedLink.of(simulator, f1, f2).withLineOfSight(k, fLos).withSinusoids(64, 64);
        CascadedTheory theory = CascadedTheory.of(link);
        double rho = Math.sqrt(k / (1 + k));
        double reach = 8 / Math.sqrt(1 + k);
        double expected = 2
                * (Quadrature.integral(theory::levelCrossingRate, Math.max(0, rho - reach), rho, 2)
                        + Quadrature.integral(theory::levelCrossingRate, rho, rho + reach, 2));
        SummaryStatistics slope = new SummaryStatistics();
        for (int seed = 0; seed < 20_000; seed++) {
            CascadedChannel channel = link.channel(seed);
            slope.addValue(Math.abs(Math.sqrt(channel.gain(1e-6).power())
                            - Math.sqrt(channel.gain(0).power()))
                    / 1e-6);
        }
        assertThat(slope.getMean())
                .isCloseTo(expected, within(5 * slope.getStandardDeviation() / Math.sqrt(20_000) + expected / 64));
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 1e-9, 0.3, 1, 30, 1e4})
    void everyFormIsFiniteAndTheDensityIntegratesToTheDistribution(double k) {
        for (double[] f : new double[][] {{100, 100, -100}, {100, 0, 30}, {0, 100, 0}, {0, 0, 0}}) {
            CascadedTheory theory =
                    CascadedTheory.of(CascadedLink.of(Simulator.C, f[0], f[1]).withLineOfSight(k, f[2]));
            for (double level : new double[] {0.001, 0.01, 0.3, Math.sqrt(k / (1 + k)), 1, 3, 10}) {
                double rate = theory.levelCrossingRate(level);
                assertThat(rate).isFinite().isNotNegative();
                assertThat(theory.averageFadeDuration(level))
                        .matches(seconds -> rate > 0 ? Double.isFinite(seconds) : seconds >= 0);
                assertThat(theory.envelopeDistribution(level)).isBetween(0.0, 1.0);
                double mass = Quadrature.integral(theory::envelopeDensity, level, 1.001 * level, 64);
                assertThat(theory.envelopeDistribution(1.001 * level) - theory.envelopeDistribution(level))
                        .isCloseTo(mass, within(1e-6 * mass + 1e-13 * theory.envelopeDistribution(level)));
            }
            assertThat(theory.powerAutocorrelation(30)).isFinite();
        }
    }

    /** Far down, the double-Rayleigh distribution is x (1 - 2 gamma - ln x) in the power x. */
    @Test
    void aTinyOutageKeepsItsDigits() {
        assertThat(CascadedTheory.of(CascadedLink.of(Simulator.B, 1, 1)).envelopeDistribution(1e-10))
                .isCloseTo(1e-20 * (1 - 2 * Gamma.GAMMA - Math.log(1e-20)), withinPercentage(1e-8));
    }

    /** Rayleigh crosses at sqrt(2 pi (f1^2 + f2^2)) z exp(-z^2). The Rician value is SciPy's ncx2.cdf(2, 2, 6). */
    @Test
    void theBaselinesMeetTheTextbook() {
        LinkConditions link = LinkConditions.of(30, 40, 0);
        assertThat(BaselineTheory.doubleRing(link, 8, 8).levelCrossingRate(0.5))
                .isCloseTo(Math.sqrt(2 * Math.PI) * 50 * 0.5 * Math.exp(-0.25), within(1e-9));
        assertThat(BaselineTheory.fixedToMobile(link, 3, 16).envelopeDistribution(0.5))
                .isCloseTo(0.0938631134164952, within(1e-10));
        for (double level : new double[] {0.01, 0.5, 0.87, 2}) {
            assertThat(BaselineTheory.multipleScattering(link, 3, 0, 1, 0, 16).envelopeDistribution(level))
                    .isCloseTo(new CascadedEnvelope(3).distribution(level), within(1e-5));
        }
    }

    /** The paper's setting has f3 = 141 Hz and f3 cos phi3 = -100 Hz. */
    @Test
    void thePrintedDopplerAgreesOnlyWhereItIsDefined() {
        assertThat(PrintedForms.losDopplerHz(100, 100, Math.PI / 2, Math.PI / 2))
                .isCloseTo(-100, within(1e-9));
        assertThat(PrintedForms.losDopplerHz(100, 100, 1, 0)).isNaN();
    }
}
