package org.v2vfade.fading.provider;

import java.util.Optional;
import org.v2vfade.api.ChannelModel;
import org.v2vfade.api.ChannelSettings;
import org.v2vfade.api.ChannelStatistics;
import org.v2vfade.api.Endpoint;
import org.v2vfade.api.Gain;
import org.v2vfade.api.LinkConditions;
import org.v2vfade.api.Parameter;
import org.v2vfade.api.Query;
import org.v2vfade.fading.Simulator;
import org.v2vfade.fading.kernel.LinkHash;
import org.v2vfade.fading.kernel.SingleRing;
import org.v2vfade.fading.theory.BaselineTheory;

/**
 * The provider {@code n-rayleigh}: a product of so many of B's rings, at unit power. Order 2 is B, and order 1 is the
 * double ring. The rings between the first and the last move at the mean of the two ends' speeds.
 */
public final class ProductProvider extends BuiltInProvider {
    private static final Parameter<Integer> ORDER =
            Parameter.integer("order", "The number of Rayleigh factors", 2, 1, 6);

    public ProductProvider() {
        super(
                "n-rayleigh",
                "Cascaded Rayleigh fading of any order: 1 is the double ring, and 2 is Simulator B.",
                ORDER,
                SINUSOIDS,
                SCATTERER_SPEED);
    }

    @Override
    public ChannelModel create(ChannelSettings settings) {
        int order = settings.get(ORDER);
        if (order == 1) {
            return DoubleRingProvider.model(settings, settings.get(DoubleRingProvider.RINGS), 0);
        }
        CascadedModel ends = new CascadedModel(settings, Simulator.B, settings.get(SINUSOIDS), 0);
        return order == 2 ? ends : new Model(settings, ends, order);
    }

    private static final class Model implements ChannelModel {
        private final CascadedModel ends;
        private final int order;
        private final long seedKey;
        private final double wavelengthsPerMetre;
        private final PerEnd<Integer> sinusoids;
        private final SingleRing between;

        Model(ChannelSettings settings, CascadedModel ends, int order) {
            this.ends = ends;
            this.order = order;
            seedKey = LinkHash.ofSeed(settings.seed());
            wavelengthsPerMetre = 1 / settings.wavelengthMetres();
            sinusoids = settings.get(SINUSOIDS);
            between = new SingleRing(sinusoids.first());
        }

        /** The rings in between are the same for every antenna. */
        @Override
        public void gain(Query query, Gain result) {
            ends.gain(query, result);
            Endpoint tx = query.transmitter();
            Endpoint rx = query.receiver();
            long link = LinkHash.ofLink(seedKey, tx.id(), rx.id());
            double metres =
                    ((tx.travelledMetres() + tx.behindMetres()) + (rx.travelledMetres() + rx.behindMetres())) / 2;
            for (int ring = 2; ring < order; ring++) {
                double re = result.re();
                double im = result.im();
                between.gain(
                        LinkHash.part(link, ring),
                        metres * wavelengthsPerMetre,
                        ends.drifted(query.timeNanos()),
                        result);
                ScatteringModel.multiply(result, re, im);
            }
        }

        /** Each further ring adds half as much as the two ends' do. */
        @Override
        public double maxDopplerHz(Query query) {
            return order / 2.0 * ends.maxDopplerHz(query);
        }

        @Override
        public boolean ergodic() {
            return true;
        }

        @Override
        public double scattererSpeed() {
            return ends.scattererSpeed();
        }

        @Override
        public boolean freezes(Query query) {
            return ends.freezes(query);
        }

        @Override
        public Optional<ChannelStatistics> statistics(LinkConditions link) {
            return Optional.of(
                    BaselineTheory.product(link, order, sinusoids.first(), sinusoids.second(), ends.scattererHz()));
        }
    }
}
