package org.v2vfade.fading.provider;

import java.util.Optional;
import org.v2vfade.api.ChannelModel;
import org.v2vfade.api.ChannelSettings;
import org.v2vfade.api.ChannelStatistics;
import org.v2vfade.api.Gain;
import org.v2vfade.api.LinkConditions;
import org.v2vfade.api.Parameter;
import org.v2vfade.fading.kernel.Ring;
import org.v2vfade.fading.kernel.SingleRing;
import org.v2vfade.fading.theory.BaselineTheory;

/** The provider {@code fixed-to-mobile}. Both ends' travel drives its one ring, so either may be the fixed one. */
public final class FixedToMobileProvider extends BuiltInProvider {
    private static final Parameter<Double> K = k(0);
    private static final Parameter<Integer> COUNT =
            Parameter.integer("sinusoids", "Sinusoids in the ring", 16, 1, Ring.MAX_COUNT);

    public FixedToMobileProvider() {
        super(
                "fixed-to-mobile",
                "Rayleigh or Rician fading from one ring, after Zheng and Xiao.",
                K,
                COUNT,
                SCATTERER_SPEED);
    }

    @Override
    public boolean hasFixedEnd() {
        return true;
    }

    @Override
    public ChannelModel create(ChannelSettings settings) {
        double k = settings.get(K);
        int count = settings.get(COUNT);
        SingleRing ring = new SingleRing(count);
        return new ScatteringModel(settings, k, 1) {
            @Override
            void scatter(long link, double wavelengths1, double wavelengths2, double drifted, Gain result) {
                ring.gain(link, wavelengths1 + wavelengths2, drifted, result);
            }

            @Override
            public Optional<ChannelStatistics> statistics(LinkConditions link) {
                return Optional.of(BaselineTheory.fixedToMobile(link, k, count, scattererHz()));
            }
        };
    }
}
