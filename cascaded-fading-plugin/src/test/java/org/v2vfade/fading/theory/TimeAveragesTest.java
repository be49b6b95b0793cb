package org.v2vfade.fading.theory;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.v2vfade.fading.CascadedLink;
import org.v2vfade.fading.Realisation;
import org.v2vfade.fading.Simulator;
import org.v2vfade.fading.estimate.CorrelationEstimator;

class TimeAveragesTest {
    private static final String LINKS = "links";

    static Stream<CascadedLink> links() {
        Stream<CascadedLink> amongTraffic = Stream.of(0, 17)
                .map(f -> CascadedLink.of(Simulator.D, f, 0)
                        .withSinusoids(2, 3)
                        .withLineOfSight(2, 0)
                        .withScatterers(40));
        return Stream.concat(
                amongTraffic,
                Stream.of(
                                new double[] {100, 73, -131},
                                new double[] {100, 73, 0},
                                new double[] {0, 73, 90},
                                new double[] {17, 0, 90},
                                new double[] {0, 0, 0})
                        .map(f -> CascadedLink.of(Simulator.D, f[0], f[1])
                                .withSinusoids(2, 3)
                                .withLineOfSight(2, f[2])));
    }

    /**
     * A beat at d Hz leaves at most 1 / (pi d T) of its amplitude in a record of T = 2000 s; 1e-3 allows for 0.1 Hz.
     */
    @ParameterizedTest
    @MethodSource(LINKS)
    void aLongRecordMeetsItsOwnTimeAverages(CascadedLink link) {
        double[] re = new double[2_000_000];
        double[] im = new double[re.length];
        link.channel(1).gains(0, 1e-3, re, im);
        CorrelationEstimator estimator = new CorrelationEstimator(100);
        IntStream.range(0, re.length).forEach(i -> estimator.add(re[i], im[i]));
        TimeAverages averages = TimeAverages.of(link).with(link.scattererMotion(1));
        Realisation realisation = link.realisation(1);
        for (int lag : new int[] {0, 3, 50}) {
            assertThat(estimator.inPhaseAutocorrelation(lag))
                    .isCloseTo(averages.inPhaseAutocorrelation(realisation, lag * 1e-3), within(1e-3));
            assertThat(estimator.quadratureAutocorrelation(lag))
                    .isCloseTo(averages.quadratureAutocorrelation(realisation, lag * 1e-3), within(1e-3));
            assertThat(estimator.crossCorrelation(-lag))
                    .isCloseTo(averages.crossCorrelation(realisation, -lag * 1e-3), within(1e-3));
        }
    }

    @ParameterizedTest
    @MethodSource(LINKS)
    void theVariancesAreThoseOfTheTimeAverages(CascadedLink link) {
        TimeAverages averages = TimeAverages.of(link);
        CascadedTheory theory = CascadedTheory.of(link);
        double mean = theory.inPhaseAutocorrelation(0.02);
        assertThat(theory.quadratureAutocorrelation(0.02)).isEqualTo(mean);
        double crossMean = theory.crossCorrelation(0.02);
        SummaryStatistics auto = new SummaryStatistics();
        SummaryStatistics cross = new SummaryStatistics();
        for (int seed = 0; seed < 40_000; seed++) {
            Realisation realisation = link.realisation(seed);
            TimeAverages own = averages.with(link.scattererMotion(seed));
            auto.addValue(Math.pow(own.inPhaseAutocorrelation(realisation, 0.02) - mean, 2));
            cross.addValue(Math.pow(own.crossCorrelation(realisation, 0.02) - crossMean, 2));
        }
        assertThat(auto.getMean())
                .isCloseTo(averages.autocorrelationVariance(0.02), within(5 * auto.getStandardDeviation() / 200));
        assertThat(cross.getMean())
                .isCloseTo(
                        averages.crossCorrelationVariance(0.02),
                        within(5 * cross.getStandardDeviation() / 200 + 1e-20));
    }
}
