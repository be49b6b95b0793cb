package org.v2vfade.fading;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.v2vfade.api.ChannelModel;

class GeneralModelTest {
    /**
     * A dipole along the road weights direction a by 2 cos^2 a, which makes its ring's autocorrelation J0(x) - J2(x):
     * 0.650294 at x = 1. A narrow sector that looks backwards sees only Doppler shifts near -f.
     */
    @Test
    void thePatternShapesTheDopplerSpectrum() {
        EnsembleTest.assertMean(correlation(Map.of("pattern", "[dipole, sector]"), Complex::getReal), 0.650294);
        assertThat(correlation(
                                Map.of("pattern", "sector", "beamwidth", "30 deg", "boresight", "180°"),
                                Complex::getImaginary)
                        .getMean())
                .isCloseTo(-Math.sin(1), within(0.05));
    }

    private static SummaryStatistics correlation(Map<String, String> parameters, ToDoubleFunction<Complex> part) {
        ChannelModel model = Channels.PROVIDERS.create("cascaded-general", parameters, Channels.CARRIER_HZ, 1);
        SummaryStatistics samples = new SummaryStatistics();
        for (int link = 1; link <= 200_000; link++) {
            samples.addValue(part.applyAsDouble(Channels.gain(model, Channels.query(0, link, 1 / (2 * Math.PI), 0, 0))
                    .multiply(Channels.gain(model, Channels.query(0, link, 0, 0, 0))
                            .conjugate())));
        }
        return samples;
    }

    @ParameterizedTest
    @CsvSource({"omni, equal, 1", "sector, rayleigh, 1", "dipole, rayleigh, 5", "sector, equal, 16"})
    void meanPowerIsOne(String pattern, String amplitudes, String sinusoids) {
        ChannelModel model = Channels.PROVIDERS.create(
                "cascaded-general",
                Map.of("pattern", pattern, "amplitudes", amplitudes, "sinusoids", sinusoids, "boresight", "70 deg"),
                Channels.CARRIER_HZ,
                1);
        SummaryStatistics power = new SummaryStatistics();
        IntStream.rangeClosed(1, 1_000_000)
                .forEach(link -> power.addValue(Math.pow(
                        Channels.gain(model, Channels.query(0, link, 1, 2, 0)).abs(), 2)));
        EnsembleTest.assertMean(power, 1);
    }
}
