package org.v2vfade.fading.provider;

import java.util.Optional;
import org.apache.commons.math3.special.Gamma;
import org.v2vfade.api.ChannelModel;
import org.v2vfade.api.ChannelSettings;
import org.v2vfade.api.ChannelStatistics;
import org.v2vfade.api.Gain;
import org.v2vfade.api.LinkConditions;
import org.v2vfade.api.Parameter;
import org.v2vfade.api.Query;
import org.v2vfade.fading.kernel.LinkHash;
import org.v2vfade.fading.kernel.Turns;

/**
 * The provider {@code nakagami}: the baseline that ns-3 and Veins users have now. Its power is gamma distributed, and
 * drawn anew for every instant, so it is exempt from the rule of continuity. It keeps the other six.
 */
public final class NakagamiProvider extends BuiltInProvider {
    private static final Parameter<Double> M =
            Parameter.number("m", "The shape: 1 is Rayleigh, and more is milder", 1, 0.1, 1000);

    public NakagamiProvider() {
        super("nakagami", "Nakagami-m fading, independent from packet to packet.", M);
    }

    @Override
    public boolean timeCorrelated() {
        return false;
    }

    @Override
    public ChannelModel create(ChannelSettings settings) {
        return new Model(LinkHash.ofSeed(settings.seed()), settings.get(M));
    }

    private record Model(long seedKey, double m) implements ChannelModel, ChannelStatistics {
        @Override
        public void gain(Query query, Gain result) {
            long key = LinkHash.derive(
                    LinkHash.ofLink(
                            seedKey, query.transmitter().id(), query.receiver().id()),
                    query.timeNanos());
            // A shape under 1 comes from the shape one higher, times a uniform number's power.
            double power =
                    m >= 1 ? gamma(key, m) : gamma(key, m + 1) * StrictMath.exp(StrictMath.log(uniform(key, 0)) / m);
            double amplitude = Math.sqrt(power / m);
            double phase = LinkHash.upperTurns(key);
            result.set(amplitude * Turns.cos(phase), amplitude * Turns.sin(phase));
        }

        /** Marsaglia and Tsang's rejection method, which accepts at least 95 % of its tries. */
        private static double gamma(long key, double shape) {
            if (shape == 1) {
                return -StrictMath.log(uniform(key, 1));
            }
            double d = shape - 1 / 3.0;
            for (int draw = 1; ; draw += 3) {
                double normal = Math.sqrt(-2 * StrictMath.log(uniform(key, draw))) * Turns.cos(uniform(key, draw + 1));
                double root = 1 + normal / Math.sqrt(9 * d);
                double cube = root * root * root;
                if (root > 0
                        && StrictMath.log(uniform(key, draw + 2))
                                < normal * normal / 2 + d * (1 - cube + StrictMath.log(cube))) {
                    return d * cube;
                }
            }
        }

        /** Strictly between 0 and 1. */
        private static double uniform(long key, int draw) {
            return ((LinkHash.derive(key, draw) >>> 12) + 0.5) * 0x1p-52;
        }

        @Override
        public boolean ergodic() {
            return true;
        }

        @Override
        public Optional<ChannelStatistics> statistics(LinkConditions link) {
            return Optional.of(this);
        }

        @Override
        public double envelopeDensity(double level) {
            return level == 0
                    ? 0
                    : 2 / level * Math.exp(m * Math.log(m * level * level) - m * level * level - Gamma.logGamma(m));
        }

        @Override
        public double envelopeDistribution(double level) {
            return Gamma.regularizedGammaP(m, m * level * level);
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
}
