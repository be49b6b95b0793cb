package org.v2vfade.sim.channel;

import java.util.Objects;
import org.v2vfade.api.ChannelModel;
import org.v2vfade.api.ChannelSettings;
import org.v2vfade.api.Gain;
import org.v2vfade.api.Query;
import org.v2vfade.sim.random.Draws;
import org.v2vfade.sim.scenario.Channel;

/** One replication's channel model. Every answer is checked, since the provider may be anyone's. */
public final class Fading {
    private final String name;
    private final ChannelModel model;
    private final Query query = new Query();
    private final Gain gain = new Gain();

    public Fading(Channel channel, long replicationSeed) {
        name = channel.provider().name();
        model = model(channel, replicationSeed);
    }

    /** Makes a replication's model. */
    public static ChannelModel model(Channel channel, long replicationSeed) {
        try {
            ChannelSettings settings = channel.settings().withSeed(Draws.key(replicationSeed, Draws.CHANNEL));
            return Objects.requireNonNull(channel.provider().create(settings), "create returned null");
        } catch (RuntimeException | LinkageError | AssertionError e) {
            throw new ModelFailure(channel.provider().name(), "could not be made: " + e, e);
        }
    }

    /** The query to fill before each {@link #gain()}. */
    public Query query() {
        return query;
    }

    /** The gain for the present query. The next call overwrites it. */
    public Gain gain() {
        gain.set(Double.NaN, Double.NaN);
        try {
            model.gain(query, gain);
        } catch (RuntimeException | LinkageError | AssertionError | StackOverflowError e) {
            throw new ModelFailure(name, "threw " + e + " for the query: " + query, e);
        }
        if (!(gain.power() < Double.POSITIVE_INFINITY)) {
            throw new ModelFailure(name, "returned " + gain + " for the query: " + query, null);
        }
        return gain;
    }
}
