package org.v2vfade.fading.theory;

import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.complex.Complex;
import org.v2vfade.api.ChannelStatistics;
import org.v2vfade.api.Combining;

/** Rayleigh or Rician fading, whose scattered part has the product of two rings' autocorrelations. */
final class RicianTheory extends ScatteringTheory {
    private final RingMotion first;
    private final RingMotion second;
    private final double deficit;
    private final int ownSinusoids;
    private final DoubleUnaryOperator powerAutocorrelation;
    private final RicianEnvelope envelope;

    RicianTheory(
            double k,
            double losDopplerHz,
            RingMotion first,
            RingMotion second,
            double deficit,
            int ownSinusoids,
            DoubleUnaryOperator powerAutocorrelation) {
        super(k, losDopplerHz);
        this.first = first;
        this.second = second;
        this.deficit = deficit;
        this.ownSinusoids = ownSinusoids;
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
    public Optional<ChannelStatistics> combined(int antennas, double spacingWavelengths, Combining combining) {
        return CombinedTheory.of(
                antennas, spacingWavelengths, ownSinusoids, deficit, envelope.combined(antennas, combining));
    }

    @Override
    public double levelCrossingRate(double level) {
        return new RiceFormula(k, -losDopplerHz)
                .rician(checked(level), Math.sqrt(first.meanSquareHz() + second.meanSquareHz()));
    }

    @Override
    Complex scatteredAutocorrelation(double lagSeconds) {
        return new Complex(first.autocorrelation(lagSeconds) * second.autocorrelation(lagSeconds));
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
