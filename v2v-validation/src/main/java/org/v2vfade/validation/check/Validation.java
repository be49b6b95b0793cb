package org.v2vfade.validation.check;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.jspecify.annotations.Nullable;
import org.v2vfade.api.ChannelStatistics;
import org.v2vfade.api.Gain;
import org.v2vfade.api.LinkConditions;
import org.v2vfade.fading.estimate.CorrelationEstimator;
import org.v2vfade.fading.estimate.EnvelopeEstimator;
import org.v2vfade.fading.theory.Performance;
import org.v2vfade.sim.channel.ChannelTraits;
import org.v2vfade.sim.channel.LinkChannel;
import org.v2vfade.sim.radio.Decibels;
import org.v2vfade.sim.scenario.Link;
import org.v2vfade.sim.scenario.Scenario;
import org.v2vfade.validation.theory.Measure;

/**
 * Simulates a link and compares it with its closed forms.
 *
 * <p>It takes many short records, each of another replication, so that parked ends are averaged too. They fall into
 * independent batches, whose spread gives each statistic's standard error. A tolerance is five of those, plus the bias
 * that the model states for its finite rings; a correct model misses one of 100 comparisons about once in 2,000 runs.
 */
final class Validation {
    static final int BATCHES = 64;
    static final double STANDARD_ERRORS = 5;
    private static final double POWER_TOLERANCE_WANTED = 0.015;
    private static final int MAX_ROUNDS = 16;
    private static final int MAX_LAG = 64;
    private static final int SAMPLES_PER_CYCLE = 8;

    /** At 12 samples in the mean fade, under 1 % of fades fall between two samples. */
    private static final int SAMPLES_PER_FADE = 12;

    private static final double MISSED_FADES = 0.01;
    static final double ROUNDING = 1e-9;

    private final Scenario scenario;
    private final Link link;
    private final Optional<ChannelStatistics> theory;
    private final double bandwidthHz;
    private final double[] levels;
    private final List<Check> checks = new ArrayList<>();
    private final List<PerformanceChecks.Setting> settings;
    private final Optional<Performance> performance;
    private long samples;
    private int realisations;

    private record Batch(
            EnvelopeEstimator envelope, @Nullable CorrelationEstimator correlation) {
        CorrelationEstimator lags() {
            return Objects.requireNonNull(correlation);
        }
    }

    /** Runs the whole comparison for a link scenario, with its performance at the SNRs of some sweep points. */
    Validation(Scenario scenario, ChannelTraits rings, List<PerformanceChecks.Setting> settings) {
        this.settings = settings;
        this.scenario = scenario;
        link = scenario.link();
        theory = LinkChannel.statistics(scenario);
        LinkConditions motion = LinkChannel.conditions(scenario);
        bandwidthHz = rings.fadingHz(link.txSpeed()) + rings.fadingHz(link.rxSpeed()) + Math.abs(motion.losDopplerHz());
        levels = theory.map(Validation::quantiles)
                .orElseGet(() -> DoubleStream.of(-20, -15, -10, -6, -3, 0, 2, 4)
                        .map(db -> Math.pow(10, db / 20))
                        .toArray());
        compareEnvelopeAndCorrelations();
        if (bandwidthHz > 0 && levels.length > 0) {
            compareCrossings();
        }
        PerformanceChecks combined = new PerformanceChecks(scenario, bandwidthHz == 0);
        checks.addAll(combined.at(settings));
        performance = combined.theory();
        samples += combined.samples();
        checks.sort(Comparator.comparing(Check::statistic));
    }

    List<Check> checks() {
        return checks;
    }

    Optional<ChannelStatistics> theory() {
        return theory;
    }

    /** A measure's closed form against the mean SNR in dB, if there is one, and one threshold for all. */
    Optional<DoubleUnaryOperator> theory(Measure measure) {
        return performance
                .filter(unused -> measure != Measure.OUTAGE
                        || settings.stream()
                                        .map(PerformanceChecks.Setting::outageSnr)
                                        .distinct()
                                        .count()
                                == 1)
                .map(link -> db ->
                        measure.of(link, Decibels.toRatio(db), settings.get(0).outageSnr()));
    }

    String effort() {
        return String.format(Locale.ROOT, "%,d samples of %,d realisations", samples, realisations);
    }

    /** Levels that the envelope really visits, whatever K is. A constant envelope has none. */
    private static double[] quantiles(ChannelStatistics theory) {
        return DoubleStream.of(0.01, 0.03, 0.1, 0.2, 0.35, 0.5, 0.7, 0.9, 0.98)
                .map(share -> {
                    double low = 0;
                    double high = 16;
                    for (int i = 0; i < 32; i++) {
                        double middle = (low + high) / 2;
                        boolean below = theory.envelopeDistribution(middle) < share;
                        low = below ? middle : low;
                        high = below ? high : middle;
                    }
                    return high;
                })
                .filter(level -> theory.envelopeDistribution(level) < 0.999)
                .distinct()
                .toArray();
    }

