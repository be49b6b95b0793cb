package org.v2vfade.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Map;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.junit.jupiter.api.Test;
import org.v2vfade.api.ChannelProvider;
import org.v2vfade.api.ChannelProviders;
import org.v2vfade.api.ChannelSettings;
import org.v2vfade.api.Gain;
import org.v2vfade.api.Query;
import org.v2vfade.sim.ofdm.DelayProfile;
import org.v2vfade.sim.ofdm.Estimator;
import org.v2vfade.sim.ofdm.FrameChannel;
import org.v2vfade.sim.ofdm.MultipathModel;
import org.v2vfade.sim.ofdm.OfdmReceiver;
import org.v2vfade.sim.radio.Rate;

/** Two parked cars among fast traffic, through the delay taps and the receiver. */
class MovingScatterersTest {
    private static MultipathModel taps(DelayProfile profile, String speed) {
        ChannelProvider provider = ChannelProviders.load().get("cascaded-b");
        return new MultipathModel(
                provider,
                ChannelSettings.of(provider, Map.of("scatterer-speed", speed), 10 * 299_792_458.0, 1),
                profile);
    }

    private static Query link(int receiver) {
        Query query = new Query().setTimeNanos(7_000_000_000L);
        query.receiver().setId(receiver);
        return query;
    }

    /** scatterer-correlations.csv at fs = 100 Hz and a lag of 2 ms, within five standard errors. */
    @Test
    void everyTapChangesDuringAFrame() {
        MultipathModel model = taps(DelayProfile.named("highway-los"), "10 m/s");
        Gain first = new Gain();
        Gain later = new Gain();
        for (int tap = 0; tap < model.profile().taps().size(); tap++) {
            SummaryStatistics products = new SummaryStatistics();
            for (int receiver = 1; receiver <= 40_000; receiver++) {
                FrameChannel frame = model.during(link(receiver));
                frame.gain(tap, 0, first);
                frame.gain(tap, 2_000_000, later);
                products.addValue(first.re() * later.re() + first.im() * later.im());
            }
            assertThat(products.getMean())
                    .isCloseTo(0.50253988285919, within(5 * products.getStandardDeviation() / 200));
        }
    }

    /** The error of interpolation is 40 dB under the noise, so it may tip one frame in a hundred. */
    @Test
    void interpolationLosesTheFramesThatAskingAtEverySymbolLoses() {
        MultipathModel model = taps(DelayProfile.FLAT, "100 m/s");
        OfdmReceiver receiver = new OfdmReceiver(Rate.MBPS_6, 300, Estimator.PILOT, DelayProfile.FLAT);
        int lost = 0;
        int differing = 0;
        for (int id = 1; id <= 500; id++) {
            FrameChannel frame = model.during(link(id));
            boolean exact = receiver.receives(frame::gain, 1000, id);
            lost += exact ? 0 : 1;
            differing += exact == receiver.receives(frame, 1000, id) ? 0 : 1;
        }
        assertThat(lost).isBetween(50, 450);
        assertThat(differing).isLessThanOrEqualTo(5);
    }
}
