package org.v2vfade.sim.ofdm;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import org.v2vfade.api.AntennaLayout;
import org.v2vfade.api.ChannelProvider;
import org.v2vfade.api.ChannelProviders;
import org.v2vfade.api.ChannelSettings;
import org.v2vfade.api.Query;

/** A link with a drawn model, K, speeds and angles. Each of its frames has a channel of its own. */
final class DrawnLink {
    /** The Car 2 Car consortium's, which come first. The stand-in is not fitted to the measured ones. */
    private static final int STANDARD_PROFILES = 5;

    private static final ChannelProviders PROVIDERS = ChannelProviders.load();

    final DelayProfile profile;
    private final MultipathModel model;
    private final Query query = new Query().setPathMetres(100);
    private final double pathSpeed;
    private final String text;
    Antennas antennas = Antennas.ONE;

    DrawnLink(SplittableRandom random, DelayProfile profile) {
        this(
                random,
                profile,
                pick(
                        random,
                        "cascaded-a",
                        "cascaded-b",
                        "cascaded-c",
                        "cascaded-d",
                        "cascaded-d",
                        "double-ring",
                        "double-ring",
                        "nakagami",
                        steadiest(profile)));
    }

    DrawnLink(SplittableRandom random, DelayProfile profile, String name) {
        this.profile = profile;
        ChannelProvider provider = PROVIDERS.get(name);
        String k = pick(random, "0", "0.5", "1", "3", "10");
        model = new MultipathModel(
                provider,
                ChannelSettings.of(
                        provider,
                        name.matches("cascaded-[cd]|double-ring") ? Map.of("k", k) : Map.of(),
                        5.9e9,
                        random.nextLong()),
                profile);
        double tx = random.nextDouble(140);
        double rx = random.nextDouble(140);
        query.transmitter().setVelocity(tx / 3.6, 0, 0);
        query.receiver().setVelocity(rx / 3.6, 0, 0);
        pathSpeed = (tx * StrictMath.cos(random.nextDouble(Math.PI)) + rx * StrictMath.cos(random.nextDouble(Math.PI)))
                / 3.6;
        text = "%s, K %s, %.0f and %.0f km/h, %d taps to %.0f ns"
                .formatted(
                        name,
                        k,
                        tx,
                        rx,
                        profile.taps().size(),
                        1e9 * profile.lateness(profile.taps().size() - 1));
    }

    /** The model whose losses fall most steeply with the SNR, and so need the finest fit. */
    static String steadiest(DelayProfile profile) {
        return profile.taps().size() > 1 ? "c2c" : "none";
    }

    @SafeVarargs
    static <T> T pick(SplittableRandom random, T... choices) {
        return choices[random.nextInt(choices.length)];
    }

    static DelayProfile namedProfile(SplittableRandom random) {
        return DelayProfile.named(DelayProfile.names().get(random.nextInt(STANDARD_PROFILES)));
    }

    /** Two to six taps that fall off with their delay. */
    static DelayProfile ownProfile(SplittableRandom random) {
        List<DelayProfile.Tap> taps = new ArrayList<>(List.of(new DelayProfile.Tap(0, 1, 0)));
        int echoes = random.nextInt(1, 6);
        double span = pick(random, 200e-9, 500e-9, 900e-9, 1600e-9);
        double fallDb = random.nextDouble(25);
        for (int echo = 1; echo <= echoes; echo++) {
            double share = (echo - random.nextDouble(0.6)) / echoes;
            taps.add(new DelayProfile.Tap(
                    span * share,
                    StrictMath.pow(10, -(fallDb * share + random.nextDouble(6)) / 10),
                    random.nextDouble(-900, 900)));
        }
        return DelayProfile.of(taps);
    }

    FrameChannel frame(int number) {
        query.receiver().setId(number + 1);
        return model.during(
                query, pathSpeed, new AntennaLayout(antennas.spacingMetres()).setLine(100, 0, 0), antennas.count());
    }

    @Override
    public String toString() {
        return text;
    }
}