    private void compareEnvelopeAndCorrelations() {
        boolean parked = bandwidthHz == 0;
        int maxLag = parked ? 0 : MAX_LAG;
        long step = nanos(parked ? 1 : 1 / (SAMPLES_PER_CYCLE * bandwidthHz));
        List<Batch> batches =
                batches(() -> new Batch(new EnvelopeEstimator(levels, step / 1e9), new CorrelationEstimator(maxLag)));
        ToDoubleFunction<Batch> power = batch -> batch.envelope().meanPower();
        int rounds = 0;
        do {
            simulate(batches, parked ? 1024 : 128, parked ? 1 : 3 * MAX_LAG, step);
        } while (++rounds < MAX_ROUNDS && noise(spread(batches, power)) > POWER_TOLERANCE_WANTED);

        add(Check.Statistic.MEAN_POWER, Double.NaN, spread(batches, power), form(unused -> 1), 0);
        for (int i = 0; i < levels.length; i++) {
            int index = i;
            double share = form(t -> t.envelopeDistribution(levels[index]));
            add(
                    Check.Statistic.DISTRIBUTION,
                    decibels(i),
                    spread(batches, batch -> batch.envelope().distribution(index)),
                    share,
                    bias(i) * Math.min(share, 1 - share));
        }
        for (int lag : IntStream.rangeClosed(0, maxLag)
                .filter(lag -> lag <= 16 ? lag % 2 == 0 : lag % 6 == 4)
                .toArray()) {
            double seconds = lag * (step / 1e9);
            add(
                    Check.Statistic.AUTOCORRELATION_RE,
                    seconds,
                    spread(batches, batch -> batch.lags().autocorrelationRe(lag)),
                    form(t -> t.autocorrelationRe(seconds)),
                    0);
            add(
                    Check.Statistic.AUTOCORRELATION_IM,
                    seconds,
                    spread(batches, batch -> batch.lags().autocorrelationIm(lag)),
                    form(t -> t.autocorrelationIm(seconds)),
                    0);
            add(
                    Check.Statistic.POWER_AUTOCORRELATION,
                    seconds,
                    spread(batches, batch -> batch.lags().powerAutocorrelation(lag)),
                    form(t -> t.powerAutocorrelation(seconds)),
                    0);
        }
    }

    private void compareCrossings() {
        double[] shares = DoubleStream.of(levels)
                .map(level -> form(t -> t.envelopeDistribution(level)))
                .toArray();
        double[] rates = DoubleStream.of(levels)
                .map(level -> form(t -> t.levelCrossingRate(level)))
                .toArray();
        long step = nanos(IntStream.range(0, levels.length)
                .mapToDouble(i -> Math.min(shares[i], 1 - shares[i]) / rates[i] / SAMPLES_PER_FADE)
                .filter(Double::isFinite)
                .min()
                .orElse(1 / (100 * bandwidthHz)));
        List<Batch> batches = batches(() -> new Batch(new EnvelopeEstimator(levels, step / 1e9), null));
        simulate(batches, 256, 320, step);
        for (int i = 0; i < levels.length; i++) {
            int index = i;
            SummaryStatistics rate = spread(batches, batch -> batch.envelope().levelCrossingRate(index));
            add(Check.Statistic.CROSSING_RATE, decibels(i), rate, rates[i], (bias(i) + MISSED_FADES) * rates[i]);
            // A mean of ratios would be biased, so this is the ratio of the means, with the delta method's error.
            double duration = spread(batches, batch -> batch.envelope().distribution(index))
                            .getMean()
                    / rate.getMean();
            SummaryStatistics linearised = spread(
                    batches,
                    batch -> duration
                            + (batch.envelope().distribution(index)
                                            - duration * batch.envelope().levelCrossingRate(index))
                                    / rate.getMean());
            double expected = shares[i] / rates[i];
            add(
                    Check.Statistic.FADE_DURATION,
                    decibels(i),
                    linearised,
                    expected,
                    (2 * bias(i) + MISSED_FADES) * expected);
        }
    }

    private void simulate(List<Batch> batches, int records, int length, long stepNanos) {
        int first = realisations;
        IntStream.range(0, BATCHES).parallel().forEach(index -> {
            EnvelopeEstimator envelope = batches.get(index).envelope();
            CorrelationEstimator correlation = batches.get(index).correlation();
            for (int record = 0; record < records; record++) {
                LinkChannel channel = new LinkChannel(scenario, first + index * records + record);
                for (int i = 0; i < length; i++) {
                    Gain gain = channel.gain(i * stepNanos);
                    envelope.add(gain.re(), gain.im());
                    if (correlation != null) {
                        correlation.add(gain.re(), gain.im());
                    }
                }
                envelope.endRecord();
                if (correlation != null) {
                    correlation.endRecord();
                }
            }
        });
        realisations += BATCHES * records;
        samples += (long) BATCHES * records * length;
    }

    private void add(Check.Statistic statistic, double at, SummaryStatistics simulated, double expected, double bias) {
        checks.add(new Check(statistic, at, simulated.getMean(), expected, noise(simulated) + bias + ROUNDING));
    }

    private double form(ToDoubleFunction<ChannelStatistics> form) {
        return theory.map(form::applyAsDouble).orElse(Double.NaN);
    }

    private double bias(int level) {
        return form(t -> t.relativeBias(levels[level]));
    }

    private double decibels(int level) {
        return 20 * Math.log10(levels[level]);
    }

    private static long nanos(double seconds) {
        return Math.max(1, Math.round(Math.min(seconds, 1e7) * 1e9));
    }

    private static List<Batch> batches(Supplier<Batch> batch) {
        return Stream.generate(batch).limit(BATCHES).toList();
    }

    private static SummaryStatistics spread(List<Batch> batches, ToDoubleFunction<Batch> statistic) {
        SummaryStatistics values = new SummaryStatistics();
        batches.forEach(batch -> values.addValue(statistic.applyAsDouble(batch)));
        return values;
    }

    static double noise(SummaryStatistics values) {
        return STANDARD_ERRORS * values.getStandardDeviation() / Math.sqrt(BATCHES);
    }
}
