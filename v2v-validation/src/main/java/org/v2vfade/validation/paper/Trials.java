package org.v2vfade.validation.paper;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Consumer;
import org.v2vfade.api.ChannelModel;
import org.v2vfade.api.ChannelProviders;
import org.v2vfade.api.ChannelStatistics;
import org.v2vfade.api.Gain;
import org.v2vfade.api.LinkConditions;
import org.v2vfade.api.Query;
import org.v2vfade.api.internal.Light;
import org.v2vfade.fading.estimate.CorrelationEstimator;
import org.v2vfade.fading.estimate.EnvelopeEstimator;
import org.v2vfade.fading.theory.CascadedTheory;

/** Records of one model in the paper's manner: 10 s each, through the SPI, one link for each trial. */
record Trials(ChannelModel model, LinkConditions motion) {
    static final double DOPPLER_HZ = 100;
    static final double SECONDS = 10;

    /** The paper's step. Crossings need it; correlations lose nothing at a longer one, as the gain is band-limited. */
    static final double FINE_STEP = 1e-5;

    /** f1 = f2 = 100 Hz and phi1 = phi12 = 90 degrees. */
    static final LinkConditions PAPER = LinkConditions.of(DOPPLER_HZ, DOPPLER_HZ, -DOPPLER_HZ);

    private static final ChannelProviders PROVIDERS = ChannelProviders.load(Trials.class.getClassLoader());

    /** A wavelength of one metre, so that metres are wavelengths. */
    private static final double CARRIER_HZ = Light.METRES_PER_SECOND;

    /** The paper's scatterers stand still. */
    static Trials of(String model, Map<String, String> parameters, LinkConditions motion) {
        Map<String, String> still = new HashMap<>(parameters);
        still.put("scatterer-speed", "0 m/s");
        return new Trials(PROVIDERS.create(model, still, CARRIER_HZ, 1), motion);
    }

    static Trials of(String model) {
        return of(model, Map.of(), PAPER);
    }

    static Trials of(String model, int k) {
        return of(model, Map.of("k", Integer.toString(k)), PAPER);
    }

    static Trials withSinusoids(String model, int count) {
        return of(model, Map.of("sinusoids", Integer.toString(count)), PAPER);
    }

    ChannelStatistics theory() {
        return model.statistics(motion).orElseThrow();
    }

    CascadedTheory cascadedTheory() {
        return (CascadedTheory) theory();
    }

    /** One trial at the paper's step. */
    EnvelopeEstimator envelope(double[] levels) {
        EnvelopeEstimator estimator = new EnvelopeEstimator(levels, FINE_STEP);
        record(0, FINE_STEP, gain -> estimator.add(gain.re(), gain.im()));
        return estimator;
    }

    /** The mean over the trials from one number up to another. */
    CorrelationEstimator correlation(int from, int to, double step, int maxLag) {
        CorrelationEstimator estimator = new CorrelationEstimator(maxLag);
        for (int trial = from; trial < to; trial++) {
            record(trial, step, gain -> estimator.add(gain.re(), gain.im()));
            estimator.endRecord();
        }
        return estimator;
    }

    void record(int trial, double step, Consumer<Gain> sink) {
        Query query = new Query();
        Gain gain = new Gain();
        query.receiver().setId(1 + trial);
        long samples = Math.round(SECONDS / step);
        for (long i = 0; i < samples; i++) {
            double t = i * step;
            query.setPathMetres(-motion.losDopplerHz() * t)
                    .transmitter()
                    .setTravelledMetres(motion.firstDopplerHz() * t);
            query.receiver().setTravelledMetres(motion.secondDopplerHz() * t);
            model.gain(query, gain);
            sink.accept(gain);
        }
    }
}
