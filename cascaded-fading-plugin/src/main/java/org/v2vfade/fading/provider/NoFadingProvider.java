package org.v2vfade.fading.provider;

import java.util.Optional;
import org.v2vfade.api.ChannelModel;
import org.v2vfade.api.ChannelSettings;
import org.v2vfade.api.ChannelStatistics;
import org.v2vfade.api.Combining;
import org.v2vfade.api.Gain;
import org.v2vfade.api.LinkConditions;
import org.v2vfade.api.Query;

/** The provider {@code none}. */
public final class NoFadingProvider extends BuiltInProvider {
    public NoFadingProvider() {
        super("none", "No fading: the gain is always 1.");
    }

    @Override
    public ChannelModel create(ChannelSettings settings) {
        return new Constant();
    }

    /** The envelope after combining. */
    private record Steady(double only) implements ChannelStatistics {
        @Override
        public double envelopeDensity(double level) {
            return level == only ? Double.NaN : 0;
        }

        @Override
        public double envelopeDistribution(double level) {
            return level >= only ? 1 : 0;
        }
    }

    static final class Constant implements ChannelModel, ChannelStatistics {
        @Override
        public void gain(Query query, Gain result) {
            result.set(1, 0);
        }

        @Override
        public double maxDopplerHz(Query query) {
            return 0;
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
        public Optional<ChannelStatistics> combined(int antennas, double spacingWavelengths, Combining combining) {
            return Optional.of(new Steady(combining == Combining.MRC ? Math.sqrt(antennas) : 1));
        }

        /** All of the probability is at one level, where no density exists. */
        @Override
        public double envelopeDensity(double level) {
            return level == 1 ? Double.NaN : 0;
        }

        @Override
        public double envelopeDistribution(double level) {
            return level >= 1 ? 1 : 0;
        }

        @Override
        public double autocorrelationRe(double lagSeconds) {
            return 1;
        }

        @Override
        public double autocorrelationIm(double lagSeconds) {
            return 0;
        }

        @Override
        public double powerAutocorrelation(double lagSeconds) {
            return 1;
        }

        @Override
        public double levelCrossingRate(double level) {
            return 0;
        }
    }
}
