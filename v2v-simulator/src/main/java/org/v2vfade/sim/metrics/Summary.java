package org.v2vfade.sim.metrics;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.v2vfade.sim.scenario.Network;
import org.v2vfade.sim.scenario.Sampling;
import org.v2vfade.sim.scenario.Scenario;

/** The result of one sweep point, in memory that does not grow with its replications. Add them in order. */
public final class Summary {
    private static final double RELIABLE = 0.9;
    private static final int FATES = Fate.values().length;

    private final Scenario scenario;
    private final Ratio losses = new Ratio();
    private final Ratio load = new Ratio();
    private final Ratio gapMicros = new Ratio();
    private final Ratio burstLength = new Ratio();
    private final Distribution gaps = new Distribution();
    private final Distribution bursts = new Distribution();
    private final long[] fates = new long[FATES];
    private final Map<Integer, Double> gapNanos = new HashMap<>();
    private final List<Ratio> bins;
    private Excerpt excerpt = Excerpt.NONE;
    private int replications;
    private @Nullable Double theory;

    public Summary(Scenario scenario) {
        this.scenario = scenario;
        bins = Stream.generate(Ratio::new).limit(Tally.bins(scenario)).toList();
    }

    public void add(Outcome outcome) {
        if (replications++ == 0) {
            excerpt = outcome.excerpt();
        }
        for (Tally tally : outcome.tallies()) {
            long[] counts = tally.counts;
            long attempts = tally.sum(Tally.FATES, FATES);
            losses.add(attempts - counts[Tally.FATES + Fate.RECEIVED.index], attempts);
            Arrays.setAll(fates, i -> fates[i] + counts[Tally.FATES + i]);
            load.add(counts[Tally.BUSY_MICROS], counts[Tally.OBSERVED_MICROS]);
            burstLength.add(counts[Tally.BURST_LOSSES], tally.sum(Tally.BURSTS, Tally.BURST_BINS));
            bursts.add(tally, Tally.BURSTS, Tally.BURST_BINS);
            gaps.add(tally, Tally.GAPS, Tally.GAP_BINS);
            double nanos = 0;
            for (int i = 0; i < Tally.GAP_BINS; i++) {
                if (counts[Tally.GAPS + i] > 0) {
                    gapNanos.merge(i, (double) counts[Tally.GAP_NANOS + i], Double::sum);
                    nanos += (double) counts[Tally.GAP_NANOS + i];
                }
            }
            gapMicros.add(Math.round(nanos / 1000), tally.sum(Tally.GAPS, Tally.GAP_BINS));
            for (int i = 0; i < bins.size(); i++) {
                bins.get(i).add(counts[Tally.DISTANCES + 2 * i + 1], counts[Tally.DISTANCES + 2 * i]);
            }
        }
    }

    public int replications() {
        return replications;
    }

    /** How far the error rate's interval reaches, over the precision that was asked for. At most 1 when that is met. */
    public double imprecision() {
        Estimate per = errorRate();
        double wanted = scenario.sampling().precision();
        return Double.isInfinite(wanted) || attempts() == 0
                ? 0
                : Math.max(per.high() - per.value(), per.value() - per.low()) / per.value() / wanted;
    }

    /** How many replications there should be in all, by what is known so far. An interval shrinks as their root. */
    public int replicationsWanted() {
        Sampling sampling = scenario.sampling();
        if (replications == 0 || imprecision() <= 1) {
            return Math.max(replications, sampling.replications());
        }
        double growth = Math.max(1.25, Math.min(4, 1.1 * imprecision() * imprecision()));
        return (int) Math.min(sampling.maxReplications(), Math.ceil(replications * growth));
    }

    public long attempts() {
        return losses.denominator();
    }

    public long count(Fate fate) {
        return fates[fate.index];
    }

    public Estimate errorRate() {
        return losses.proportion();
    }

    /** The error rate in closed form, or NaN. */
    public double theoryErrorRate() {
        if (theory == null) {
            theory = AverageErrorRate.of(scenario);
        }
        return theory;
    }

    /** The share of time for which a station finds the medium busy. Only EDCA has one. */
    public Estimate busyRatio() {
        return load.proportion();
    }

    public Estimate meanGapSeconds() {
        return gapMicros.mean().over(1e6);
    }

    /** The inter-reception time that only a share of them exceed. */
    public Estimate gapSeconds(double shareLonger) {
        return gaps.upperQuantile(shareLonger, this::seconds);
    }

    public List<Distribution.Bin> gaps() {
        return gaps.bins();
    }

    /** The mean of the inter-reception times in a bin, which is about 3 % wide. */
    public double seconds(Distribution.Bin gap) {
        return gapNanos.getOrDefault(gap.index(), Double.NaN) / gap.count() / 1e9;
    }

    public Estimate meanBurst() {
        return burstLength.mean();
    }

    public List<Distribution.Bin> bursts() {
        return bursts.bins();
    }

    /** The shortest burst that a bin stands for; the next bin's is one more than its longest. */
    public static long burstLength(int bin) {
        return Tally.burstLength(bin);
    }

    /** Receptions over attempts in each distance bin. */
    public List<Ratio> bins() {
        return bins;
    }

    /** The last bin ends at the range. */
    public double binEndMetres(int bin) {
        return Math.min(((Network) scenario.setting()).rangeMetres(), (bin + 1) * Tally.BIN_METRES);
    }

    public double binCentreMetres(int bin) {
        return (bin * Tally.BIN_METRES + binEndMetres(bin)) / 2;
    }

    /** Where the reception ratio first falls to 90 %, and where its interval's two ends do. NaN if not within range. */
    public Estimate reliableRangeMetres() {
        return new Estimate(crossing(Estimate::value), crossing(Estimate::low), crossing(Estimate::high));
    }

    private double crossing(ToDoubleFunction<Estimate> edge) {
        double lastMetres = Double.NaN;
        double lastRatio = 1;
        for (int i = 0; i < bins.size(); i++) {
            Estimate prr = bins.get(i).proportion();
            // A bin with no loss has only the cautious bound, which says nothing about where losses begin.
            double ratio = prr.value() == 1 ? 1 : edge.applyAsDouble(prr);
            if (ratio < RELIABLE) {
                // With no nearer bin, the crossing is at zero or somewhere that no vehicle has shown.
                double unseen = i == 0 ? 0 : Double.NaN;
                return Double.isNaN(lastMetres)
                        ? unseen
                        : lastMetres + (binCentreMetres(i) - lastMetres) * (lastRatio - RELIABLE) / (lastRatio - ratio);
            }
            if (!Double.isNaN(ratio)) {
                lastMetres = binCentreMetres(i);
                lastRatio = ratio;
            }
        }
        return Double.NaN;
    }

    /** From replication 0, if it was asked for one. */
    public Excerpt excerpt() {
        return excerpt;
    }
}
