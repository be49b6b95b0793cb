package org.v2vfade.sim.channel;

import java.util.Objects;
import org.v2vfade.api.ChannelModel;
import org.v2vfade.api.ChannelProvider;
import org.v2vfade.api.ChannelSettings;
import org.v2vfade.api.Gain;
import org.v2vfade.api.Query;

/** A provider whose every answer is checked, since it may be anyone's. */
record CheckedProvider(ChannelProvider inner) implements ChannelProvider {
    @Override
    public String name() {
        return inner.name();
    }

    @Override
    public String description() {
        return inner.description();
    }

    @Override
    public int apiVersion() {
        return inner.apiVersion();
    }

    @Override
    public boolean timeCorrelated() {
        return inner.timeCorrelated();
    }

    @Override
    public Model create(ChannelSettings settings) {
        try {
            return new Model(name(), Objects.requireNonNull(inner.create(settings), "create returned null"));
        } catch (RuntimeException | LinkageError | AssertionError e) {
            throw new ModelFailure(name(), "could not be made: " + e, e);
        }
    }

    record Model(String name, ChannelModel inner) implements ChannelModel {
        @Override
        public void gain(Query query, Gain result) {
            result.set(Double.NaN, Double.NaN);
            try {
                inner.gain(query, result);
            } catch (RuntimeException | LinkageError | AssertionError | StackOverflowError e) {
                throw new ModelFailure(name, "threw " + e + " for the query: " + query, e);
            }
            if (!(result.power() < Double.POSITIVE_INFINITY)) {
                throw new ModelFailure(name, "returned " + result + " for the query: " + query, null);
            }
        }

        @Override
        public double maxDopplerHz(Query query) {
            try {
                return inner.maxDopplerHz(query);
            } catch (RuntimeException | LinkageError | AssertionError e) {
                throw new ModelFailure(name, "threw " + e + " when asked for its greatest Doppler shift", e);
            }
        }

        @Override
        public boolean ergodic() {
            return inner.ergodic();
        }
    }
}
