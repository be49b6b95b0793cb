package org.v2vfade.sim.channel;

import org.jspecify.annotations.Nullable;
import org.v2vfade.api.BatchQuery;
import org.v2vfade.api.ChannelModel;
import org.v2vfade.api.ChannelSettings;
import org.v2vfade.api.Gain;
import org.v2vfade.api.Query;
import org.v2vfade.sim.ofdm.MultipathModel;
import org.v2vfade.sim.random.Draws;
import org.v2vfade.sim.scenario.Channel;

/** One replication's channel, with the one query that its user fills before each call. */
public final class Fading {
    private final Channel channel;
    private final long replicationSeed;
    private final Query query = new Query();
    private final Gain gain = new Gain();

    /** Each is made when it is first needed. A flat channel takes the short way. */
    private @Nullable ChannelModel flat;

    private @Nullable MultipathModel taps;
    private final boolean hasEchoes;

    public Fading(Channel channel, long replicationSeed) {
        this.channel = channel;
        this.replicationSeed = replicationSeed;
        hasEchoes = channel.profile().taps().size() > 1;
    }

    /** Makes a replication's model of the first tap. */
    public static ChannelModel model(Channel channel, long replicationSeed) {
        return new Fading(channel, replicationSeed).flat();
    }

    private ChannelSettings settings() {
        return channel.settings().withSeed(Draws.key(replicationSeed, Draws.CHANNEL));
    }

    ChannelModel flat() {
        if (flat == null) {
            flat = CheckedProvider.of(channel.provider()).create(settings());
        }
        return flat;
    }

    public MultipathModel taps() {
        if (taps == null) {
            taps = new MultipathModel(CheckedProvider.of(channel.provider()), settings(), channel.profile());
        }
        return taps;
    }

    public Query query() {
        return query;
    }

    /** The first tap's gain at unit power, which is all of a flat channel. The next call overwrites it. */
    public Gain gain() {
        flat().gain(query, gain);
        return gain;
    }

    /** The power gain over the whole band. */
    public double power() {
        return hasEchoes ? taps().power(query) : gain().power();
    }

    /** The same for each link of a batch. */
    void powers(BatchQuery batch, double[] powers) {
        if (!hasEchoes) {
            flat().gains(batch);
        }
        for (int i = 0; i < batch.size(); i++) {
            powers[i] = hasEchoes ? taps().power(batch.query(i)) : batch.gain(i).power();
        }
    }

    /** For an end's speed v and the scatterers' speed vs, this is sqrt(v^2 + 8 vs^2 / 9). */
    double fadingSpeed(double endSpeed) {
        return Math.hypot(endSpeed, Math.sqrt(8) / 3 * flat().scattererSpeed());
    }
}
