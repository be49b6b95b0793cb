package org.v2vfade.fading.theory;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.v2vfade.api.ChannelStatistics;
import org.v2vfade.api.Combining;
import org.v2vfade.api.LinkConditions;
import org.v2vfade.fading.kernel.Ring;

/** A product of Rayleigh rings. Given the power of all but the last, the gain is Rayleigh. */
final class ProductTheory extends ScatteringTheory {
    private static final double STEP = 0.6;

    private final List<Ring> rings = new ArrayList<>();
    private final List<RingMotion> motions = new ArrayList<>();
    private final SharedPower shared;
    private final Envelope envelope;

    /** For the crossing rate: see there. */
    private final Map<Integer, SharedPower> damped = new ConcurrentHashMap<>();

    ProductTheory(LinkConditions link, int order, int n, int m, double scattererHz) {
        super(0, 0);
        for (int ring = 1; ring <= order; ring++) {
            double share = ring == 1 ? 0 : ring == order ? 1 : 0.5;
            rings.add(new Ring(Ring.Shape.QUADRATURE, ring == order ? m : n));
            motions.add(
                    new RingMotion((1 - share) * link.firstDopplerHz() + share * link.secondDopplerHz(), scattererHz));
        }
        shared = SharedPower.of(order - 1);
        envelope = shared.mix(x -> new RicianEnvelope(0, x));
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
                antennas,
                spacingWavelengths,
                rings.get(rings.size() - 1).count(),
                deficit(),
                shared.mix(x -> new RicianEnvelope(0, x).combined(antennas, combining)));
    }

    /**
     * Rice's formula. Given the rings' powers x, the envelope z has a Gaussian slope with the variance 2 pi^2 z^2 S,
     * where S adds up each ring's mean square Doppler shift over its x. The root of S is the integral of (1 - exp(-t
     * S)) t^(-3/2) over 2 sqrt(pi), and exp(-t S) is a product over the rings.
     */
    @Override
    public double levelCrossingRate(double level) {
        double unit = motions.stream().mapToDouble(RingMotion::meanSquareHz).sum();
        if (checked(level) == 0 || unit == 0) {
            return 0;
        }
        double whole = shared.mean(x -> new RicianEnvelope(0, x).density(level));
        double last = motions.get(motions.size() - 1).meanSquareHz() / (unit * level * level);
        double sum = 0;
        for (int node = -70; node <= 50; node++) {
            double t = Math.exp(STEP * node);
            double rest = damped.computeIfAbsent(node, unused -> damped(t / unit))
                    .mean(x -> Math.exp(-t * last * x) * new RicianEnvelope(0, x).density(level));
            sum += STEP * (whole - rest) / Math.sqrt(t);
        }
        return level * Math.sqrt(unit) * sum / 2;
    }

    private SharedPower damped(double t) {
        SharedPower power = SharedPower.of(0);
        for (RingMotion motion : motions.subList(0, motions.size() - 1)) {
            power = power.times(x -> Math.exp(-t * motion.meanSquareHz() / x));
        }
        return power;
    }

    @Override
    Complex scatteredAutocorrelation(double lagSeconds) {
        return new Complex(motions.stream()
                .mapToDouble(motion -> motion.autocorrelation(lagSeconds))
                .reduce(1, (a, b) -> a * b));
    }

    @Override
    double scatteredPowerAutocorrelation(double lagSeconds) {
        return IntStream.range(0, rings.size())
                .mapToDouble(i -> RingMoments.powerAutocorrelation(rings.get(i), motions.get(i), lagSeconds))
                .reduce(1, (a, b) -> a * b);
    }

    @Override
    double deficit() {
        return rings.stream().mapToDouble(RingMoments::deficit).sum();
    }
}
