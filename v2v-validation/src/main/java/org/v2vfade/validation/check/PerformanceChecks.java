package org.v2vfade.validation.check;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.LongFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.v2vfade.api.ChannelMatrix;
import org.v2vfade.api.ChannelStatistics;
import org.v2vfade.fading.theory.Performance;
import org.v2vfade.report.plot.SweepAxis;
import org.v2vfade.sim.channel.LinkChannel;
import org.v2vfade.sim.radio.Decibels;
import org.v2vfade.sim.scenario.Scenario;
import org.v2vfade.validation.theory.Measure;

/**
 * Holds the simulated power after combining against the columns of {@code performance.csv}, by the rules of
 * {@link Validation}.
 */
final class PerformanceChecks {
    private static final int MOST_SETTINGS = 40;
    private static final int BINS_IN_AN_E_FOLD = 32;
    private static final int BINS = 80 * BINS_IN_AN_E_FOLD;
    private static final int RECORDS = 128;
    private static final int SAMPLES = 32;

    /** Far enough apart to be independent at a walking pace. */
    private static final long STEP_NANOS = 371_000_000;

    /** A sweep point's linear SNRs. */
    record Setting(double meanSnr, double outageSnr) {}

    private final Optional<ChannelStatistics> theory;

    /** By batch. */
    private final List<double[]> powers;

    /** The mean power in each narrow bin, so that a smooth measure is worked out once for all its samples. */
    private final double[] binPowers = new double[BINS];

    private final List<int[]> binCounts = new ArrayList<>();

    /** A link that never changes needs a realisation for each sample. */
    PerformanceChecks(Scenario scenario, boolean frozen) {
        theory = LinkChannel.combined(scenario);
        int records = frozen ? 8 * RECORDS : RECORDS;
        powers = IntStream.range(0, Validation.BATCHES)
                .parallel()
                .mapToObj(batch -> simulate(scenario, batch * records, records, frozen ? 1 : SAMPLES))
                .toList();
        int[] all = new int[BINS];
        for (double[] batch : powers) {
            int[] counts = new int[BINS];
            for (double power : batch) {
                int bin = (int) Math.max(0, Math.min(BINS - 1, (Math.log(power) + 64) * BINS_IN_AN_E_FOLD));
                counts[bin]++;
                binPowers[bin] += (power - binPowers[bin]) / ++all[bin];
            }
            binCounts.add(counts);
        }
    }

    private static double[] simulate(Scenario scenario, int first, int records, int samples) {
        double[] powers = new double[records * samples];
        for (int record = 0; record < records; record++) {
            LongFunction<ChannelMatrix> channel = new LinkChannel(scenario, first + record).matrix(0);
            for (int sample = 0, at = record * samples; sample < samples; sample++, at++) {
                ChannelMatrix matrix = channel.apply(sample * STEP_NANOS);
                for (int antenna = 0; antenna < matrix.rxAntennas(); antenna++) {
                    powers[at] = scenario.radio()
                            .antennas()
                            .combining()
                            .add(powers[at], matrix.gain(antenna, 0).power());
                }
            }
        }
        return powers;
    }

    long samples() {
        return (long) powers.size() * powers.get(0).length;
    }

    Optional<Performance> theory() {
        return theory.map(Performance::new);
    }

    List<Check> at(List<Setting> settings) {
        List<Performance> forms = theory.stream()
                .flatMap(exact -> Stream.of(exact, new Biased(exact, 1), new Biased(exact, -1)))
                .map(Performance::new)
                .toList();
        List<Setting> some = SweepAxis.spread(
                settings.stream()
                        .distinct()
                        .sorted(Comparator.comparingDouble(Setting::meanSnr))
                        .toList(),
                MOST_SETTINGS);
        return Stream.of(Measure.values())
                .flatMap(measure -> some.stream()
                        .limit(measure == Measure.AMOUNT_OF_FADING ? 1 : MOST_SETTINGS)
                        .map(setting -> check(measure, setting, forms)))
                .toList();
    }

    private Check check(Measure measure, Setting setting, List<Performance> forms) {
        SummaryStatistics simulated = new SummaryStatistics();
        simulate(measure, setting).forEach(simulated::addValue);
        double[] values = forms.stream()
                .mapToDouble(form -> measure.of(form, setting.meanSnr(), setting.outageSnr()))
                .toArray();
        double expected = values.length == 0 ? Double.NaN : values[0];
        double bias =
                theory.filter(exact -> Double.isInfinite(exact.relativeBias(1))).isPresent()
                        ? Double.POSITIVE_INFINITY
                        : DoubleStream.of(values)
                                .map(value -> Math.abs(value - expected))
                                .max()
                                .orElse(0);
        // Batches that have met no deep fade show no spread.
        double unseen = measure.isRate()
                ? Validation.STANDARD_ERRORS * (Math.sqrt(expected / (double) samples()) + 1.0 / (double) samples())
                : 0;
        return new Check(
                Check.Statistic.of(measure),
                measure == Measure.AMOUNT_OF_FADING ? Double.NaN : Decibels.ofRatio(setting.meanSnr()),
                simulated.getMean(),
                expected,
                Math.max(Validation.noise(simulated), unseen) + bias + 1e-4 * expected + Validation.ROUNDING);
    }

    /** A value for each batch. */
    private DoubleStream simulate(Measure measure, Setting setting) {
        if (measure == Measure.OUTAGE) {
            return powers.stream()
                    .mapToDouble(batch -> DoubleStream.of(batch)
                                    .filter(power -> setting.meanSnr() * power < setting.outageSnr())
                                    .count()
                            / (double) batch.length);
        }
        if (measure == Measure.AMOUNT_OF_FADING) {
            double mean =
                    powers.stream().flatMapToDouble(DoubleStream::of).average().orElseThrow();
            return powers.stream()
                    .mapToDouble(batch -> DoubleStream.of(batch)
                            .map(power -> Math.pow(power / mean - 1, 2))
                            .average()
                            .orElseThrow());
        }
        double[] ofBins = DoubleStream.of(binPowers)
                .map(power -> measure.atSnr(setting.meanSnr() * power))
                .toArray();
        return binCounts.stream()
                .mapToDouble(counts -> IntStream.range(0, BINS)
                                .mapToDouble(bin -> counts[bin] * ofBins[bin])
                                .sum()
                        / powers.get(0).length);
    }

    /**
     * A distribution that is off by all the bias that its model states, upwards under its median and with a given sign
     * above.
     */
    private record Biased(ChannelStatistics exact, int above) implements ChannelStatistics {
        @Override
        public double envelopeDensity(double level) {
            return Double.NaN;
        }

        @Override
        public double envelopeDistribution(double level) {
            double share = exact.envelopeDistribution(level);
            double bias = share > 0 && share < 1 ? exact.relativeBias(level) : 0;
            return Double.isInfinite(bias) ? share : share + bias * (share < 0.5 ? share : above * (1 - share));
        }
    }
}
