package org.v2vfade.fading.theory;

import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.complex.Complex;

/** Rayleigh or Rician fading, whose scattered part has the autocorrelation J0(2 pi f1 lag) J0(2 pi f2 lag). */
final class RicianTheory extends ScatteringTheory {
    private final double f1;
    private final double f2;
    private final double deficit;
    private final DoubleUnaryOperator powerAutocorrelation;
    private final RicianEnvelope envelope;

    RicianTheory(
            double k,
            double losDopplerHz,
            double f1,
            double f2,
            double deficit,
            DoubleUnaryOperator powerAutocorrelation) {
        super(k, losDopplerHz);
        this.f1 = f1;
        this.f2 = f2;
        this.deficit = deficit;
        this.powerAutocorrelation = powerAutocorrelation;
        envelope = new RicianEnvelope(Math.sqrt(k / (1 + k)), 1 / (1 + k));
    }

    @Override
    public double envelopeDensity(double level) {
        return envelope.density(checked(level));
    }

    @Override
    public double envelopeDistribution(double level) {
        return envelope.distribution(checked(level));
    }

    @Override
    public double levelCrossingRate(double level) {
        return new RiceFormula(k, -losDopplerHz).rician(checked(level), Math.sqrt((f1 * f1 + f2 * f2) / 2));
    }

    @Override
    Complex scatteredAutocorrelation(double lagSeconds) {
        return new Complex(j0(f1, lagSeconds) * j0(f2, lagSeconds));
    }

    @Override
    double scatteredPowerAutocorrelation(double lagSeconds) {
        return powerAutocorrelation.applyAsDouble(lagSeconds);
    }

    @Override
    double deficit() {
        return deficit;
    }
}
