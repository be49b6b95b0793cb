package org.v2vfade.fading.theory;

import java.util.Optional;
import org.apache.commons.math3.complex.Complex;
import org.v2vfade.api.ChannelStatistics;
import org.v2vfade.api.Combining;
import org.v2vfade.fading.CascadedLink;
import org.v2vfade.fading.kernel.Ring;

/**
 * The closed forms of Simulators A to D, for the unit-power gain h = hc + j hs. They hold for any K, and with either
 * end or both parked, and with moving scatterers. Immutable.
 *
 * <p>The correlations are exact for the link's sinusoid counts. The envelope's statistics are for infinitely many.
 * Where the paper prints something else, {@link PrintedForms} has that.
 */
public final class CascadedTheory extends ScatteringTheory {
    private final CascadedLink link;
    private final CascadedEnvelope envelope;
    final Ring first;
    final Ring second;
    final RingMotion firstMotion;
    final RingMotion secondMotion;

    private CascadedTheory(CascadedLink link) {
        super(link.k(), link.losDopplerHz());
        this.link = link;
        envelope = new CascadedEnvelope(k);
        first = new Ring(oneSided() ? Ring.Shape.QUARTER_CIRCLE : Ring.Shape.QUADRATURE, link.txSinusoids());
        second = new Ring(oneSided() ? Ring.Shape.HALF_CIRCLE : Ring.Shape.QUADRATURE, link.rxSinusoids());
        firstMotion = new RingMotion(link.txDopplerHz(), link.scattererHz());
        secondMotion = new RingMotion(link.rxDopplerHz(), link.scattererHz());
    }

    /** {@return the closed forms of a link} */
    public static CascadedTheory of(CascadedLink link) {
        return new CascadedTheory(link);
    }

    /** {@return the link that these forms describe} */
    public CascadedLink link() {
        return link;
    }

    /** The first ring of A and C covers a quarter circle, so its Doppler shifts are all positive. */
    private boolean oneSided() {
        return !link.simulator().hasQuadraturePhases();
    }

    @Override
    public double envelopeDensity(double level) {
        return envelope.density(checked(level));
    }

    @Override
    public double envelopeDistribution(double level) {
        return envelope.distribution(checked(level));
    }

    /** Given the transmitter's ring, each antenna has Rice fading of its own. */
    @Override
    public Optional<ChannelStatistics> combined(int antennas, double spacingWavelengths, Combining combining) {
        return CombinedTheory.of(
                antennas,
                spacingWavelengths,
                second.count(),
                deficit(),
                combining == Combining.MRC
                        ? new KeyholeEnvelope(k, antennas)
                        : SharedPower.of(1)
                                .mix(x ->
                                        new RicianEnvelope(Math.sqrt(k / (1 + k)), x / (1 + k)).strongestOf(antennas)));
    }

    /** {@return E[hc(t + lag) hc(t)]} */
    public double inPhaseAutocorrelation(double lagSeconds) {
        return autocorrelationRe(lagSeconds) / 2;
    }

    /** {@return E[hs(t + lag) hs(t)], which equals the in-phase one} */
    public double quadratureAutocorrelation(double lagSeconds) {
        return inPhaseAutocorrelation(lagSeconds);
    }

    /** {@return E[hc(t + lag) hs(t)]; E[hs(t + lag) hc(t)] is its negative} */
    public double crossCorrelation(double lagSeconds) {
        return -autocorrelationIm(lagSeconds) / 2;
    }

    /** {@return the squared envelope's autocorrelation for infinitely many sinusoids} */
    public double powerAutocorrelationLimit(double lagSeconds) {
        double one = firstAutocorrelation(lagSeconds).abs();
        double two = secondMotion.autocorrelation(lagSeconds);
        return withLineOfSight((1 + one * one) * (1 + two * two), lagSeconds);
    }

    @Override
    public double levelCrossingRate(double level) {
        return scaledCrossingRate(checked(level)) * envelope.decay(level);
    }

    @Override
    public double averageFadeDuration(double level) {
        return checked(level) == 0 ? 0 : envelope.scaledDistribution(level) / scaledCrossingRate(level);
    }

    /**
     * A one-sided ring's spectrum has mean 2 f / pi, and so a variance of f^2 (1 - 8 / pi^2) / 2 in place of f^2 / 2.
     */
    private double scaledCrossingRate(double level) {
        double mean = oneSided() ? 2 * link.txDopplerHz() / Math.PI : 0;
        double spread1 = Math.sqrt(firstMotion.meanSquareHz() - mean * mean);
        return new RiceFormula(k, mean - losDopplerHz)
                .scaledCascaded(level, spread1, Math.sqrt(secondMotion.meanSquareHz()));
    }

    private Complex firstAutocorrelation(double lagSeconds) {
        double x = firstMotion.phase(lagSeconds);
        return new Complex(SpecialFunctions.j0(x), oneSided() ? SpecialFunctions.struveH0(x) : 0)
                .multiply(firstMotion.drift(lagSeconds));
    }

    @Override
    Complex scatteredAutocorrelation(double lagSeconds) {
        return firstAutocorrelation(lagSeconds).multiply(secondMotion.autocorrelation(lagSeconds));
    }

    @Override
    double scatteredPowerAutocorrelation(double lagSeconds) {
        return RingMoments.powerAutocorrelation(first, firstMotion, lagSeconds)
                * RingMoments.powerAutocorrelation(second, secondMotion, lagSeconds);
    }

    @Override
    double deficit() {
        return RingMoments.deficit(first) + RingMoments.deficit(second);
    }
}
