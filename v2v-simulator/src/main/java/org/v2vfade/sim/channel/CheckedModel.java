package org.v2vfade.sim.channel;

import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.v2vfade.api.BatchQuery;
import org.v2vfade.api.ChannelMatrix;
import org.v2vfade.api.ChannelModel;
import org.v2vfade.api.ChannelStatistics;
import org.v2vfade.api.Combining;
import org.v2vfade.api.Courses;
import org.v2vfade.api.Gain;
import org.v2vfade.api.LinkConditions;
import org.v2vfade.api.Query;

/** A model whose every answer is checked. */
record CheckedModel(String name, ChannelModel inner) implements ChannelModel {
    @Override
    public void gain(Query query, Gain result) {
        result.set(Double.NaN, Double.NaN);
        try {
            inner.gain(query, result);
        } catch (Throwable e) {
            throw ModelFailure.of(name, "threw " + e + " for the query: " + query, e);
        }
        if (!(result.power() < Double.POSITIVE_INFINITY)) {
            throw ModelFailure.of(name, "returned " + result + " for the query: " + query, null);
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
        } catch (Throwable e) {
            thrown = e;
        }
        if (thrown != null || !(sum < Double.POSITIVE_INFINITY)) {
            ChannelModel.super.gains(batch);
            throw ModelFailure.of(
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

    /** After any fault the antennas are asked one by one, so that the message can name the query. */
    @Override
    public void matrix(ChannelMatrix matrix) {
        double sum = 0;
        for (int i = 0; i < matrix.rxAntennas() * matrix.txAntennas(); i++) {
            matrix.gain(i % matrix.rxAntennas(), i / matrix.rxAntennas()).set(Double.NaN, Double.NaN);
        }
        try {
            inner.matrix(matrix);
        } catch (Throwable e) {
            ChannelModel.super.matrix(matrix);
            throw ModelFailure.of(name, "threw " + e + " for a matrix, though not for its gains one by one", e);
        }
        for (int i = 0; i < matrix.rxAntennas() * matrix.txAntennas(); i++) {
            sum += matrix.gain(i % matrix.rxAntennas(), i / matrix.rxAntennas()).power();
        }
        if (!(sum < Double.POSITIVE_INFINITY)) {
            ChannelModel.super.matrix(matrix);
        }
    }

    /** After a gain that is not finite, the host asks for each by itself, so that the message can name the query. */
    @Override
    public boolean follow(BatchQuery batch, Courses courses) {
        return ModelFailure.asking(name, "to follow a batch", () -> inner.follow(batch, courses)) && courses.isFinite();
    }

    /** This is asked for every frame and receiver, so it makes no lambda. */
    @Override
    public double maxDopplerHz(Query query) {
        try {
            return inner.maxDopplerHz(query);
        } catch (Throwable e) {
            throw ModelFailure.of(name, "threw " + e + " when asked for its greatest Doppler shift", e);
        }
    }

    @Override
    public boolean ergodic() {
        return ModelFailure.asking(name, "whether it is ergodic", inner::ergodic);
    }

    @Override
    public double scattererSpeed() {
        double speed = ModelFailure.asking(name, "its scatterers' speed", inner::scattererSpeed);
        if (!(speed >= 0 && Double.isFinite(speed))) {
            throw ModelFailure.of(name, "gave " + speed + " m/s as its scatterers' speed", null);
        }
        return speed;
    }

    @Override
    public boolean freezes(Query query) {
        return ModelFailure.asking(name, "whether it freezes", () -> inner.freezes(query));
    }

    @Override
    public Optional<ChannelStatistics> statistics(LinkConditions link) {
        return ModelFailure.asking(name, "for its closed forms", () -> inner.statistics(link))
                .map(forms -> new Forms(name, forms));
    }

    record Forms(String name, ChannelStatistics inner) implements ChannelStatistics {
        private double ask(String form, DoubleUnaryOperator answer, double at) {
            return ModelFailure.asking(name, "for its " + form, () -> answer.applyAsDouble(at));
        }

        @Override
        public double envelopeDensity(double level) {
            return ask("envelopeDensity", inner::envelopeDensity, level);
        }

        @Override
        public double envelopeDistribution(double level) {
            return ask("envelopeDistribution", inner::envelopeDistribution, level);
        }

        @Override
        public double autocorrelationRe(double lagSeconds) {
            return ask("autocorrelationRe", inner::autocorrelationRe, lagSeconds);
        }

        @Override
        public double autocorrelationIm(double lagSeconds) {
            return ask("autocorrelationIm", inner::autocorrelationIm, lagSeconds);
        }

        @Override
        public double powerAutocorrelation(double lagSeconds) {
            return ask("powerAutocorrelation", inner::powerAutocorrelation, lagSeconds);
        }

        @Override
        public double levelCrossingRate(double level) {
            return ask("levelCrossingRate", inner::levelCrossingRate, level);
        }

        @Override
        public double averageFadeDuration(double level) {
            return ask("averageFadeDuration", inner::averageFadeDuration, level);
        }

        @Override
        public Optional<ChannelStatistics> combined(int antennas, double spacingWavelengths, Combining combining) {
            return ModelFailure.asking(
                            name,
                            "for its antennas' closed forms",
                            () -> inner.combined(antennas, spacingWavelengths, combining))
                    .map(forms -> new Forms(name, forms));
        }

        @Override
        public double relativeBias(double level) {
            return ask("relativeBias", inner::relativeBias, level);
        }
    }
}
