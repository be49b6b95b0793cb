package org.v2vfade.fading.theory;

import java.util.Optional;
import org.apache.commons.math3.special.Gamma;
import org.v2vfade.api.ChannelStatistics;
import org.v2vfade.api.Combining;

/** Nakagami's fading, drawn anew for each instant and each antenna. */
record GammaTheory(double m) implements ChannelStatistics {
    /** The root of a gamma variable with a shape, and a mean of that over m. */
    private record Root(double shape, double m) implements Envelope {
        @Override
        public double density(double z) {
            return z == 0 ? 0 : 2 / z * Math.exp(shape * Math.log(m * z * z) - m * z * z - Gamma.logGamma(shape));
        }

        @Override
        public double distribution(double z) {
            return Gamma.regularizedGammaP(shape, m * z * z);
        }
    }

    @Override
    public double envelopeDensity(double level) {
        return new Root(m, m).density(level);
    }

    @Override
    public double envelopeDistribution(double level) {
        return new Root(m, m).distribution(level);
    }

    @Override
    public Optional<ChannelStatistics> combined(int antennas, double spacingWavelengths, Combining combining) {
        return Optional.of(new CombinedTheory(
                combining == Combining.MRC ? new Root(antennas * m, m) : new Root(m, m).strongestOf(antennas), 0, 0));
    }

    @Override
    public double autocorrelationRe(double lagSeconds) {
        return lagSeconds == 0 ? 1 : 0;
    }

    @Override
    public double autocorrelationIm(double lagSeconds) {
        return 0;
    }

    @Override
    public double powerAutocorrelation(double lagSeconds) {
        return lagSeconds == 0 ? 1 + 1 / m : 1;
    }
}
