package org.v2vfade.fading.provider;

import java.util.Optional;
import org.v2vfade.api.ChannelModel;
import org.v2vfade.api.ChannelSettings;
import org.v2vfade.api.ChannelStatistics;
import org.v2vfade.api.Gain;
import org.v2vfade.api.LinkConditions;
import org.v2vfade.api.Parameter;
import org.v2vfade.fading.kernel.DoubleRing;
import org.v2vfade.fading.theory.BaselineTheory;

/** The provider {@code double-ring}. */
public final class DoubleRingProvider extends BuiltInProvider {
    private static final Parameter<Double> K = k(0);

    /** The cost grows with the square of the count. */
    static final Parameter<PerEnd<Integer>> RINGS = PerEnd.sinusoids(256);

    public DoubleRingProvider() {
        super(
                "double-ring",
                "Mobile-to-mobile Rayleigh or Rician fading, after Patel, Stüber and Pratt.",
                K,
                RINGS,
                SCATTERER_SPEED);
    }

    @Override
    public ChannelModel create(ChannelSettings settings) {
        return model(settings, settings.get(RINGS), settings.get(K));
    }

    static ChannelModel model(ChannelSettings settings, PerEnd<Integer> rings, double k) {
        DoubleRing kernel = new DoubleRing(rings.first(), rings.second());
        return new ScatteringModel(settings, k, 2) {
            @Override
            void scatter(long link, double wavelengths1, double wavelengths2, double drifted, Gain result) {
                kernel.gain(link, wavelengths1, wavelengths2, drifted, result);
            }

            @Override
            public Optional<ChannelStatistics> statistics(LinkConditions link) {
                return Optional.of(BaselineTheory.doubleRing(link, k, rings.first(), rings.second(), scattererHz()));
            }
        };
    }
}
