package org.v2vfade.sim.ofdm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Map;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.v2vfade.api.BatchQuery;
import org.v2vfade.api.ChannelModel;
import org.v2vfade.api.ChannelProvider;
import org.v2vfade.api.ChannelProviders;
import org.v2vfade.api.ChannelSettings;
import org.v2vfade.api.Gain;
import org.v2vfade.api.Query;

/** The expected values are those of single queries, which a course meets to four digits. */
class BroadcastTest {
    private static final DelayProfile TAPS = DelayProfile.named("highway-los");

    private static BatchQuery batch(int links) {
        SplittableRandom random = new SplittableRandom(1);
        BatchQuery batch = new BatchQuery();
        batch.start(12_345_678_901L).setId(links / 2).setVelocity(20, 5, 0).setTravelledMetres(321);
        for (int link = 0; link < links; link++) {
            batch.add(random.nextDouble(500), link % 5 == 0, link % 3 == 0)
                    .setId(link < links / 2 ? link : link + 1)
                    .setVelocity(random.nextDouble(-40, 40), 0, 0)
                    .setTravelledMetres(random.nextDouble(5000));
        }
        return batch;
    }

    @ParameterizedTest
    @CsvSource({
        "cascaded-d, 16, 400, 448000, highway-los",
        "cascaded-c, '[3, 21]', 40, 2000000, highway-los",
        "cascaded-b, 8, 12, 60000, highway-los",
        "cascaded-d, '[7, 16]', 200, 448000, measured-small-city"
    })
    void aBatchFollowsTheSameCoursesAsItsLinksOneByOne(
            String name, String sinusoids, int links, long airtimeNanos, String profile) {
        DelayProfile taps = DelayProfile.named(profile);
        ChannelProvider provider = ChannelProviders.load().get(name);
        MultipathModel channel = new MultipathModel(
                provider, ChannelSettings.of(provider, Map.of("sinusoids", sinusoids), 5.9e9, 7), taps);
        BatchQuery batch = batch(links);
        Broadcast broadcast = new Broadcast(channel);
        broadcast.follow(batch, airtimeNanos, link -> link % 41 - 20.0);
        TapCourse together = new TapCourse(taps, 1, airtimeNanos);
        TapCourse alone = new TapCourse(taps, 1, airtimeNanos);
        for (int link = 0; link < links; link++) {
            assertThat(broadcast.give(link, together)).isTrue();
            channel.during(batch.query(link), link % 41 - 20.0).follow(alone);
            assertThat(broadcast.power(link)).isCloseTo(channel.power(batch.query(link)), within(1e-4));

            assertThat(together.nodes()).containsExactly(alone.nodes(), within(1e-4));
        }
    }

    /** One that knows nothing of taps has its echoes asked for with the path blocked. */
    private record Plain(ChannelProvider inner) implements ChannelProvider {
        @Override
        public String name() {
            return "plain";
        }

        @Override
        public String description() {
            return "";
        }

        @Override
        public int apiVersion() {
            return API_VERSION;
        }

        @Override
        public ChannelModel create(ChannelSettings settings) {
            return inner.create(settings.withTap(0, 0));
        }
    }

    @Test
    void anEchoIsTheModelWithNoLineOfSightWhetherOrNotItsProviderKnowsOfTaps() {
        Map<String, Map<String, String>> models = Map.of(
                "cascaded-d", Map.of(),
                "double-ring", Map.of("k", "4"),
                "fixed-to-mobile", Map.of("k", "4"),
                "multiple-scattering", Map.of(),
                "cascaded-general", Map.of(),
                "nakagami", Map.of("m", "3", "blocked-m", "1"));
        models.forEach((name, parameters) -> {
            ChannelProvider provider = ChannelProviders.load().get(name);
            ChannelSettings settings = ChannelSettings.of(provider, parameters, 5.9e9, 7);
            Query query = batch(9).query(1);
            Gain own = new Gain();
            Gain wrapped = new Gain();
            for (int tap = 0; tap < TAPS.taps().size(); tap++) {
                new MultipathModel(provider, settings, TAPS).gain(tap, query, own);
                new MultipathModel(new Plain(provider), settings, TAPS).gain(tap, query, wrapped);
                assertThat(new double[] {own.re(), own.im()}).as(name).containsExactly(wrapped.re(), wrapped.im());
                assertThat(query.blocked()).isFalse();
            }
        });
    }
}
