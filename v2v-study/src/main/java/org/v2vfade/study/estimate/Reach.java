package org.v2vfade.study.estimate;

import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.v2vfade.sim.metrics.DistanceCounts;
import org.v2vfade.sim.metrics.Tally;
import org.v2vfade.sim.scenario.Scenario;

/** Reception against distance. A link has none. */
public final class Reach {
    private static final double RELIABLE = 0.9;

    /** The attempts over some distances. The last bin ends at the range. */
    public record Bin(double fromMetres, double toMetres, long attempts, long received, Interval ratio) {
        public double centreMetres() {
            return (fromMetres + toMetres) / 2;
        }
    }

    private final Losses losses;
    private final double rangeMetres;
    private final List<Ratio> ratios;

    Reach(Scenario scenario, Losses losses) {
        this.losses = losses;
        rangeMetres = scenario.topology().rangeMetres();
        ratios = Stream.generate(() -> new Ratio(losses.dependence.fewestForShares()))
                .limit(DistanceCounts.bins(scenario))
                .toList();
    }

    void add(Tally tally) {
        for (int i = 0; i < ratios.size(); i++) {
            ratios.get(i).add((double) tally.distances().received(i), (double)
                    tally.distances().attempts(i));
        }
    }

    public List<Bin> bins() {
        return IntStream.range(0, ratios.size()).mapToObj(this::bin).toList();
    }

    private Bin bin(int index) {
        Ratio ratio = ratios.get(index);
        return new Bin(
                index * DistanceCounts.BIN_METRES,
                Math.min(rangeMetres, (index + 1) * DistanceCounts.BIN_METRES),
                (long) ratio.denominator(),
                (long) ratio.numerator(),
                losses.share(ratio));
    }

    /** Where the reception ratio first falls to 90 %, and where its interval's two ends do. NaN if not within range. */
    public Interval reliableMetres() {
        if (losses.replications() < losses.dependence.fewestForTiming()) {
            return Interval.bare(crossing(Interval::value));
        }
        return new Interval(crossing(Interval::value), crossing(Interval::low), crossing(Interval::high));
    }

    private double crossing(ToDoubleFunction<Interval> edge) {
        double lastMetres = Double.NaN;
        double lastRatio = 1;
        for (Bin bin : bins()) {
            // A bin with no loss has only a cautious bound, which says nothing about where losses begin.
            double ratio = bin.ratio().value() == 1 ? 1 : edge.applyAsDouble(bin.ratio());
            if (ratio < RELIABLE) {
                // With no nearer bin, the crossing is at zero or somewhere that no vehicle has shown.
                double unseen = bin.fromMetres() == 0 ? 0 : Double.NaN;
                return Double.isNaN(lastMetres)
                        ? unseen
                        : lastMetres + (bin.centreMetres() - lastMetres) * (lastRatio - RELIABLE) / (lastRatio - ratio);
            }
            if (!Double.isNaN(ratio)) {
                lastMetres = bin.centreMetres();
                lastRatio = ratio;
            }
        }
        return Double.NaN;
    }
}
