package org.v2vfade.fading;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.v2vfade.api.ChannelModel;
import org.v2vfade.api.Gain;
import org.v2vfade.api.Query;

/**
 * Averages over links and seeds. Each tolerance is five standard errors, so a correct model fails one comparison in 1.7
 * million.
 */
class EnsembleTest {
    /** The variance of the power is at most 3, so a million links put 1 % at 5.8 standard errors. */
    @ParameterizedTest
    @CsvSource({"A, 0", "B, 0", "C, 0", "C, 0.5", "C, 3", "C, 100", "D, 0", "D, 0.5", "D, 3", "D, 100"})
    void meanPowerIsOneWithinOnePercent(Simulator simulator, double k) {
        for (String sinusoids : List.of("1", "2", "[3, 1]", "16", "[7, 33]")) {
            ChannelModel model = Channels.model(simulator, k, sinusoids, 1);
            Query query = Channels.query(0, 0, 12.3, 4.5, 6.7);
            Gain gain = new Gain();
            double sum = 0;
            for (int link = 1; link <= 1_000_000; link++) {
                query.receiver().setId(link);
                model.gain(query, gain);
                sum += gain.power();
            }
            assertThat(sum / 1e6).as("%s sinusoids", sinusoids).isCloseTo(1, within(0.01));
        }
    }

    @ParameterizedTest
    @CsvFileSource(resources = "/reference/correlations.csv", numLinesToSkip = 1)
    void autocorrelationsMeetTheReferenceEarlyAndLate(
            Simulator simulator,
            double f1,
            double f2,
            double k,
            double fLos,
            String sinusoids,
            double lag,
            double re,
            double im,
            double power) {
        ChannelModel model = Channels.model(simulator, k, sinusoids, 2);
        for (double t : new double[] {0, 1e6}) {
            SummaryStatistics[] samples = {new SummaryStatistics(), new SummaryStatistics(), new SummaryStatistics()};
            for (int link = 1; link <= 100_000; link++) {
                Complex now = Channels.gain(model, Channels.query(0, link, f1 * t, f2 * t, fLos * t));
                Complex later =
                        Channels.gain(model, Channels.query(0, link, f1 * (t + lag), f2 * (t + lag), fLos * (t + lag)));
                Complex product = later.multiply(now.conjugate());
                samples[0].addValue(product.getReal());
                samples[1].addValue(product.getImaginary());
                samples[2].addValue(product.multiply(product.conjugate()).getReal());
            }
            assertMean(samples[0], re);
            assertMean(samples[1], im);
            assertMean(samples[2], power);
        }
    }

    @ParameterizedTest
    @EnumSource(Simulator.class)
    void linksThatShareAVehicleAndNeighbouringSeedsAreUncorrelated(Simulator simulator) {
        List<Complex[]> draws = new ArrayList<>();
        for (int seed = 0; seed < 40_000; seed += 2) {
            ChannelModel model = Channels.model(simulator, 1, "4", seed);
            ChannelModel next = Channels.model(simulator, 1, "4", seed + 1);
            draws.add(new Complex[] {
                Channels.gain(model, Channels.query(1, 2, 5, 5, 0)),
                        Channels.gain(model, Channels.query(1, 3, 5, 5, 0)),
                Channels.gain(model, Channels.query(2, 3, 5, 5, 0)), Channels.gain(next, Channels.query(1, 2, 5, 5, 0))
            });
        }
        for (int i = 0; i < 4; i++) {
            for (int j = 0; j < i; j++) {
                SummaryStatistics[] samples = {new SummaryStatistics(), new SummaryStatistics(), new SummaryStatistics()
                };
                for (Complex[] draw : draws) {
                    Complex product = draw[i].multiply(draw[j].conjugate());
                    samples[0].addValue(product.getReal());
                    samples[1].addValue(product.getImaginary());
                    samples[2].addValue(product.abs() * product.abs());
                }
                assertMean(samples[0], 0);
                assertMean(samples[1], 0);
                assertMean(samples[2], 1);
            }
        }
    }

    /**
     * The phases come from a linear hash, which could show in high moments. For N independent unit phasors the moments
     * of the power are the planar random walk's: N, 2N^2 - N, 6N^3 - 9N^2 + 4N, 24N^4 - 72N^3 + 82N^2 - 33N.
     */
    @Test
    void theEighthMomentIsThatOfIndependentPhases() {
        ChannelModel model = Channels.model(Simulator.A, 0, "[16, 1]", 3);
        SummaryStatistics samples = new SummaryStatistics();
        for (int link = 1; link <= 2_000_000; link++) {
            samples.addValue(Math.pow(
                    Channels.gain(model, Channels.query(0, link, 0, 0, 0)).abs(), 8));
        }
        assertMean(samples, 24 - 72 / 16.0 + 82 / 256.0 - 33 / 4096.0);
    }

    static void assertMean(SummaryStatistics samples, double expected) {
        double standardError = samples.getStandardDeviation() / Math.sqrt(samples.getN());
        assertThat(samples.getMean()).isCloseTo(expected, within(5 * standardError + 1e-12));
    }
}
