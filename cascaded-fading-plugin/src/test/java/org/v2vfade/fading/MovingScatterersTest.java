package org.v2vfade.fading;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.stream.LongStream;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.v2vfade.api.ChannelModel;
import org.v2vfade.api.ChannelStatistics;
import org.v2vfade.api.Gain;
import org.v2vfade.api.LinkConditions;
import org.v2vfade.api.Query;
import org.v2vfade.fading.estimate.EnvelopeEstimator;

/**
 * Simulated gains against SciPy's tables and the closed forms. Tolerances are five standard errors, as in EnsembleTest.
 */
class MovingScatterersTest {
    private static final long UNIX_NANOS = 1_800_000_000_000_000_000L;

    /** Ten wavelengths to the metre, so that the tables' scatterers stay under the greatest speed. */
    private static final double METRES = 0.1;

    private record Motion(double f1, double f2, double fLos) {
        Query at(int link, long startNanos, double seconds) {
            return Channels.query(0, link, METRES * f1 * seconds, METRES * f2 * seconds, METRES * fLos * seconds)
                    .setTimeNanos(startNanos + Math.round(seconds * 1e9));
        }
    }

    private static ChannelModel model(String name, double k, String sinusoids, double fs) {
        Map<String, String> values =
                new HashMap<>(Map.of("sinusoids", sinusoids, "scatterer-speed", fs * METRES + " m/s"));
        if (k > 0) {
            values.put("k", Double.toString(k));
        }
        return Channels.PROVIDERS.create(name, values, Channels.CARRIER_HZ / METRES, 5);
    }

    private static String name(Simulator simulator) {
        return "cascaded-" + simulator.name().toLowerCase(Locale.ROOT);
    }

    /** The autocorrelation's two parts, and that of the power. */
    private static SummaryStatistics[] correlations(ChannelModel model, Motion motion, long startNanos, double lag) {
        SummaryStatistics[] samples = {new SummaryStatistics(), new SummaryStatistics(), new SummaryStatistics()};
        for (int link = 1; link <= 100_000; link++) {
            Complex product = Channels.gain(model, motion.at(link, startNanos, lag))
                    .multiply(
                            Channels.gain(model, motion.at(link, startNanos, 0)).conjugate());
            samples[0].addValue(product.getReal());
            samples[1].addValue(product.getImaginary());
            samples[2].addValue(product.multiply(product.conjugate()).getReal());
        }
        return samples;
    }

    @ParameterizedTest
    @CsvFileSource(resources = "/reference/scatterer-correlations.csv", numLinesToSkip = 1)
    void autocorrelationsMeetTheReferenceAtTimeZeroAndOnAUnixClock(
            Simulator simulator,
            double f1,
            double f2,
            double fs,
            double k,
            double fLos,
            double lag,
            double re,
            double im) {
        for (long start : new long[] {0, UNIX_NANOS}) {
            SummaryStatistics[] samples =
                    correlations(model(name(simulator), k, "16", fs), new Motion(f1, f2, fLos), start, lag);
            EnsembleTest.assertMean(samples[0], re);
            EnsembleTest.assertMean(samples[1], im);
        }
    }

    /** Small rings, where the power's autocorrelation is far from its limit. */
    @ParameterizedTest
    @CsvSource({
        "cascaded-a, 0, '[2, 3]'",
        "cascaded-b, 0, 1",
        "cascaded-c, 2, 4",
        "cascaded-d, 1, '[3, 2]'",
        "double-ring, 0, '[1, 2]'",
        "double-ring, 0, '[3, 1]'",
        "double-ring, 3, 4",
        "fixed-to-mobile, 1, 2",
        "multiple-scattering, 0, 4"
    })
    void everyModelMeetsItsOwnClosedForms(String name, double k, String sinusoids) {
        ChannelModel model = model(name, k, sinusoids, 60);
        for (Motion motion : new Motion[] {new Motion(0, 0, 0), new Motion(80, 30, 45)}) {
            ChannelStatistics theory = model.statistics(LinkConditions.of(motion.f1, motion.f2, motion.fLos))
                    .orElseThrow();
            for (double lag : new double[] {0.0015, 0.005}) {
                SummaryStatistics[] samples = correlations(model, motion, 0, lag);
                EnsembleTest.assertMean(samples[0], theory.autocorrelationRe(lag));
                EnsembleTest.assertMean(samples[1], theory.autocorrelationIm(lag));
                if (!name.equals("multiple-scattering")) {
                    EnsembleTest.assertMean(samples[2], theory.powerAutocorrelation(lag));
                }
            }
        }
    }

    /** With equal amplitudes and no pattern, a standing link of the general model has B's autocorrelation. */
    @Test
    void theGeneralModelHasTheReferenceAutocorrelation() {
        SummaryStatistics[] samples =
                correlations(model("cascaded-general", 0, "8", 100), new Motion(0, 0, 0), 0, 0.002);
        EnsembleTest.assertMean(samples[0], 0.50253988285919);
    }

