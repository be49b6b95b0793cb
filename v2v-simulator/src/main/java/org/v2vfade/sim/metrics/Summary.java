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
    private final RareLosses rare;
    private final Ratio losses;
    private final Ratio load;
    private final Ratio etsiLoad;
    private final Ratio gapMicros;
    private final Ratio burstLength;
    private final Distribution gaps;
    private final Distribution bursts;
    private final long[] fates = new long[FATES];
    private final Map<Integer, Double> gapNanos = new HashMap<>();
    private final List<Ratio> bins;
    private Excerpt excerpt = Excerpt.NONE;
    private int replications;
    private @Nullable Double theory;

    public Summary(Scenario scenario) {
        this.scenario = scenario;
        boolean intervals = Batches.blindSpot(scenario).isEmpty();
        rare = new RareLosses(scenario);
        losses = new Ratio(intervals);
        load = new Ratio(intervals);
        etsiLoad = new Ratio(intervals);
        gapMicros = new Ratio(intervals);
        burstLength = new Ratio(intervals);
        gaps = new Distribution(intervals, contended() ? 0 : Tally.gapBin(1));
        bursts = new Distribution(intervals, 0);
        bins = Stream.generate(() -> new Ratio(intervals))
                .limit(Tally.bins(scenario))
                .toList();
    }

    public void add(Outcome outcome) {
        if (replications++ == 0) {
            excerpt = outcome.excerpt();
        }
        for (Tally tally : outcome.tallies()) {
            long[] counts = tally.counts;
            long attempts = tally.sum(Tally.FATES, FATES);
            losses.add((double) (attempts - counts[Tally.FATES + Fate.RECEIVED.index]), (double) attempts);
            Arrays.setAll(fates, i -> fates[i] + counts[Tally.FATES + i]);
            double observed = tally.time(Tally.OBSERVED_NANOS);
            load.add(
                    tally.time(Tally.BUSY_NANOS) + 1e3 * counts[Tally.BUSY_MICROS],
                    observed + 1e3 * counts[Tally.OBSERVED_MICROS]);
            etsiLoad.add(tally.time(Tally.ETSI_BUSY_NANOS), observed);
            burstLength.add((double) counts[Tally.BURST_LOSSES], (double) tally.sum(Tally.BURSTS, Tally.BURST_BINS));
            bursts.add(tally, Tally.BURSTS, Tally.BURST_BINS);
            gaps.add(tally, Tally.GAPS, Tally.GAP_BINS);
            double nanos = 0;
            for (int i = 0; i < Tally.GAP_BINS; i++) {
                if (counts[Tally.GAPS + i] > 0) {
                    gapNanos.merge(i, tally.gapNanos(i), Double::sum);
                    nanos += tally.gapNanos(i);
                }
            }
            gapMicros.add(Math.floor(nanos / 1000 + 0.5), (double) tally.sum(Tally.GAPS, Tally.GAP_BINS));
            for (int i = 0; i < bins.size(); i++) {
                bins.get(i).add((double) counts[Tally.DISTANCES + 2 * i + 1], (double) counts[Tally.DISTANCES + 2 * i]);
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
                : per.hasInterval()
                        ? Math.max(per.high() - per.value(), per.value() - per.low()) / per.value() / wanted
                        : Double.POSITIVE_INFINITY;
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
        return losses.proportion().orMore(unseen());
    }

    private double unseen() {
        return rare.share(replications);
    }

    private boolean contended() {
        return scenario.setting() instanceof Network network && network.contention() != null;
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
        return load.proportion((double) scenario.airtimeNanos()).orLess(unseen());
    }

    /** The share of time with others' signals above -85 dBm. Only EDCA has one. */
    public Estimate etsiBusyRatio() {
        return etsiLoad.proportion((double) scenario.airtimeNanos()).orLess(unseen());
    }

    /** Where losses come in lumps, all that the error rate's interval allows may come in a row; so too for bursts. */
    public Estimate meanGapSeconds() {
        Estimate gap = gapMicros.mean(scenario.traffic().intervalNanos() / 1e3).over(1e6);
        return unseen() > 0
                ? gap.upTo((1 - errorRate().value()) / (1 - errorRate().high()))
                : gap;
    }

    /** The inter-reception time that only a share of them exceed. */
    public Estimate gapSeconds(double shareLonger) {
        Estimate gap = gaps.upperQuantile(shareLonger, unseen(), this::seconds);
        return new Estimate(gap.value(), gap.low() - binSeconds(gap.low()), gap.high() + binSeconds(gap.high()));
    }

    /** How far a gap may be from its bin's mean. With no contention, a short gap is a whole number of intervals. */
    private double binSeconds(double gapSeconds) {
        boolean exact = !contended()
                && gapSeconds / Tally.GAP_BINS_PER_OCTAVE < scenario.traffic().intervalNanos() / 1e9;
        return exact ? 0 : gapSeconds / Tally.GAP_BINS_PER_OCTAVE;
    }

    public List<Distribution.Bin> gaps() {
        return gaps.bins(unseen());
    }

    /** The mean of the inter-reception times in a bin, which is about 3 % wide. */
    public double seconds(Distribution.Bin gap) {
        return gapNanos.getOrDefault(gap.index(), Double.NaN) / gap.count() / 1e9;
    }

    public Estimate meanBurst() {
        Estimate burst = burstLength.mean(1);
        return unseen() > 0 ? burst.upTo(errorRate().high() / errorRate().value()) : burst;
    }

    public List<Distribution.Bin> bursts() {
        return bursts.bins(unseen());
    }

    /** The shortest burst that a bin stands for; the next bin's is one more than its longest. */
    public static long burstLength(int bin) {
        return Tally.burstLength(bin);
    }

    /** Receptions over attempts in each distance bin. */
    public List<Ratio> bins() {
        return bins;
    }

    public Estimate reception(int bin) {
        return bins.get(bin).proportion().orLess(unseen());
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
            Estimate prr = reception(i);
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
