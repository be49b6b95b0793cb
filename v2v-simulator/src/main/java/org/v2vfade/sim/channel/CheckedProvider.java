package org.v2vfade.sim.channel;

import java.util.Objects;
import java.util.function.Supplier;
import org.v2vfade.api.BatchQuery;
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

        /** After any fault the links are asked one by one, so that the message can name the query. */
        @Override
        public void gains(BatchQuery batch) {
            spoil(batch);
            double sum = 0;
            Throwable thrown = null;
            try {
                inner.gains(batch);
                sum = totalPower(batch);
            } catch (RuntimeException | LinkageError | AssertionError | StackOverflowError e) {
                thrown = e;
            }
            if (thrown != null || !(sum < Double.POSITIVE_INFINITY)) {
                ChannelModel.super.gains(batch);
                throw new ModelFailure(
                        name,
                        (thrown == null ? "returned a gain that is not finite" : "threw " + thrown) + " for a batch at "
                                + batch.timeNanos() + " ns, though not for its links one by one",
                        thrown);
            }
        }

        private static void spoil(BatchQuery batch) {
            for (int i = 0; i < batch.size(); i++) {
                batch.gain(i).set(Double.NaN, Double.NaN);
            }
        }

        private static double totalPower(BatchQuery batch) {
            double sum = 0;
            for (int i = 0; i < batch.size(); i++) {
                sum += batch.gain(i).power();
            }
            return sum;
        }

        @Override
        public double maxDopplerHz(Query query) {
            return asked("for its greatest Doppler shift", () -> inner.maxDopplerHz(query));
        }

        @Override
        public boolean ergodic() {
            return inner.ergodic();
        }

        @Override
        public double scattererSpeed() {
            double speed = asked("its scatterers' speed", inner::scattererSpeed);
            if (!(speed >= 0 && Double.isFinite(speed))) {
                throw new ModelFailure(name, "gave " + speed + " m/s as its scatterers' speed", null);
            }
            return speed;
        }

        @Override
        public boolean freezes(Query query) {
            return asked("whether it freezes", () -> inner.freezes(query));
        }

        private <T> T asked(String what, Supplier<T> answer) {
            try {
                return answer.get();
            } catch (RuntimeException | LinkageError | AssertionError e) {
                throw new ModelFailure(name, "threw " + e + " when asked " + what, e);
            }
        }
    }
}