    /** The table is for endless rings, so the model's stated bias is allowed, and 1 % for fades between two samples. */
    @Tag("slow")
    @ParameterizedTest
    @CsvFileSource(resources = "/reference/scatterer-crossings.csv", numLinesToSkip = 1)
    void crossingRatesMeetTheReference(
            Simulator simulator, double f1, double f2, double fs, double k, double fLos, double levelDb, double rate) {
        ChannelModel model = model(name(simulator), k, "48", fs);
        ChannelStatistics theory =
                model.statistics(LinkConditions.of(f1, f2, fLos)).orElseThrow();
        double level = Math.pow(10, levelDb / 20);
        double share = theory.envelopeDistribution(level);
        double step = Math.min(share, 1 - share) / rate / 12;
        Motion motion = new Motion(f1, f2, fLos);
        SummaryStatistics rates = new SummaryStatistics();
        Gain gain = new Gain();
        for (int link = 1; link <= 400; link++) {
            EnvelopeEstimator envelope = new EnvelopeEstimator(new double[] {level}, step);
            for (int i = 0; i < 1000; i++) {
                model.gain(motion.at(link, 0, i * step), gain);
                envelope.add(gain.re(), gain.im());
            }
            rates.addValue(envelope.levelCrossingRate(0));
        }
        assertThat(rates.getMean())
                .isCloseTo(
                        rate,
                        within(5 * rates.getStandardDeviation() / 20 + (theory.relativeBias(level) + 0.01) * rate));
    }

    /** 1 - 2 z K1(2 z) at z^2 = 0.1 is 0.2334. With no moving scatterers, each seed would give 0 or 1. */
    @Test
    void everyStandingLinkHasTheOutageOfTheory() {
        assertThat(LongStream.range(0, 50).mapToDouble(seed -> {
                    ChannelModel model =
                            Channels.PROVIDERS.create("cascaded-b", Map.of("scatterer-speed", "5 m/s"), 5.9e9, seed);
                    Query query = new Query();
                    Gain gain = new Gain();
                    int faded = 0;
                    for (int i = 0; i < 40_000; i++) {
                        model.gain(query.setTimeNanos(i * 10_000_000L), gain);
                        faded += gain.power() < 0.1 ? 1 : 0;
                    }
                    return faded / 40_000.0;
                }))
                .allSatisfy(outage -> assertThat(outage).isCloseTo(0.2334, within(0.03)));
    }

    @ParameterizedTest
    @CsvSource({"cascaded-a, 2", "double-ring, 2", "fixed-to-mobile, 1", "multiple-scattering, 3", "cascaded-general, 2"
    })
    void theGreatestDopplerShiftGrowsByTwiceTheScatterersForEachRing(String name, int rings) {
        assertThat(model(name, 0, "1", 60).maxDopplerHz(new Query())).isCloseTo(2 * 60 * rings, within(1e-9));
    }

    @ParameterizedTest
    @CsvSource({"18 km/h, 5", "18KPH, 5", "10 mph, 4.4704", "2.5 m/s, 2.5", "1e1m/s, 10", "0, 0"})
    void aSpeedIsReadInItsUnit(String text, double metresPerSecond) {
        assertThat(Channels.PROVIDERS
                        .create("cascaded-b", Map.of("scatterer-speed", text), 5.9e9, 1)
                        .scattererSpeed())
                .isCloseTo(metresPerSecond, within(1e-12));
    }

    @ParameterizedTest
    @ValueSource(strings = {"5", "5 m", "-1 m/s", "101 m/s", "fast", "", "NaN m/s", "5 Hz"})
    void anythingElseIsRefused(String text) {
        assertThatThrownBy(() -> Channels.PROVIDERS.create("cascaded-b", Map.of("scatterer-speed", text), 5.9e9, 1))
                .hasMessageContaining("scatterer-speed must be a speed from 0 to 100 m/s");
    }

    @ParameterizedTest
    @CsvSource({
        "cascaded-b, 0, 0, 9, true",
        "cascaded-b, 0, 1, 9, false",
        "cascaded-b, 60, 0, 0, false",
        "fixed-to-mobile, 0, 0, 9, false",
        "fixed-to-mobile, 0, 0, 0, true"
    })
    void aRingFreezesIfNothingMovesIt(String name, double fs, double txSpeed, double rxSpeed, boolean frozen) {
        Query query = new Query();
        query.transmitter().setVelocity(txSpeed, 0, 0);
        query.receiver().setVelocity(0, rxSpeed, 0);
        assertThat(model(name, 0, "4", fs).freezes(query)).isEqualTo(frozen);
    }
}
