package org.v2vfade.fading;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;
import org.v2vfade.api.ChannelModel;
import org.v2vfade.fading.formula.PlainFormula;

/** The tuned paths against the plain formula, which {@link ReferenceGainsTest} ties to NumPy. */
class KernelTest {
    @Property(seed = "1", tries = 400)
    void aQueryIsWithinANanoOfThePlainFormula(
            @ForAll Simulator simulator,
            @ForAll @IntRange(min = 1, max = 130) int n,
            @ForAll @IntRange(min = 1, max = 130) int m,
            @ForAll @DoubleRange(max = 100) double anyK,
            @ForAll @DoubleRange(max = 5e4) double f1t,
            @ForAll @DoubleRange(max = 5e4) double f2t,
            @ForAll @DoubleRange(min = -5e4, max = 5e4) double fLosT,
            @ForAll boolean scatterersMove,
            @ForAll long seed) {
        double k = simulator.hasLineOfSight() ? anyK : 0;
        double fs = scatterersMove ? 98.4 : 0;
        CascadedLink link = CascadedLink.of(simulator, 1, 1).withSinusoids(n, m);
        Complex expected =
                Channels.complex(new PlainFormula(simulator, k, link.realisation(seed), link.scattererMotion(seed))
                        .h(f1t, f2t, fLosT, fs * 123));
        ChannelModel model = Channels.model(simulator, k, "[" + n + ", " + m + "]", fs, seed);
        assertThat(Channels.gain(model, Channels.query(0, 1, f1t, f2t, fLosT).setTimeNanos(123_000_000_000L))
                        .subtract(expected)
                        .abs())
                .isLessThan(1e-9);
    }

    @Property(seed = "2", tries = 200)
    void aBlockIsWithinANanoOfThePlainFormula(
            @ForAll Simulator simulator,
            @ForAll @IntRange(min = 1, max = 40) int n,
            @ForAll @IntRange(max = 3000) int length,
            @ForAll @IntRange(min = -70, max = -20) int stepDb,
            @ForAll @DoubleRange(max = 600) double f1,
            @ForAll @DoubleRange(max = 600) double f2,
            @ForAll @DoubleRange(min = -5, max = 20) double start,
            @ForAll boolean scatterersMove,
            @ForAll long seed) {
        double k = simulator.hasLineOfSight() ? 2 : 0;
        double step = Math.pow(10, stepDb / 10.0);
        double fs = scatterersMove ? 250 : 0;
        CascadedLink link = CascadedLink.of(simulator, f1, f2)
                .withScatterers(fs)
                .withSinusoids(n, n + 3)
                .withLineOfSight(k, f1 - 2 * f2);
        PlainFormula formula = new PlainFormula(simulator, k, link.realisation(seed), link.scattererMotion(seed));
        double[] re = new double[length];
        double[] im = new double[length];
        link.channel(seed).gains(start, step, re, im);
        double worst = 0;
        for (int i = 0; i < length; i++) {
            double t = start + i * step;
            worst = Math.max(
                    worst,
                    Channels.complex(formula.h(f1 * t, f2 * t, (f1 - 2 * f2) * t, fs * t))
                            .subtract(new Complex(re[i], im[i]))
                            .abs());
        }
        assertThat(worst).isLessThan(1e-9);
    }

    @Test
    void aRealisationAloneCannotStandForMovingScatterers() {
        CascadedLink link = CascadedLink.of(Simulator.B, 0, 0).withScatterers(100);
        assertThatThrownBy(() -> link.channel(link.realisation(1))).hasMessageContaining("ScattererMotion");
        assertThatThrownBy(() -> link.channel(
                        link.realisation(1), link.withSinusoids(8, 16).scattererMotion(1)))
                .hasMessageContaining("32 and 32 phases, but 16 and 32");
    }

    /** The error that remains is the rounding of the phase itself, which the plain formula has too. */
    @Test
    void farFromTheStartTheErrorGrowsOnlyWithTheRoundingOfThePhase() {
        double wavelengths = 1e9;
        for (long seed = 0; seed < 100; seed++) {
            Complex expected = Channels.complex(new PlainFormula(
                            Simulator.D, 3, CascadedLink.of(Simulator.D, 1, 1).realisation(seed))
                    .h(wavelengths, wavelengths, 0));
            Complex actual = Channels.gain(
                    Channels.model(Simulator.D, 3, "16", seed), Channels.query(0, 1, wavelengths, wavelengths, 0));
            assertThat(actual.subtract(expected).abs()).isLessThan(1e-14 * wavelengths);
        }
    }
}
