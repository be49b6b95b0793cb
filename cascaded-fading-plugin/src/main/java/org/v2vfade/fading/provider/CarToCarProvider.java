package org.v2vfade.fading.provider;

import org.v2vfade.api.ChannelModel;
import org.v2vfade.api.ChannelSettings;
import org.v2vfade.api.Gain;
import org.v2vfade.api.Parameter;
import org.v2vfade.api.Query;
import org.v2vfade.fading.kernel.Limits;
import org.v2vfade.fading.kernel.LinkHash;
import org.v2vfade.fading.kernel.Ring;
import org.v2vfade.fading.kernel.SingleRing;

/**
 * The provider {@code c2c}: the Car 2 Car consortium's test channel, on which chip makers publish their results. A
 * delay profile's first tap is constant. Each other is Rayleigh with half of Jakes's spectrum: shifts of f cos a, for a
 * on a quarter circle. It runs on time, and ignores the vehicles' motion.
 */
public final class CarToCarProvider extends BuiltInProvider {
    private static final Parameter<Integer> COUNT =
            Parameter.integer("sinusoids", "Sinusoids in each fading tap", 32, 1, Ring.MAX_COUNT);

    /** Hosts reckon with fading as fast as a slow vehicle's. */
    private static final double LEAST_ERGODIC_HZ = 50;

    public CarToCarProvider() {
        super(
                "c2c",
                "The Car 2 Car test channel: a constant tap, and echoes at a delay profile's own Doppler shifts.",
                COUNT);
    }

    @Override
    public ChannelModel create(ChannelSettings settings) {
        return settings.tap() == 0
                ? new NoFadingProvider.Constant()
                : new Echo(
                        LinkHash.ofSeed(settings.seed()),
                        settings.tapDopplerHz(),
                        new SingleRing(Ring.Shape.QUARTER_CIRCLE, settings.get(COUNT)));
    }

    private record Echo(long seedKey, double dopplerHz, SingleRing ring) implements ChannelModel {
        @Override
        public void gain(Query query, Gain result) {
            Limits.checkTime(dopplerHz, 1e-9 * query.timeNanos());
            ring.gain(
                    LinkHash.ofLink(
                            seedKey, query.transmitter().id(), query.receiver().id()),
                    dopplerHz * 1e-9 * query.timeNanos(),
                    0,
                    result);
        }

        @Override
        public double maxDopplerHz(Query query) {
            return Math.abs(dopplerHz);
        }

        @Override
        public boolean ergodic() {
            return Math.abs(dopplerHz) >= LEAST_ERGODIC_HZ;
        }
    }
}
