package org.v2vfade.fading.theory;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.v2vfade.api.LinkConditions;
import org.v2vfade.fading.CascadedLink;
import org.v2vfade.fading.Simulator;

/** Expected values are mpmath's and SciPy's, at the tolerances that come with the tables. */
class ReferenceTablesTest {
    private static void assertScipy(double actual, double expected) {
        assertThat(actual).isCloseTo(expected, within(Math.max(1e-11, 1e-8 * Math.abs(expected))));
    }

    private static CascadedTheory theory(Simulator simulator, double f1, double f2, double k, double fLos) {
        return CascadedTheory.of(CascadedLink.of(simulator, f1, f2).withLineOfSight(k, fLos));
    }

    @ParameterizedTest
    @CsvFileSource(resources = "/reference/special-functions.csv", numLinesToSkip = 1)
    void specialFunctions(double x, double j0, double h0, double i0, double i1, double k0, double k1) {
        assertThat(new double[] {
                    SpecialFunctions.j0(x) / j0, SpecialFunctions.struveH0(x) / h0, SpecialFunctions.scaledI(0, x) / i0,
                    SpecialFunctions.scaledI(1, x) / i1, SpecialFunctions.scaledK(0, x) / k0,
                            SpecialFunctions.scaledK(1, x) / k1
                })
                .containsExactly(new double[] {1, 1, 1, 1, 1, 1}, within(1e-10));
    }

    @ParameterizedTest
    @CsvFileSource(resources = "/reference/envelope.csv", numLinesToSkip = 1)
    void envelope(double k, double levelDb, double pdf, double cdf) {
        CascadedTheory theory = theory(Simulator.D, 100, 100, k, 0);
        assertScipy(theory.envelopeDensity(Math.pow(10, levelDb / 20)), pdf);
        assertScipy(theory.envelopeDistribution(Math.pow(10, levelDb / 20)), cdf);
    }

    @ParameterizedTest
    @CsvFileSource(resources = "/reference/crossings.csv", numLinesToSkip = 1)
    void crossings(
            Simulator simulator,
            double f1,
            double f2,
            double k,
            double fLos,
            double levelDb,
            double rate,
            double seconds) {
        CascadedTheory theory = theory(simulator, f1, f2, k, fLos);
        assertThat(theory.levelCrossingRate(Math.pow(10, levelDb / 20))).isCloseTo(rate, withinPercentage(0.1));
        assertThat(theory.averageFadeDuration(Math.pow(10, levelDb / 20))).isCloseTo(seconds, withinPercentage(0.1));
    }

    @ParameterizedTest
    @CsvFileSource(resources = "/reference/correlations.csv", numLinesToSkip = 1)
    void correlations(
            Simulator simulator,
            double f1,
            double f2,
            double k,
            double fLos,
            int n,
            double lag,
            double re,
            double im,
            double power) {
        CascadedTheory theory = CascadedTheory.of(
                CascadedLink.of(simulator, f1, f2).withLineOfSight(k, fLos).withSinusoids(n, n));
        assertScipy(theory.autocorrelationRe(lag), re);
        assertScipy(theory.autocorrelationIm(lag), im);
        assertScipy(theory.autocorrelationIm(-lag), -im);
        assertScipy(theory.powerAutocorrelation(lag), power);
        // Each ring's factor, at most 2, is within 1/N of its limit.
        assertThat(CascadedTheory.of(theory.link().withSinusoids(4096, 4096)).powerAutocorrelation(lag))
                .isCloseTo(theory.powerAutocorrelationLimit(lag), within(4.0 / 4096));
    }

    @ParameterizedTest
    @CsvFileSource(resources = "/reference/scatterer-correlations.csv", numLinesToSkip = 1)
    void correlationsWithMovingScatterers(
            Simulator simulator,
            double f1,
            double f2,
            double fs,
            double k,
            double fLos,
            double lag,
            double re,
            double im) {
        CascadedLink link = theory(simulator, f1, f2, k, fLos).link().withScatterers(fs);
        assertScipy(CascadedTheory.of(link).autocorrelationRe(lag), re);
        assertScipy(CascadedTheory.of(link).autocorrelationIm(lag), im);
        assertScipy(CascadedTheory.of(link).autocorrelationIm(-lag), -im);
        assertThat(CascadedTheory.of(link.withSinusoids(4096, 4096)).powerAutocorrelation(lag))
                .isCloseTo(CascadedTheory.of(link).powerAutocorrelationLimit(lag), within(4.0 / 4096));
        if (simulator.hasQuadraturePhases()) {
            assertScipy(
                    BaselineTheory.doubleRing(LinkConditions.of(f1, f2, fLos), k, 8, 8, fs)
                            .autocorrelationRe(lag),
                    re);
        }
    }

    @ParameterizedTest
    @CsvFileSource(resources = "/reference/scatterer-crossings.csv", numLinesToSkip = 1)
    void crossingsWithMovingScatterers(
            Simulator simulator, double f1, double f2, double fs, double k, double fLos, double levelDb, double rate) {
        CascadedLink link = theory(simulator, f1, f2, k, fLos).link().withScatterers(fs);
        assertThat(CascadedTheory.of(link).levelCrossingRate(Math.pow(10, levelDb / 20)))
                .isCloseTo(rate, withinPercentage(0.1));
    }

    /** Simpson's rule, on both sides of the change from quadrature to the asymptotic series. */
    @ParameterizedTest
    @ValueSource(doubles = {1e-3, 1, -7, 39.9, 40, 41.3, -250})
    void theSineIntegral(double x) {
        int steps = 200_000;
        double sum = 1 + Math.sin(x) / x;
        for (int i = 1; i < steps; i++) {
            sum += (i % 2 == 0 ? 2 : 4) * Math.sin(x * i / steps) / (x * i / steps);
        }
        assertThat(SpecialFunctions.si(x)).isCloseTo(sum * x / steps / 3, within(1e-11));
    }

    @ParameterizedTest
    @CsvFileSource(resources = "/reference/convergence.csv", numLinesToSkip = 1)
    void convergence(
            double f1,
            double f2,
            int n,
            int m,
            double lag,
            double power,
            double printedPower,
            double variance,
            double printedVariance) {
        CascadedLink link = CascadedLink.of(Simulator.B, f1, f2).withSinusoids(n, m);
        assertScipy(4 * CascadedTheory.of(link).powerAutocorrelation(lag), power);
        assertScipy(4 * TimeAverages.of(link).autocorrelationVariance(lag), variance);
        assertScipy(PrintedForms.of(link).powerAutocorrelation(lag), printedPower);
        assertScipy(PrintedForms.of(link).timeAverageVariance(lag), printedVariance);
    }
}
