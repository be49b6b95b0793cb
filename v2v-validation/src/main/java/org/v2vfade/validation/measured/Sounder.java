package org.v2vfade.validation.measured;

import java.util.Map;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.v2vfade.api.ChannelProvider;
import org.v2vfade.api.ChannelProviders;
import org.v2vfade.api.ChannelSettings;
import org.v2vfade.api.Gain;
import org.v2vfade.api.Query;
import org.v2vfade.sim.ofdm.DelayProfile;
import org.v2vfade.sim.ofdm.MultipathModel;
import org.v2vfade.sim.radio.Decibels;

/** Measures a simulated channel as a campaign measures a real one. Each sample is of a link of its own. */
final class Sounder {
    static final double CARRIER_HZ = 5.9e9;
    static final int SAMPLES = 50_000;

    /** So short that a difference over it is a derivative. */
    private static final long STEP_NANOS = 2_000;

    private final MultipathModel channel;
    private final Query query = new Query();
    private final Gain gain = new Gain();

    /** A tap's mean power, and the Weibull shape that fits its envelope best. */
    record TapFit(double power, double shape) {}

    Sounder(ChannelProviders providers, String model, Map<String, String> parameters, DelayProfile profile) {
        ChannelProvider provider = providers.get(model);
        channel = new MultipathModel(
                provider, ChannelSettings.of(provider, parameters, CARRIER_HZ, 1), profile, providers::get);
    }

    private Query link(int number) {
        query.receiver().setId(1 + number);
        return query;
    }

    /** The RMS spread of the first tap's Doppler spectrum, between two vehicles in a convoy. */
    double dopplerSpreadHz(double speed) {
        double power = 0;
        double change = 0;
        double turn = 0;
        for (int sample = 0; sample < SAMPLES; sample++) {
            drive(sample, speed, 0);
            double re = gain.re();
            double im = gain.im();
            power += gain.power();
            drive(sample, speed, STEP_NANOS);
            change += Math.pow(gain.re() - re, 2) + Math.pow(gain.im() - im, 2);
            turn += re * gain.im() - im * gain.re();
        }
        return Math.sqrt(change / power - Math.pow(turn / power, 2)) / (2e-9 * Math.PI * STEP_NANOS);
    }

    private void drive(int sample, double speed, long nanos) {
        query.setTimeNanos(nanos).transmitter().setTravelledMetres(1e-9 * speed * nanos);
        query.receiver().setTravelledMetres(1e-9 * speed * nanos);
        channel.gain(0, link(sample), gain);
    }

    /** The standard deviation of the power over the band, on links behind a building. */
    double powerSpreadDb() {
        query.setBlocked(true);
        SummaryStatistics levels = new SummaryStatistics();
        for (int sample = 0; sample < SAMPLES; sample++) {
            levels.addValue(Decibels.ofRatio(channel.power(link(sample))));
        }
        query.setBlocked(false);
        return levels.getStandardDeviation();
    }

    TapFit tap(int tap) {
        double[] powers = new double[SAMPLES];
        for (int sample = 0; sample < SAMPLES; sample++) {
            channel.gain(tap, link(sample), gain);
            powers[sample] = gain.power();
        }
        return new TapFit(
                StatUtils.mean(powers),
                weibullShape(DoubleStream.of(powers).map(Math::sqrt).toArray()));
    }

    /** By maximum likelihood: 1/b is the mean of ln r under the weights r^b, less its plain mean. */
    static double weibullShape(double[] envelopes) {
        double[] logs = DoubleStream.of(envelopes).map(Math::log).toArray();
        double mean = StatUtils.mean(logs);
        return new BrentSolver(1e-5)
                .solve(
                        100,
                        shape -> {
                            double weights = 0;
                            double weighted = 0;
                            for (double log : logs) {
                                double weight = Math.exp(shape * (log - mean));
                                weights += weight;
                                weighted += weight * (log - mean);
                            }
                            return weighted / weights - 1 / shape;
                        },
                        0.5,
                        20);
    }
}
