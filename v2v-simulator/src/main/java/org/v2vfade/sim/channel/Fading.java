package org.v2vfade.sim.channel;

import java.util.Arrays;
import java.util.function.IntFunction;
import org.v2vfade.api.AntennaLayout;
import org.v2vfade.api.ChannelModel;
import org.v2vfade.api.Combining;
import org.v2vfade.api.Gain;
import org.v2vfade.api.Query;
import org.v2vfade.radio.random.Draws;
import org.v2vfade.sim.ofdm.MultipathModel;
import org.v2vfade.sim.scenario.Channel;

/** One replication's channel, with the one query that its user fills before each call. */
public final class Fading {
    private final MultipathModel taps;
    private final Query query = new Query();
    private final Query atAntenna = new Query();
    private final Gain gain = new Gain();

    public Fading(Channel channel, long replicationSeed) {
        taps = new MultipathModel(
                CheckedProvider.of(channel.provider()),
                channel.settings().withSeed(Draws.key(replicationSeed, Draws.CHANNEL)),
                channel.profile(),
                name -> CheckedProvider.of(channel.other(name)));
    }

    /** Makes a replication's model of the first tap. */
    public static ChannelModel model(Channel channel, long replicationSeed) {
        return new Fading(channel, replicationSeed).first();
    }

    ChannelModel first() {
        return taps.model(0);
    }

    public MultipathModel taps() {
        return taps;
    }

    public Query query() {
        return query;
    }

    /** The first tap's gain at unit power, which is all of a flat channel. The next call overwrites it. */
    public Gain gain() {
        first().gain(query, gain);
        return gain;
    }

    /** The query for one of the receiver's antennas. */
    Query at(AntennaLayout layout, int antenna) {
        return antenna == 0 ? query : layout.place(query, antenna, 0, atAntenna);
    }

    /** The power gain on each subcarrier, after combining. */
    double[] spectrum(int antennas, Combining combining, IntFunction<Query> queries) {
        double[] combined = taps.spectrum(queries.apply(0));
        for (int antenna = 1; antenna < antennas; antenna++) {
            double[] own = taps.spectrum(queries.apply(antenna));
            Arrays.setAll(combined, i -> combining.add(combined[i], own[i]));
        }
        return combined;
    }

    /** For an end's speed v and the scatterers' speed vs, this is sqrt(v^2 + 8 vs^2 / 9). */
    double fadingSpeed(double endSpeed) {
        return Math.hypot(endSpeed, Math.sqrt(8) / 3 * first().scattererSpeed());
    }
}
