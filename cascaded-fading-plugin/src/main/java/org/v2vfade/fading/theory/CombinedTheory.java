package org.v2vfade.fading.theory;

import java.util.Optional;
import org.v2vfade.api.AntennaLayout;
import org.v2vfade.api.ChannelStatistics;

/**
 * The envelope after combining, for antennas whose own rings are independent.
 *
 * @param deficit see {@link ScatteringTheory#bias}
 * @param excess the share by which what correlation is left raises the variance of the combined power
 */
record CombinedTheory(Envelope envelope, double deficit, double excess) implements ChannelStatistics {
    /** The mean over the antennas of their squared correlations with the later ones. It costs deep fades 0.1 dB. */
    private static final double MOST_CORRELATION = 0.025;

    /**
     * Empty if the antennas are too close. Two of them are correlated by J0(2 pi x / lambda) over many links. On one
     * link, a ring of n sinusoids adds a correlation whose mean square is 1 / 4n, at any distance.
     */
    static Optional<ChannelStatistics> of(
            int antennas, double spacingWavelengths, int ownSinusoids, double deficit, Envelope envelope) {
        double squares = 0;
        for (int apart = 1; apart < antennas && spacingWavelengths < 1e9; apart++) {
            squares += (antennas - apart) * Math.pow(SpecialFunctions.j0(2 * Math.PI * apart * spacingWavelengths), 2);
        }
        return squares > MOST_CORRELATION * AntennaLayout.checked(antennas)
                ? Optional.empty()
                : Optional.of(new CombinedTheory(
                        envelope, deficit, 2 * squares / antennas + (antennas - 1) / (4.0 * ownSinusoids)));
    }

    @Override
    public double envelopeDensity(double level) {
        return envelope.density(ScatteringTheory.checked(level));
    }

    @Override
    public double envelopeDistribution(double level) {
        return envelope.distribution(ScatteringTheory.checked(level));
    }

    @Override
    public double relativeBias(double level) {
        double share = envelopeDistribution(level);
        // A tail of probability p grows with the variance as ln p.
        return ScatteringTheory.bias(deficit, share)
                - excess * Math.log(Math.max(Double.MIN_NORMAL, Math.min(share, 1 - share)));
    }
}
